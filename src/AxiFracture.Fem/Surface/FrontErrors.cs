namespace AxiFracture.Fem.Surface;

/// <summary>
/// The error of a front, from its difference from the next coarser level. The constants were set on random cracks in
/// fourteen bodies, against a far finer level; docs/verification.md has it checked on other bodies.
/// </summary>
/// <param name="degrees">The angles of the fronts.</param>
/// <param name="sizeOverRadius">The greater of a and c, over the mouth's radius; 0 in a prism.</param>
/// <param name="isSlow">See <see cref="ConvergenceRate.IsSlow"/>.</param>
/// <param name="care">See <see cref="Resolution.CareFor"/>.</param>
internal sealed class FrontErrors(IReadOnlyList<double> degrees, double sizeOverRadius, bool isSlow, int care) : IFrontErrors
{
    // K wavers along the front, so two levels may cross at one angle. The greatest difference within this reach stands for it.
    private const double ReachDegrees = 10;

    // The finer level is nearer the truth than the two are to each other.
    private const double ShareOfDifference = 0.85;

    // At level 1, for what both levels get alike: everywhere, at 5° from the surface, and in the energy.
    private const double Floor = 1e-3, FloorAtEnds = 0.015, EnergyFloor = 1.5e-3;

    // The corner's share of the error falls about as this power of the angle.
    private const double CornerPower = 2.7;

    // Levels err alike more often in a crack that is large beside its body's radius, so the floor doubles by half that radius.
    // They do so too under a thin flap.
    private readonly double floorOfBody = Floor * Math.Max(1 + Math.Min(1, 2 * sizeOverRadius), Math.Sqrt(care));

    private readonly double errorOverChange = isSlow ? ConvergenceRate.SlowErrorOverChange : ShareOfDifference;

    public CrackFront Compare(FrontValues coarse, FrontValues fine, Levels levels)
    {
        double[] scales = CrackFront.Scales(fine.Y);
        var differences = new double[degrees.Count];
        for (int i = 0; i < differences.Length; i++)
            differences[i] = (fine.Y[i] - coarse.Y[i]).Size;

        // The corner is singular, so it converges at first order only.
        double atEnds = Math.Sqrt(Shrinking(levels.Shapes)) * FloorAtEnds;
        var errors = new double[degrees.Count];
        for (int i = 0; i < errors.Length; i++)
        {
            double nearness = CrackFront.StepDegrees / CrackFront.FromSurface(degrees[i]);
            double floor = Shrinking(levels.Section) * floorOfBody + fine.CurvatureError + atEnds * Math.Pow(nearness, CornerPower);
            errors[i] = errorOverChange * GreatestNear(i, differences) + floor * scales[i];
        }
        double energyError = Math.Max(1, errorOverChange) * Math.Abs(fine.Energy - coarse.Energy) + Shrinking(levels.Section) * EnergyFloor * fine.Energy;
        return new(fine.Y, errors, fine.Energy, energyError);
    }

    public double WorstShare(CrackFront front) => CrackFront.WorstShare(front.Y, front.Error);

    /// <summary>An error of second order at a level, over that at level 1.</summary>
    public static double Shrinking(int level) => Math.Pow(new Resolution(1).Fineness / new Resolution(level).Fineness, 2);

    // The larger differences beside the surface say nothing of the angles that are checked.
    private double GreatestNear(int index, double[] differences)
    {
        double nearestSurface = Math.Min(CrackFront.FromSurface(degrees[index]), CrackFront.FirstCheckedDegrees);
        double greatest = differences[index];
        for (int other = 0; other < CrackFront.Degrees.Length; other++)
        {
            double at = CrackFront.Degrees[other];
            if (Math.Abs(at - degrees[index]) <= ReachDegrees && CrackFront.FromSurface(at) >= nearestSurface)
                greatest = Math.Max(greatest, differences[other]);
        }
        return greatest;
    }
}
