using System.Text.Json;
using AxiFracture.Cli;

namespace AxiFracture.Tests.Helpers;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    /// <summary>The JSON of a run that must have succeeded.</summary>
    public JsonElement Json
    {
        get
        {
            Assert.True(Status == 0, Error);
            return JsonElement.Parse(Output);
        }
    }

    public JsonElement[] Points => [.. Json.GetProperty("points").EnumerateArray()];

    public static Run Of(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        return new(Tool.Run(arguments, new(output, error)), output.ToString(), error.ToString());
    }

    /// <summary>Runs a command with --json on the text of a case, changed by some --set options.</summary>
    public static Run Case(string command, string text, params string[] settings)
    {
        using var scratch = new Scratch();
        return File(command, scratch.Write("case.toml", text), settings);
    }

    public static Run File(string command, string path, params string[] settings) => Of([command, path, "--json", .. settings.SelectMany(setting => new[] { "--set", setting })]);

    public static Run Joint(string type, params string[] settings) => Case("calibrate", $"[joint]\ntype = \"{type}\"", settings);

    /// <summary>Asserts a refusal that holds each of some phrases, on one line and with nothing on standard output.</summary>
    public void AssertRefused(int status, params string[] phrases)
    {
        Assert.True(Status == status, $"Status {Status}: {Error}");
        Assert.Empty(Output);
        string message = Assert.Single(Error.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal));
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}

internal static class JsonExtensions
{
    public static double Number(this JsonElement element, string name) => element.GetProperty(name).GetDouble();

    public static string? Text(this JsonElement element, string name) => element.GetProperty(name).GetString();

    public static double[] Numbers(this JsonElement element, string name) => [.. element.GetProperty(name).EnumerateArray().Select(item => item.GetDouble())];
}
