using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Contact;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// K of one crack whose faces may touch, with no band, weight function or interpolation. The pressure has a value at every vertex of
/// the faces of a rosette's mesh, right up to the tip. Virtual extension then takes it as one more load.
/// </summary>
internal static class ContactOpinion
{
    private static readonly double[] Densities = [2, 3, 4.5, 6.75];

    /// <summary>In MPa√mm; null if this method gives up.</summary>
    /// <param name="body">With all its loads.</param>
    /// <param name="distanceMm">Of the tip.</param>
    /// <param name="wantedError">The meshes are refined until two agree within this.</param>
    public static Estimate? At(Body body, double distanceMm, double wantedError)
    {
        try
        {
            var coarse = K(body, distanceMm, Densities[0]);
            for (int level = 1; ; level++)
            {
                var fine = K(body, distanceMm, Densities[level]);
                double error = (fine - coarse).Size;

                // The first two may agree by chance.
                if ((level > 1 && error <= wantedError) || level == Densities.Length - 1)
                    return new(distanceMm, fine, error);
                coarse = fine;
            }
        }
        catch (ComputationException)
        {
            return null;
        }
    }

    private static Modes K(Body body, double distanceMm, double density)
    {
        var options = new CalibrationOptions();
        var free = new VirtualExtension(options.ProblemOf(body.UpTo(distanceMm), Material.Steel), distanceMm, density);
        if (Pressure(free.Deformation) is not { } pressure)
            return free.K;

        // The table is marked as smooth so that the mesh stays as it is.
        var loading = body.Loadings[0] with { Faces = new([pressure, .. TablesOf(body.Section)]) };
        return new VirtualExtension(options.ProblemOf((body with { Loadings = [loading] }).UpTo(distanceMm), Material.Steel), distanceMm, density).K;
    }

    private static IEnumerable<FaceTable> TablesOf(Section section) => section.Loads.OfType<FaceLoad>().Select(load => new FaceTable(load.Rows, "loads"));

    // Null if the faces are apart.
    private static FaceTable? Pressure(Deformation free)
    {
        var (problem, mesh) = (free.Problem, free.Mesh);
        double[] verticesMm = [.. mesh.FaceDistances.Where((_, place) => place % 2 == 0)];
        double[][] hats = [.. verticesMm.SkipLast(1).Select((_, peak) => ForcesOfHat(problem, mesh, verticesMm, peak))];
        double[] gaps = Array.ConvertAll(hats, hat => Vectors.Dot(hat, free.Unknowns));
        if (Array.TrueForAll(gaps, gap => gap >= 0))
            return null;

        using var factored = problem.Factor(mesh, withJumps: false);
        double[][] halfSolved = Array.ConvertAll(hats, factored.Forward);
        var compliance = new Matrix(hats.Length, hats.Length);
        for (int i = 0; i < hats.Length; i++)
        {
            for (int k = 0; k <= i; k++)
                compliance[i, k] = compliance[k, i] = Vectors.Dot(halfSolved[i], halfSolved[k]);
        }
        double[] pressures = Complementarity.Pressures(compliance, gaps);
        return Table(verticesMm, vertex => pressures[Math.Min(vertex, pressures.Length - 1)]);
    }

    // The last hat stays level up to the tip.
    private static double[] ForcesOfHat(CrackProblem problem, Mesh mesh, double[] verticesMm, int peak)
    {
        var hat = new FaceProfile([Table(verticesMm, vertex => Math.Min(vertex, verticesMm.Length - 2) == peak ? 1 : 0)]);
        return NodalForces.OnFaces(mesh, problem.Formulation, FaceProfile.None, (s, along) => problem.Formulation.InPlane(hat.Traction(s, along)));
    }

    private static FaceTable Table(double[] verticesMm, Func<int, double> pressureAt) =>
        new([.. verticesMm.Select((s, vertex) => new FaceStress(s, pressureAt(vertex)))], "contact") { IsSmooth = true };
}
