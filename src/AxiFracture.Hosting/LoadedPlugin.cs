namespace AxiFracture.Hosting;

/// <summary>A plugin, what it declared, and the file that it came from.</summary>
internal sealed record LoadedPlugin(IPlugin Instance, Descriptor Descriptor, string Path)
{
    private static readonly (Type Contract, string Name)[] Kinds =
    [
        (typeof(IJoint), "joint"),
        (typeof(IKSolution), "joint"),
        (typeof(ISurfaceCrack), "joint"),
        (typeof(IShellCrack), "joint"),
        (typeof(IGrowthLaw), "law"),
        (typeof(IMesher), "mesher"),
    ];

    /// <summary>Such as "joint"; null if it implements no contract that the tool knows.</summary>
    public string? Kind => KindOf(Instance.GetType());

    /// <summary>The name and version of its assembly.</summary>
    public string Origin
    {
        get
        {
            var assembly = Instance.GetType().Assembly.GetName();
            return assembly.Version is { } version ? $"{assembly.Name} {version.ToString(fieldCount: 3)}" : Path;
        }
    }

    public static string? KindOf(Type type) => Array.Find(Kinds, kind => kind.Contract.IsAssignableFrom(type)).Name;

    /// <summary>Runs the plugin's code, and names the plugin if that fails.</summary>
    public T Guard<T>(Func<T> call)
    {
        try
        {
            return call() ?? throw new InvalidOperationException("It returned null.");
        }
        catch (Exception failure) when (IsPluginsFault(failure))
        {
            throw Failed(failure);
        }
    }

    public ComputationException Failed(Exception failure) => Failed($"{failure.GetType().Name}: {failure.Message}");

    public ComputationException Failed(string how) =>
        new($"The {Kind} \"{Descriptor.Id}\" of the plugin {Path} failed: {how}");

    // A plugin may refuse its input in the tool's own terms, and is not to blame if the run is stopped or lacks memory.
    private static bool IsPluginsFault(Exception failure) => failure
        is not (InputException or FileException or ComputationException)
        and not (OutOfMemoryException or OperationCanceledException);
}
