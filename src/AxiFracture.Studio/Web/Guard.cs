using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace AxiFracture.Studio.Web;

/// <summary>
/// Keeps the page private. Its own address has the secret in the query, and all else that it asks for lies under /SECRET/.
/// There is no cookie, since a browser would send one to every other port of this machine too.
/// </summary>
internal sealed class Guard
{
    // 128 bits.
    private const int SecretDigits = 32;

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public string Secret { get; } = RandomNumberGenerator.GetHexString(SecretDigits, lowercase: true);

    public static void AddHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    public string UrlAt(int port) => $"http://{HostAt(port)}/?secret={Secret}";

    /// <summary>What a request asks for, less the secret, and empty for the page itself; null if it is refused.</summary>
    public string? Admit(HttpContext context)
    {
        var request = context.Request;
        string host = HostAt(context.Connection.LocalPort);
        var origin = request.Headers.Origin;
        if (request.Headers.Host != host || (origin.Count > 0 && origin != $"http://{host}"))
            return null;
        return request.Path.Value?.Split('/', 3) switch
        {
            ["", ""] when IsSecret(request.Query["secret"].ToString()) => "",
            ["", var secret, { Length: > 0 } rest] when IsSecret(secret) => rest,
            _ => null,
        };
    }

    // A browser leaves the usual port out.
    private static string HostAt(int port) => port == 80 ? "127.0.0.1" : $"127.0.0.1:{port}";

    private bool IsSecret(string given) => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Secret));
}
