using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace AxiFracture.Studio.Web;

/// <summary>Kestrel on the loopback address. It has no host round it, so no setting or variable can make it listen anywhere else.</summary>
internal sealed class Server : IRunningStudio, IHttpApplication<HttpContext>
{
    private readonly KestrelServer kestrel;
    private readonly Guard guard = new();
    private readonly Routes routes;
    private ListenOptions? listening;

    private Server(Api api, int port)
    {
        routes = new(api, guard.Secret);
        var options = new KestrelServerOptions { AddServerHeader = false };
        options.Listen(IPAddress.Loopback, port, endpoint => listening = endpoint);
        var sockets = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), NullLoggerFactory.Instance);
        kestrel = new(Options.Create(options), sockets, NullLoggerFactory.Instance);
    }

    public string Url => guard.UrlAt(listening!.IPEndPoint!.Port);

    /// <exception cref="InputException">The port cannot be had.</exception>
    public static IRunningStudio Start(Api api, int port)
    {
        var server = new Server(api, port);
        try
        {
            server.kestrel.StartAsync(server, CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            server.Dispose();
            throw new InputException($"--port {port}", $"cannot be used: {failure.GetBaseException().Message}. Choose another, or 0 for any that is free.");
        }
    }

    public void Dispose() => kestrel.Dispose();

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public Task ProcessRequestAsync(HttpContext context)
    {
        Guard.AddHeaders(context.Response.Headers);
        return guard.Admit(context) is { } path ? routes.Answer(context, path) : Routes.Refuse(context);
    }

    public void DisposeContext(HttpContext context, Exception? exception)
    {
    }
}
