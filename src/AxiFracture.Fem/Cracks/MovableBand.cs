using AxiFracture.Fem.Meshing.Moving;

namespace AxiFracture.Fem.Cracks;

/// <summary>One body's band, made ready to serve bodies of nearly its shape with no meshing, ordering or symbolic analysis.</summary>
internal sealed class MovableBand
{
    // The band's own error goes as the square of its step, so it stays within a sixth of the usual.
    private const double MostStretch = 1.08;

    // A much finer band than is needed has too little margin beyond the range's ends.
    private const double LeastStretch = 0.8;

    private readonly MeshedBand band;
    private readonly double density;
    private readonly MovableMesh mesh;

    /// <param name="problem">Its body is one that <see cref="MovableMesh.Suits"/>.</param>
    /// <param name="band">As it was made.</param>
    /// <param name="density">That which it was made at.</param>
    public MovableBand(CrackProblem problem, MeshedBand band, double density)
    {
        this.band = band;
        this.density = density;
        var patch = band.Layout.PatchIn(problem.Body);
        mesh = new(band.Mesh, problem.Body, patch, problem.Mesher.SizesRound(patch, bends: [], density));
    }

    /// <summary>Null if it would be much worse there than a new one.</summary>
    public MeshedBand? MovedTo(CrackProblem problem, StationMap map)
    {
        var layout = band.Layout.StretchedOver(map);
        if (layout.Step / band.Layout.Step is not (>= LeastStretch and <= MostStretch) || !mesh.HasOutlineOf(problem.Body))
            return null;
        var patch = layout.PatchIn(problem.Body);
        var sizes = problem.Mesher.SizesRound(patch, bends: [], density);
        return mesh.MovedTo(problem.Body, patch, sizes) is { } moved ? band with { Layout = layout, Mesh = moved } : null;
    }
}
