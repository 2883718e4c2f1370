using System.Numerics;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// The terms of a crack's series in depth fall as e^(−n · rate), by the largest Bernstein ellipse that holds no image of the crack in a
/// boundary. The mouth of a surface crack does not count, since its shapes are made for that.
/// </summary>
/// <param name="Least">The rate that the whole crack allows.</param>
/// <param name="AtTips">That which its tips alone would.</param>
internal sealed record ConvergenceRate(double Least, double AtTips)
{
    /// <summary>Where a crack <see cref="PassesHole"/>, its error falls only as 1/n. This is then that error, over the change from the level before.</summary>
    public const double SlowErrorOverChange = 1 / (Resolution.LevelRatio - 1);

    // The rates above which an ellipse has a closeness of 1, and of 2.
    private const double ClearRate = 0.8, CloseRate = 0.4;

    // Below this rate no level of an ellipse has enough terms.
    private const double HopelessRate = 0.1;

    // In the θ of u = cos θ: the longest step between samples of the clearance, and the shortest.
    private const double LongestStep = Math.PI / 16, ShortestStep = 1e-3;

    // A boundary that is further off than this share of the depth is one of the wedges at the mouth.
    private const double WedgeShare = 0.1;

    // Of a surface crack's depth: its faded series cannot follow a boundary that is nearer to its tip than this.
    private const double UnresolvedAtTip = 0.08;

    /// <inheritdoc cref="Resolution.Closeness"/>
    public int Closeness => Least > ClearRate ? 1 : Least > CloseRate ? 2 : 3;

    /// <summary>True if a boundary comes very near the crack's face, and much less near its tips.</summary>
    public bool PassesHole => Least < Math.Min(HopelessRate, AtTips / 2);

    /// <summary>True if a surface crack passes a hole, or ends close beside a boundary. The far wall straight ahead is smooth enough.</summary>
    public static bool IsSlow(Body body, Ellipse crack)
    {
        double clearanceMm = body.ClearanceMm(body.TipAt(crack.DepthMm));
        bool endsBesideBoundary = clearanceMm < Math.Min(UnresolvedAtTip * crack.DepthMm, (body.ExitMm - crack.DepthMm) / 2);
        return endsBesideBoundary || Of(body, CrackSize.Of(crack)).PassesHole;
    }

    public static ConvergenceRate Of(Body body, CrackSize crack)
    {
        double atTips = crack.IsBuried ? Math.Min(RateAt(-1), RateAt(1)) : RateAt(1);
        double least = atTips;
        double lastRadians = crack.IsBuried ? Math.PI : Math.PI / 2;
        double radians = 0;
        while (radians < lastRadians)
        {
            double u = Math.Cos(radians), clearance = ClearanceAt(u);
            if (crack.IsBuried || clearance < WedgeShare * u)
                least = Math.Min(least, RateAt(u));

            // A step within the clearance cannot pass a hole unseen.
            radians += Math.Clamp(clearance / 2, ShortestStep, LongestStep);
        }
        return new(least, atTips);

        double ClearanceAt(double u) => body.ClearanceMm(body.TipAt(crack.CentreMm + u * crack.DepthMm)) / crack.DepthMm;

        double RateAt(double u) => Math.Abs(Complex.Acos(new(u, 2 * ClearanceAt(u))).Imaginary);
    }
}
