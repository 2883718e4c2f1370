using AxiFracture.Cases;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Hosting;

namespace AxiFracture.Plugins;

/// <summary>The plugins and data banks of an engine. Each is loaded when it is first needed, and then never changes.</summary>
internal sealed class PluginLibrary
{
    // An assembly cannot be unloaded, so all the engines of a process share these.
    private static readonly Lazy<PluginCatalogue> Usual = new(LoadUsual);

    private readonly Lazy<PluginCatalogue> catalogue;
    private readonly Lazy<DataBanks> banks;

    /// <param name="namedFolders">Beside the bundled plugins, and those in the user's own folder.</param>
    public PluginLibrary(IReadOnlyList<string> namedFolders)
    {
        var namedFrom = new WorkingFolder();
        catalogue = namedFolders.Count == 0 ? Usual : new(() => Usual.Value.With(namedFolders.Select(namedFrom.Anchor)));
        banks = new(() => new DataBanks(Catalogue.Banks()));
    }

    /// <exception cref="InputException">A named folder does not exist.</exception>
    public PluginCatalogue Catalogue => catalogue.Value;

    public DataBanks Banks => banks.Value;

    /// <summary>Loads the usual plugins now.</summary>
    public static void Preload() => _ = Usual.Value;

    private static PluginCatalogue LoadUsual()
    {
        var loaded = new PluginCatalogue([new DelaunayMesher()], [PluginFiles.BundledFolder], PluginFiles.UserFolder);
        if (MklProvider.Load() is { } problem)
            loaded.Note(problem);
        return loaded;
    }
}
