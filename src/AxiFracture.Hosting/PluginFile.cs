namespace AxiFracture.Hosting;

/// <summary>
/// One assembly's plugins. If an index gives their ids, it is loaded only when one of those is wanted, or when an id is found
/// nowhere else.
/// </summary>
internal sealed class PluginFile
{
    /// <summary>Beside each bundled assembly.</summary>
    public const string IndexName = "names.txt";

    private readonly List<string> problems = [];
    private readonly Lazy<List<LoadedPlugin>> plugins;

    /// <param name="path">The assembly.</param>
    /// <param name="ids">Null to load it now.</param>
    public PluginFile(string path, string[]? ids)
    {
        Path = path;
        Ids = ids;
        plugins = new(() => PluginAssembly.Load(path, problems));
        if (ids is null)
            _ = plugins.Value;
    }

    /// <summary>Parts of the tool itself.</summary>
    public PluginFile(List<LoadedPlugin> builtIn)
    {
        Path = "";
        plugins = new(builtIn);
    }

    /// <summary>Empty for those.</summary>
    public string Path { get; }

    /// <summary>Those that an index gives; null if there is none.</summary>
    public string[]? Ids { get; }

    public bool IsIndexed => Ids is not null;

    /// <summary>Loads them, if need be.</summary>
    public List<LoadedPlugin> Plugins => plugins.Value;

    /// <summary>None until it has been loaded.</summary>
    public IReadOnlyList<string> Problems => plugins.IsValueCreated ? problems : [];

    public static PluginFile At(string path)
    {
        string index = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path)!, IndexName);
        bool hasIndex = path.StartsWith(PluginFiles.BundledFolder, StringComparison.Ordinal) && File.Exists(index);
        return new(path, hasIndex ? File.ReadAllLines(index) : null);
    }

    public bool MayHave(string id) => Ids is null || Has(id);

    /// <summary>By its index, or else by what was loaded.</summary>
    public bool Has(string id) => Ids is null
        ? Plugins.Exists(plugin => plugin.Descriptor.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
        : Array.Exists(Ids, own => own.Equals(id, StringComparison.OrdinalIgnoreCase));
}
