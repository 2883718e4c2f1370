using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using AxiFracture.Formats.Units;
using AxiFracture.Studio;

namespace AxiFracture.Tests.Studio;

/// <summary>A studio in this process, started in <c>inside/</c> of a scratch folder, and the calls that its page makes.</summary>
internal sealed class ServedStudio : IDisposable
{
    private readonly IRunningStudio studio;

    public ServedStudio(string[]? limits = null, string[]? plugins = null)
    {
        Directory.CreateDirectory(Scratch.At("inside"));
        studio = StudioHost.Start(new(plugins ?? []), new() { Limits = limits ?? [] }, UnitSystem.Si, Scratch.At("inside"), casePath: null, port: 0);
    }

    public Scratch Scratch { get; } = new();

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Uri Url => new(studio.Url);

    public string Secret => Url.Query["?secret=".Length..];

    public Uri At(string path) => new(Url, $"/{Secret}/{path}");

    public async Task<JsonElement> Call(string name, object request)
    {
        using var response = await Client.PostAsJsonAsync(At($"api/{name}"), request);
        return await response.Content.ReadFromJsonAsync<JsonElement>();
    }

    public Task<JsonElement> Run(string text, string job = "calibrate") => Call("run", new { name = "case.toml", text, job });

    public async Task<JsonElement> Upload(string name, string text)
    {
        using var content = new StringContent(text);
        using var response = await Client.PostAsync(At($"api/upload?name={Uri.EscapeDataString(name)}"), content);
        return await response.Content.ReadFromJsonAsync<JsonElement>();
    }

    public async Task<HttpStatusCode> StatusOf(HttpMethod method, Uri url, string? header = null, string? value = null)
    {
        using var request = new HttpRequestMessage(method, url) { Content = method == HttpMethod.Post ? new StringContent("{}") : null };
        if (header is not null)
            request.Headers.TryAddWithoutValidation(header, value);
        using var response = await Client.SendAsync(request);
        return response.StatusCode;
    }

    /// <summary>The message of an answer that must be a refusal.</summary>
    public static string FaultOf(JsonElement answer) => answer.GetProperty("fault").Text("message")!;

    public void Dispose()
    {
        Client.Dispose();
        studio.Dispose();
        Scratch.Dispose();
    }
}
