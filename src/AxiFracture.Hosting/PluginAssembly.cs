using System.Reflection;
using McMaster.NETCore.Plugins.Loader;

namespace AxiFracture.Hosting;

/// <summary>Loads one assembly in a context of its own, which shares only the contract with the tool.</summary>
internal static class PluginAssembly
{
    private static readonly AssemblyName Contract = typeof(IPlugin).Assembly.GetName();

    /// <summary>Whatever can go wrong in a stranger's file ends in <paramref name="problems"/>, never in an exception.</summary>
    public static List<LoadedPlugin> Load(string path, List<string> problems)
    {
        List<LoadedPlugin> plugins = [];
        try
        {
            // PluginLoader builds the same context, but first parses every runtimeconfig.json, which takes as long as a calibration.
            var assembly = new AssemblyLoadContextBuilder().SetMainAssemblyPath(path).PreferDefaultLoadContextAssembly(Contract).Build().LoadFromAssemblyPath(path);
            var wanted = Array.Find(assembly.GetReferencedAssemblies(), reference => reference.Name == Contract.Name)?.Version;
            if (wanted is not null && (wanted.Major != Contract.Version!.Major || wanted > Contract.Version))
            {
                problems.Add($"The plugin {path} was not loaded: it was built for version {wanted.ToString(3)} of the plugin contract, and this tool has "
                    + $"{Contract.Version.ToString(3)}. Rebuild it against this tool{(wanted > Contract.Version ? ", or update the tool" : "")}.");
                return plugins;
            }
            Type[] types = wanted is null ? [] : [.. assembly.GetTypes().Where(type => !type.IsAbstract && typeof(IPlugin).IsAssignableFrom(type)).OrderBy(type => type.FullName, StringComparer.Ordinal)];
            if (types.Length == 0)
                problems.Add($"{path} holds no plugin: none of its classes implements an interface of {Contract.Name}.");
            foreach (var type in types)
                Create(type, path, plugins, problems);
        }
        catch (Exception failure)
        {
            problems.Add($"The plugin {path} was not loaded: {Cause(failure)}");
        }
        return plugins;
    }

    private static void Create(Type type, string path, List<LoadedPlugin> plugins, List<string> problems)
    {
        try
        {
            if (!type.IsVisible || type.GetConstructor(Type.EmptyTypes) is null || LoadedPlugin.KindOf(type) is null)
                throw new InvalidOperationException("It must be a public class of a kind such as IJoint, with a public constructor that takes nothing.");
            var plugin = (IPlugin)Activator.CreateInstance(type)!;
            plugins.Add(new(plugin, plugin.Descriptor ?? throw new InvalidOperationException("Its Descriptor is null."), path));
        }
        catch (Exception failure)
        {
            problems.Add($"{type.FullName} in the plugin {path} was not loaded: {Cause(failure)}");
        }
    }

    private static string Cause(Exception failure) => failure switch
    {
        BadImageFormatException => "it is not a .NET assembly, or it is damaged. Build it again, or remove it.",
        ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => Cause(first),
        TargetInvocationException or TypeInitializationException when failure.InnerException is { } inner => Cause(inner),
        _ => failure.Message.ReplaceLineEndings(" ").Trim(),
    };
}
