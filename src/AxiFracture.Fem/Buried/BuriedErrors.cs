using AxiFracture.Fem.Surface;

namespace AxiFracture.Fem.Buried;

/// <summary>The error of a buried crack's front, from its difference from the next coarser level.</summary>
internal sealed class BuriedErrors(BuriedPoints points) : IFrontErrors
{
    // Two levels may cross at one point of an ellipse. The greatest difference within this many points stands for it.
    private const int Reach = 3;

    // At level 1, for what both levels get alike.
    private const double FloorOfEllipse = 5e-4, FloorOfTwoTips = 2e-4;

    private bool IsEllipse => points == BuriedPoints.OfEllipse;

    public CrackFront Compare(FrontValues coarse, FrontValues fine, Levels levels)
    {
        double[] scales = CrackFront.Scales(fine.Y);
        double[] differences = [.. fine.Y.Zip(coarse.Y, (close, rough) => (close - rough).Size)];
        double floor = FrontErrors.Shrinking(levels.Section) * (IsEllipse ? FloorOfEllipse : FloorOfTwoTips);
        var errors = new double[points.Count];
        for (int i = 0; i < errors.Length; i++)
            errors[i] = GreatestNear(i, differences) + floor * scales[i];
        return new(fine.Y, errors, fine.Energy, Math.Abs(fine.Energy - coarse.Energy) + 2 * floor * fine.Energy);
    }

    public double WorstShare(CrackFront front) => BuriedPoints.WorstShare(front.Y, front.Error);

    private double GreatestNear(int index, double[] differences)
    {
        int reach = IsEllipse ? Reach : 0;
        double greatest = 0;
        for (int other = index - reach; other <= index + reach; other++)
            greatest = Math.Max(greatest, differences[(other + points.Count) % points.Count]);
        return greatest;
    }
}
