using AxiFracture.Formats.Text;
using AxiFracture.Results;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace AxiFracture.Studio.Web;

/// <summary>Answers a request that has been admitted: with a file of the page, or with a call of the <see cref="Api"/>.</summary>
internal sealed class Routes(Api api, string secret)
{
    private const string CallLead = "api/";
    private const string Upload = "upload";

    public static Task Refuse(HttpContext context) => Send(
        context, StatusCodes.Status403Forbidden, "text/plain", "This page is private. Open the whole address that `axifracture studio` printed.\n");

    public Task Answer(HttpContext context, string path)
    {
        string method = context.Request.Method;
        if (HttpMethods.IsPost(method) && path.StartsWith(CallLead, StringComparison.Ordinal))
            return Call(context, path[CallLead.Length..]);
        string name = path.Length == 0 ? PageFiles.Index : path;
        if (!HttpMethods.IsGet(method) || PageFiles.Read(name) is not { } text)
            return Send(context, StatusCodes.Status404NotFound, "text/plain", "There is no such page.\n");
        return Send(context, StatusCodes.Status200OK, PageFiles.TypeOf(name), name == PageFiles.Index ? text.Replace("{secret}", secret) : text);
    }

    private static Task Send(HttpContext context, int status, string type, string text)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = $"{type}; charset=utf-8";
        return context.Response.WriteAsync(text, context.RequestAborted);
    }

    private static Task Send(HttpContext context, int status, Fields fields) => Send(context, status, "application/json", JsonText.Line(fields));

    private static async Task<byte[]> BodyOf(HttpContext context, long mostBytes)
    {
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = mostBytes;
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        return body.ToArray();
    }

    private async Task Call(HttpContext context, string name)
    {
        var cancellation = context.RequestAborted;
        try
        {
            byte[] body = await BodyOf(context, name == Upload ? api.MostUploadBytes : api.MostRequestBytes);
            string fileName = context.Request.Query["name"].ToString();
            Fields Work() => name == Upload ? api.Upload(fileName, body) : api.Call(name, Request.Parse(body), cancellation);

            // On a thread of its own, so that the pool stays free to hear that the page has dropped the request.
            var answer = await Task.Factory.StartNew(Work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            await Send(context, StatusCodes.Status200OK, answer);
        }
        catch (BadHttpRequestException refusal)
        {
            await Send(context, refusal.StatusCode, api.Refusal(new FileException("the request", refusal.Message)));
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            await Send(context, StatusCodes.Status422UnprocessableEntity, api.Refusal(failure));
        }
    }
}
