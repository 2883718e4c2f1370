using AxiFracture.Fem.Surface;

namespace AxiFracture.Fem.Buried;

/// <summary>The error of a buried crack's front, from its difference from the next coarser level.</summary>
/// <param name="points">Those of the front.</param>
/// <param name="passesHole">See <see cref="ConvergenceRate.PassesHole"/>.</param>
internal sealed class BuriedErrors(BuriedPoints points, bool passesHole) : IFrontErrors
{
    // Beside a hole the change is greatest at the hole. The greatest within this many points stands for that at another point.
    private const int Reach = 3;

    // At level 1, for what both levels get alike.
    private const double FloorOfEllipse = 1.25e-3, FloorOfTwoTips = 3e-4;

    // Two tips have enough terms to resolve a hole. But the thin wall beside it bends, which makes the meshes converge unevenly.
    private const double TipsErrorOverChange = 1.5;

    private bool IsEllipse => points == BuriedPoints.OfEllipse;

    public CrackFront Compare(FrontValues coarse, FrontValues fine, Levels levels)
    {
        double[] scales = CrackFront.Scales(fine.Y);
        double[] differences = [.. fine.Y.Zip(coarse.Y, (close, rough) => (close - rough).Size)];
        double floor = FrontErrors.Shrinking(levels.Section) * (IsEllipse ? FloorOfEllipse : FloorOfTwoTips);

        bool isSlow = passesHole && IsEllipse;
        double besideHole = IsEllipse ? ConvergenceRate.SlowErrorOverChange : TipsErrorOverChange;
        double errorOverChange = passesHole ? besideHole : 1;
        var errors = new double[points.Count];
        for (int i = 0; i < errors.Length; i++)
        {
            double change = isSlow ? GreatestNear(i, differences) : GreatestOfFront(i, differences, scales);
            errors[i] = errorOverChange * change + (floor + fine.CurvatureError) * scales[i];
        }
        return new(fine.Y, errors, fine.Energy, errorOverChange * Math.Abs(fine.Energy - coarse.Energy) + 2 * floor * fine.Energy);
    }

    public double WorstShare(CrackFront front) => BuriedPoints.WorstShare(front.Y, front.Error);

    // Two levels may cross at some points, but seldom at all. Another point's change counts as it is or as a share, whichever is less.
    private static double GreatestOfFront(int index, double[] differences, double[] scales)
    {
        double greatest = 0;
        for (int other = 0; other < differences.Length; other++)
        {
            double share = scales[index] < scales[other] ? scales[index] / scales[other] : 1;
            greatest = Math.Max(greatest, share * differences[other]);
        }
        return greatest;
    }

    private double GreatestNear(int index, double[] differences)
    {
        double greatest = 0;
        for (int other = index - Reach; other <= index + Reach; other++)
            greatest = Math.Max(greatest, differences[(other + points.Count) % points.Count]);
        return greatest;
    }
}
