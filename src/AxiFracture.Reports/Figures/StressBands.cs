using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Bands of von Mises stress, at round levels that suit the ground round the crack.</summary>
internal sealed class StressBands
{
    // Stress has no bound at the tip, so the last band holds all above the others, which cover this much of the detail.
    private const double BandedShare = 0.97;

    // From light to dark, so that the bands still read when printed in grey.
    public static readonly string[] Colours =
        ["#fdf8d8", "#f8e9a8", "#f5d27a", "#f3b45a", "#ee9246", "#e26f3c", "#cd4f3e", "#ad3746", "#86284b", "#591e44"];

    private static readonly double[] RoundMultiples = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

    private readonly Contours contours;

    public StressBands(Deformation deformation, DisplayUnit unit)
    {
        var mesh = deformation.Mesh;
        Crack = [.. deformation.OpenFaces.Right.Select(node => mesh.Nodes[node])];
        Detail = Box.Of(Crack).Grown(Drawing.RoundCrack * deformation.TipDistanceMm);
        contours = new Contours(mesh, [.. deformation.StressesMPa.Select(stress => unit.Of(stress.VonMises))]);
        Step = RoundStep(contours.Quantile(BandedShare, Detail) / (Colours.Length - 1));
    }

    public Point[] Crack { get; }

    public Box Detail { get; }

    /// <summary>In the unit that it was given.</summary>
    public double Step { get; }

    public static string Caption(Deformation deformation, UnitSystem units)
    {
        var body = deformation.Problem.Body;
        string subject = $"Von Mises stress {deformation.Problem.Formulation.Caption}".TrimEnd();
        return $"{subject}, with a crack of {units.Length.Text(body.LengthAt(deformation.TipDistanceMm), 4)} "
            + $"and σ = {units.Stress.Text(body.ReferenceStressMPa, 5)}";
    }

    /// <summary>The loops round a band and all above it. The first starts below zero, so that it covers unstressed material too.</summary>
    public List<Point[]> From(int band) => contours.Above(band == 0 ? -1 : band * Step);

    private static double RoundStep(double least)
    {
        const double RoundOff = 1e-9;
        if (!(least > 0))
            return 1;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * Array.Find(RoundMultiples, multiple => decade * multiple * (1 + RoundOff) >= least);
    }
}
