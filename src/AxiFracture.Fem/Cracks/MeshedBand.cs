using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>A body's mesh, with a double-node band on its crack line.</summary>
internal sealed record MeshedBand(BandLayout Layout, Mesh Mesh)
{
    /// <param name="problem">The body.</param>
    /// <param name="map">Its stations.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    /// <param name="sizes">Any that are wanted beyond the body's own.</param>
    public static MeshedBand Of(CrackProblem problem, StationMap map, double density, List<SizeSource>? sizes = null)
    {
        var layout = new BandLayout(map, density);
        return new(layout, problem.Mesher.BuildWith(layout.PatchIn(problem.Body), sizes ?? [], density));
    }
}
