using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace AxiFracture.Studio.Web;

/// <summary>
/// Finds ASP.NET Core, which comes with the SDK, beside the running .NET. Were the tool to name it as its framework, every command
/// would need it, and would start more slowly.
/// </summary>
internal static class WebRuntime
{
    private const string Framework = "Microsoft.AspNetCore.App";

    private static readonly Lazy<bool> IsFound = new(Attach);

    /// <exception cref="ComputationException">It is not installed.</exception>
    public static void Find()
    {
        if (!IsFound.Value)
        {
            throw new ComputationException(
                $"The studio needs ASP.NET Core {Environment.Version.ToString(2)}, which was not found. It comes with the .NET SDK: install that.");
        }
    }

    // A runtime lies in shared/NAME/VERSION.
    private static bool Attach()
    {
        string versions = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", Framework));
        string[] fitting = Directory.Exists(versions) ? Directory.GetDirectories(versions, $"{Environment.Version.ToString(2)}.*") : [];
        if (fitting.MaxBy(VersionOf) is not { } folder)
            return false;
        AssemblyLoadContext.Default.Resolving += (context, name) =>
        {
            string path = Path.Combine(folder, $"{name.Name}.dll");
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        };
        return true;
    }

    private static Version VersionOf(string folder) => Version.TryParse(Path.GetFileName(folder), out var version) ? version : new();
}
