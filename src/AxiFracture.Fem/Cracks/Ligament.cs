using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// The stress of one load case along the whole crack line of the uncracked body, on the reference meridian, and its
/// linear part.
/// </summary>
/// <param name="Stress">With any load on the faces added.</param>
/// <param name="MembraneMPa">Its mean over the ligament's area.</param>
/// <param name="BendingMPa">What its best straight line adds to that at the mouth.</param>
internal sealed record Ligament(CrackLineStress Stress, Modes MembraneMPa, Modes BendingMPa)
{
    // The error is the difference between two meshes whose densities have this ratio, plus a share of the stress.
    private const double DensityRatio = 1.5, LeastRelativeError = 1e-4;

    /// <summary>How far the membrane and bending stress may be out, in MPa.</summary>
    public double ErrorMPa { get; init; }

    /// <summary>The same on the opposite meridian, where that differs.</summary>
    public Ligament? Opposite { get; init; }

    /// <summary>The distance from the mouth to the centroid of the ligament's area.</summary>
    public double CentreMm { get; init; }

    /// <summary>
    /// The normal stress's straight line as a flat wall's membrane and bending stress, which are about its middle.
    /// </summary>
    public WallStress InWall(double lengthMm)
    {
        double bending = BendingMPa.I * lengthMm / (2 * CentreMm);
        return new WallStress(MembraneMPa.I + BendingMPa.I - bending, bending);
    }

    /// <summary>One for each load case.</summary>
    /// <exception cref="InputException">A load on the faces stops short of the ligament's end.</exception>
    public static Ligament[] Of(CrackProblem problem, double density = 3)
    {
        Ligament[] fine = [], coarse = [];
        problem.Context.RunEach(
            "solving the uncracked body",
            () => fine = new UncrackedBody(problem, density).Ligaments(),
            () => coarse = new UncrackedBody(problem, density / DensityRatio).Ligaments());
        return [.. fine.Zip(coarse, WithError)];
    }

    /// <summary>The membrane and bending parts of any stress on a line, whose width may change along it.</summary>
    public static Ligament Linearised(CrackLineStress stress, double lengthMm, Func<double, double> widthAt)
    {
        var strips = Strips(stress, lengthMm, widthAt);
        double area = strips.Sum(strip => strip.Area);
        double centre = strips.Sum(strip => strip.Area * strip.AtMm) / area;
        double inertia = strips.Sum(strip => strip.Area * Math.Pow(centre - strip.AtMm, 2));

        Modes force = default, moment = default;
        foreach (var strip in strips)
        {
            var local = stress.At(strip.AtMm);
            force += strip.Area * local;
            moment += strip.Area * (centre - strip.AtMm) * local;
        }

        // σ = F / A + M c / I, where c is the distance from the centroid to the mouth.
        var membrane = 1 / area * force;
        var bending = centre / inertia * moment;
        return new Ligament(stress, membrane, bending) { CentreMm = centre };
    }

    private static Ligament WithError(Ligament fine, Ligament coarse)
    {
        double inMembrane = (fine.MembraneMPa - coarse.MembraneMPa).Size;
        double inBending = (fine.BendingMPa - coarse.BendingMPa).Size;
        double allowance = LeastRelativeError * (fine.MembraneMPa.Size + fine.BendingMPa.Size);
        return fine with { ErrorMPa = inMembrane + inBending + allowance };
    }

    // A Gauss rule on each piece of the line, which is cut wherever the stress has a knot.
    private static List<Strip> Strips(CrackLineStress stress, double lengthMm, Func<double, double> widthAt)
    {
        var knots = stress.KnotsMm.Where(knot => knot < lengthMm);
        double[] places = [.. LigamentSpacing.Samples(lengthMm), .. knots, 0, lengthMm];
        double[] cuts = [.. places.Distinct().Order()];

        List<Strip> strips = [];
        for (int i = 1; i < cuts.Length; i++)
        {
            foreach (var point in Line3.Quadrature)
            {
                double at = double.Lerp(cuts[i - 1], cuts[i], point.T);
                double span = point.Weight * (cuts[i] - cuts[i - 1]);
                strips.Add(new Strip(at, span * widthAt(at)));
            }
        }
        return strips;
    }

    /// <summary>A quadrature point, with the area of the ligament that it stands for.</summary>
    private sealed record Strip(double AtMm, double Area);
}
