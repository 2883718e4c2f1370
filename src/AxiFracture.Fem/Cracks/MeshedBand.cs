using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>A body's mesh, with a double-node band on its crack line, and its unknowns with the jumps last.</summary>
internal sealed record MeshedBand(BandLayout Layout, Mesh Mesh, Unknowns Unknowns)
{
    /// <param name="problem">The body.</param>
    /// <param name="map">Its stations.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    /// <param name="sizes">Any that are wanted beyond the body's own.</param>
    public static MeshedBand Of(CrackProblem problem, StationMap map, double density, List<SizeSource>? sizes = null)
    {
        var layout = new BandLayout(map, density);
        var mesh = problem.Mesher.BuildWith(layout.PatchIn(problem.Body), sizes ?? [], density);
        return new(layout, mesh, new Unknowns(mesh, withJumps: true));
    }
}
