using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Paths;

internal enum PathStop
{
    Extension,
    Boundary,
    Closed,
}

/// <summary>The crack at one step, K at its tip, and the turn that the criterion asks for there.</summary>
internal sealed record PathStep(CrackShape Crack, Estimate Estimate, double KinkRadians);

internal sealed record TracedPath(IReadOnlyList<PathStep> Steps, PathStop Stop);

/// <summary>Grows a crack in straight pieces, with a new mesh for each.</summary>
/// <remarks>
/// The criterion turns a tip's direction into the tangent φ of the smooth path there. A piece that followed that tangent would
/// be Euler's method. Each follows the tangent at its own middle, extrapolated from the last two tips (Adams-Bashforth).
/// A bend at a distance r behind the tip also adds to K_II in proportion to √r, through the stress along the crack (Cotterell and
/// Rice 1980). Over bends at (α + n) h those terms differ from a smooth curve's by h^1.5 ζ(−½, α), so the tip is put at the
/// α where that Hurwitz zeta function vanishes. The path is then second order in the step.
/// </remarks>
/// <param name="problem">The body.</param>
/// <param name="kinkRadians">The criterion: the anticlockwise turn for given K_I and K_II.</param>
/// <param name="solve">K for a crack.</param>
internal sealed class PathTracer(CrackProblem problem, Func<Modes, double> kinkRadians, Func<CrackShape, Estimate> solve)
{
    // At fineness 1, the most that a step may turn, and the most that it may be of the tip's clearance.
    private const double TurnRadians = 0.06, ShareOfClearance = 0.25;

    // After a kink the tangent changes as √s, so the first steps are short and then double.
    private const double FirstShare = 1.0 / 16;

    // The α: how far along its piece each tip lies.
    private const double TipShare = 0.65694;

    private const int MostSteps = 2000;

    /// <param name="initialMm">The straight crack's distance from the mouth.</param>
    /// <param name="extensionMm">How far to grow.</param>
    /// <param name="stepMm">The longest piece.</param>
    /// <param name="fineness">Scales the limits that shorten a step near a boundary or in a bend.</param>
    public TracedPath Trace(double initialMm, double extensionMm, double stepMm, double fineness)
    {
        List<PathStep> steps = [];
        double curvature = 0, end = initialMm + extensionMm;
        for (var crack = CrackShape.Straight(problem.Body, initialMm); steps.Count < MostSteps;)
        {
            var estimate = solve(crack);
            bool isClosed = estimate.K.I < -Math.Abs(estimate.K.II) || estimate.RelativeError >= 1;
            double kink = isClosed ? 0 : kinkRadians(estimate.K), clearance = problem.Body.ClearanceMm(crack.Tip);
            steps.Add(new(crack, estimate, kink));
            if (isClosed || crack.LengthMm >= end * (1 - 1e-12))
                return new(steps, isClosed ? PathStop.Closed : PathStop.Extension);
            if (steps.Count > 1 && clearance < 0.01 * Math.Min(crack.LengthMm, problem.Body.ExitMm))
                return new(steps, PathStop.Boundary);

            // The first tangent is the criterion's for a finite kink, and says nothing of the curvature after it.
            double last = crack.LengthMm - (steps.Count > 1 ? steps[^2].Crack.LengthMm : 0);
            if (steps.Count > 2)
                curvature = (steps[^2].Crack.Direction.RadiansTo(crack.Direction) + kink - steps[^2].KinkRadians) / last;
            double step = Math.Min(stepMm, fineness * ShareOfClearance * clearance);
            step = steps.Count == 1 ? step * (Math.Abs(kink) > 0.02 ? FirstShare : 0.25) : Math.Min(step, 2 * last);
            step = Math.Clamp(fineness * TurnRadians / Math.Abs(curvature), Math.Min(step, last / 2), step);
            double left = end - crack.LengthMm;
            step = left <= step * (1 + 1e-9) ? left : Math.Min(step, left / 2);
            double straight = steps.Count == 1 ? 0 : (1 - TipShare) * step;
            crack = crack.Extended(straight, kink + curvature * (straight + step / 2), step - straight);
        }
        throw new ComputationException($"The path took {MostSteps} steps and is still near {steps[^1].Crack.Tip}. Lengthen path.step, or shorten path.extension.");
    }
}
