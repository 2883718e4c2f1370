using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Hosting;

namespace AxiFracture.Runs;

/// <summary>Loads the plugins of the usual folders, and those of <c>--plugins</c> once the command line is known.</summary>
internal sealed class PluginLoading
{
    private readonly Lazy<PluginCatalogue> usual = new(() =>
    {
        var catalogue = new PluginCatalogue([new DelaunayMesher()], [PluginFiles.BundledFolder, PluginFiles.UserFolder]);
        if (MklProvider.Load() is { } problem)
            catalogue.Note(problem);
        return catalogue;
    });

    /// <summary>
    /// Most of a short command is start-up. While the main thread reads the command line and the case, a second one loads the
    /// plugins and solves the tip shift of steel, which readies the solver's code as well.
    /// </summary>
    public void StartEarly() => new Thread(() =>
    {
        _ = usual.Value;
        TipShift.Of(new InPlaneElasticity(Analysis.PlaneStrain, Fem.Elements.Material.Steel));
    })
    { IsBackground = true }.Start();

    public PluginCatalogue Finish(IReadOnlyList<string> namedFolders) => namedFolders.Count == 0 ? usual.Value : usual.Value.With(namedFolders);
}
