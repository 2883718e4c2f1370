using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Paths;

/// <summary>The path of a crack in a shell, by the method of Gao and Chen.</summary>
internal static class ShellPath
{
    private const int UsualSteps = 10;

    public static CrackPath Grow(CrackedShell shell, Material material, PathRequest request, CalibrationOptions options)
    {
        double longest = request.InitialMm + request.ExtensionMm, step = request.StepMm ?? request.ExtensionMm / UsualSteps, diagonal = EquivalentCrackTracer.Diagonal(shell);
        var first = new Lazy<Estimate>(() => Straight(request.InitialMm, shell.CrackDegrees));

        // Model C needs only one curve, from the initial crack's own projection on.
        double projected = request.InitialMm * Math.Abs(double.CosPi((shell.CrackDegrees - diagonal) / 180));
        var along = new Lazy<KCurve>(() => Calibrator.Calibrate(ShellPatch.Draw(shell with { CrackDegrees = diagonal }, longest), material, [0.95 * projected, projected + request.ExtensionMm], options).Curve);
        var tracer = new EquivalentCrackTracer(shell, request.Equivalent, request.KinkRadians, (halfLength, degrees) =>
            degrees == shell.CrackDegrees && Math.Abs(halfLength / request.InitialMm - 1) < 1e-12 ? first.Value
            : request.Equivalent == EquivalentCrack.FortyFive ? Of(new(halfLength, along.Value.Y(halfLength), along.Value.Error!(halfLength)))
            : Straight(halfLength, degrees));
        var paths = new TracedPath[2];
        options.Context.RunAll("tracing the path", 2, i => paths[i] = tracer.Trace(request.InitialMm, request.ExtensionMm, (i + 1) * step));
        return CrackPath.Of(ShellPatch.ForPath(shell, longest), paths[0], paths[1], step);

        Estimate Straight(double halfLength, double degrees) => Of(Calibrator.SolveOne(ShellPatch.Draw(shell with { CrackDegrees = degrees }, halfLength), material, halfLength, options).Point);

        static Estimate Of(CalibrationPoint point) => new(point.LengthMm, Math.Sqrt(Math.PI * point.LengthMm) * point.Y, Math.Sqrt(Math.PI * point.LengthMm) * point.Y.Size * point.Error);
    }
}
