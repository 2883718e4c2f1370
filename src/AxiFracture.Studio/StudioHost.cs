using System.Runtime.CompilerServices;
using AxiFracture.Formats.Units;
using AxiFracture.Studio.Cases;
using AxiFracture.Studio.Web;

namespace AxiFracture.Studio;

/// <summary>A page that is being served.</summary>
internal interface IRunningStudio : IDisposable
{
    /// <summary>Its whole address, with the secret.</summary>
    string Url { get; }
}

/// <summary>The way into this layer.</summary>
internal static class StudioHost
{
    /// <param name="engine">With all the plugins that the page will ever have.</param>
    /// <param name="options">For the threads and the limits of every run.</param>
    /// <param name="units">Those that the page shows, and takes a typed number to be in.</param>
    /// <param name="folder">The only one whose files are read and written.</param>
    /// <param name="casePath">The case to start with; null for the gallery.</param>
    /// <param name="port">Zero for any that is free.</param>
    public static IRunningStudio Start(Engine engine, RunOptions options, UnitSystem units, string folder, string? casePath, int port)
    {
        var bench = new Bench(engine, options, units, Path.GetFullPath(folder));
        var api = new Api(bench, casePath is null ? null : bench.Folder.NameOf(Path.GetFullPath(casePath, bench.Folder.Root)));
        WebRuntime.Find();
        return Serve(api, port);
    }

    // Compiling this needs ASP.NET Core.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IRunningStudio Serve(Api api, int port) => Server.Start(api, port);
}
