using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Paths;

/// <summary>The path of a crack in a shell, by the method of Gao and Chen.</summary>
internal sealed class ShellPath
{
    private const int UsualSteps = 10;

    private readonly CrackedShell shell;
    private readonly Material material;
    private readonly PathRequest request;
    private readonly CalibrationOptions options;

    // The fine path and the coarse one share these.
    private readonly Lazy<Estimate> initialCrack;
    private readonly Lazy<KCurve> diagonalCurve;

    private ShellPath(CrackedShell shell, Material material, PathRequest request, CalibrationOptions options)
    {
        this.shell = shell;
        this.material = material;
        this.request = request;
        this.options = options;
        initialCrack = new Lazy<Estimate>(() => SolveStraight(request.InitialMm, shell.CrackDegrees));
        diagonalCurve = new Lazy<KCurve>(CalibrateDiagonal);
    }

    private double LongestMm => request.InitialMm + request.ExtensionMm;

    public static CrackPath Grow(CrackedShell shell, Material material, PathRequest request, CalibrationOptions options)
    {
        var context = options.Context;
        var path = new ShellPath(shell, material, request, options with { Context = context.Quiet() });
        double step = request.StepMm ?? request.ExtensionMm / UsualSteps;

        TracedPath? fine = null, coarse = null;
        context.RunEach(
            () => fine = path.Trace(step, context),
            () => coarse = path.Trace(2 * step, context.Quiet()));
        return CrackPath.Of(ShellPatch.ForPath(shell, path.LongestMm), fine!, coarse!, step);
    }

    // K = Y √(πa), at unit stress.
    private static Estimate EstimateOf(CalibrationPoint point)
    {
        double kOverY = Math.Sqrt(Math.PI * point.LengthMm);
        return new Estimate(point.LengthMm, kOverY * point.Y, kOverY * point.Y.Size * point.Error);
    }

    private TracedPath Trace(double stepMm, RunContext context)
    {
        // The tracer shows only the equivalent crack, so until the end its gains stand for the growth of the path.
        double grownMm = 0;
        double lastHalfLengthMm = request.InitialMm;
        var tracer = new EquivalentCrackTracer(shell, request.Equivalent, request.KinkRadians, ReportAndSolve);
        var path = tracer.Trace(request.InitialMm, request.ExtensionMm, stepMm);
        Report(path.Steps[^1].Crack.LengthMm - request.InitialMm);
        return path;

        Estimate ReportAndSolve(double halfLengthMm, double degrees)
        {
            grownMm += Math.Max(0, halfLengthMm - lastHalfLengthMm);
            lastHalfLengthMm = halfLengthMm;
            Report(grownMm);
            return Solve(halfLengthMm, degrees);
        }

        void Report(double mm) =>
            context.Report(CrackPath.Stage, Math.Min(mm, request.ExtensionMm), request.ExtensionMm);
    }

    private Estimate Solve(double halfLengthMm, double degrees)
    {
        const double RoundOff = 1e-12;
        bool isInitial = degrees == shell.CrackDegrees && Math.Abs(halfLengthMm / request.InitialMm - 1) < RoundOff;
        if (isInitial)
            return initialCrack.Value;
        if (request.Equivalent != EquivalentCrack.FortyFive)
            return SolveStraight(halfLengthMm, degrees);
        var curve = diagonalCurve.Value;
        return EstimateOf(new CalibrationPoint(halfLengthMm, curve.Y(halfLengthMm), curve.Error!(halfLengthMm)));
    }

    private Estimate SolveStraight(double halfLengthMm, double degrees)
    {
        var patch = ShellPatch.Draw(shell with { CrackDegrees = degrees }, halfLengthMm);
        return EstimateOf(Calibrator.SolveOne(patch, material, halfLengthMm, options).Point);
    }

    // Model C needs only one curve, from the initial crack's own projection on.
    private KCurve CalibrateDiagonal()
    {
        const double ShortestOverProjected = 0.95;
        double diagonal = EquivalentCrackTracer.Diagonal(shell);
        double projectedMm = request.InitialMm * Math.Abs(double.CosPi((shell.CrackDegrees - diagonal) / 180));
        double[] rangeMm = [ShortestOverProjected * projectedMm, projectedMm + request.ExtensionMm];
        var patch = ShellPatch.Draw(shell with { CrackDegrees = diagonal }, LongestMm);
        return Calibrator.Calibrate(patch, material, rangeMm, options).Curve;
    }
}
