using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// Grades a mesh into the vertices at which the flux of heat is singular. In a wedge of angle α the temperature goes as r^λ, with
/// λ = π/α between two edges of one kind, and π/2α where a held edge meets an insulated one. With no grading the error would fall
/// only as h^2λ, which is more slowly than two meshes are taken to show.
/// </summary>
internal static class HeatCorners
{
    // At density 1: the share of a corner's energy that may be wrong, and the grade at its own scale.
    private const double EnergyError = 0.004, Grade = 0.55;

    // A step in temperature between two edges has no λ. It is graded as the end of a held edge on a flat surface is.
    private const double OfStep = 0.5;

    // The finest cells must stay this far above the round-off in the coordinates.
    private const double AboveRoundOff = 1e4;

    /// <param name="body">A body that has heat.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    public static List<SizeSource> Sizes(Body body, double density)
    {
        var boundary = body.Boundary;
        var corners = Corners.OfBody(body);
        double conductivity = body.Layout.Present.Min(material => material.ConductivityWattsPerMetreKelvin);
        List<SizeSource> sizes = [];
        for (int i = 0; i < boundary.Edges.Length; i++)
        {
            var (before, after) = (boundary.Edges[boundary.Previous(i)], boundary.Edges[i]);
            var (first, second) = (HeatingOf(before), HeatingOf(after));
            double radians = Boundary.Wedge(after.Curve.TangentAt(0), -1 * before.Curve.TangentAt(1));
            Add(corners[i], Math.PI / radians, smoothWithinMm: 0);
            if (first == second)
                continue;
            double exponent = Math.PI / 2 / radians;
            Add(corners[i], first is null || second is null ? exponent : Math.Min(OfStep, exponent), Math.Max(FilmMm(first), FilmMm(second)));
        }
        return sizes;

        HeatedEdge? HeatingOf(Edge edge) => body.Section.Heat!.Edges.FirstOrDefault(heated => edge.IsNamed(heated.Edge));

        // A film acts as a held edge, but for the last k/h of it.
        double FilmMm(HeatedEdge? edge) => conductivity / (Conduction.FilmScale * edge?.FilmWattsPerSquareMetreKelvin) ?? 0;

        void Add(Corner corner, double exponent, double smoothWithinMm)
        {
            if (exponent >= 1)
                return;
            var singularity = new CornerSingularity(exponent, Strength: Math.Min(1, Math.Pow(2 * (1 - exponent), 2)));
            double leastMm = corner.ScaleMm * singularity.SizeShare(EnergyError / Math.Pow(density, 4));
            double floorMm = Math.Max(smoothWithinMm / Math.Pow(2 * density, 2), AboveRoundOff * boundary.RoundOffMm);
            (corner with { Singularity = singularity }).AddRings(sizes, Grade / density, Math.Max(leastMm, floorMm));
        }
    }
}
