using AxiFracture.Integrity.Sources;

namespace AxiFracture.Sources;

/// <summary>A further column of a calibration's points.</summary>
/// <param name="Name">Its name in the JSON and the CSV. Its absolute error follows it there, with the ending _error.</param>
/// <param name="Header">Its name in the summary; null to leave it out there.</param>
/// <param name="At">Its value and that error at a crack length; NaN where the error is unknown.</param>
internal sealed record PointColumn(string Name, string? Header, Func<double, (double Value, double Error)> At)
{
    /// <summary>Mk, and each named load case.</summary>
    public static IEnumerable<PointColumn> Of(KCurve curve)
    {
        if (curve.Mk is not null)
            yield return Mk("mk", "Mk", curve);
        foreach (var (name, other) in curve.Cases.Where(_ => curve.Cases.Count > 1))
        {
            // The curve's own load is in the summary already.
            bool isShown = other.Y1(curve.LongestMm) != curve.Y1(curve.LongestMm);
            yield return new($"y1_{name}", isShown ? $"Y1 {name}" : null, a => (other.Y1(a), ErrorOf(other, a)));
            yield return new($"y2_{name}", null, a => (other.Y(a).II, ErrorOf(other, a)));
            if (other.Front is not null)
                yield return new($"y3_{name}", null, a => (other.Y(a).III, ErrorOf(other, a)));
            if (other.Mk is not null)
                yield return Mk($"mk_{name}", isShown ? $"Mk {name}" : null, other);
        }
    }

    /// <summary>A shell's curvature β, and its bending factors.</summary>
    public static IEnumerable<PointColumn> OfShell(KCurve curve, double poissonsRatio) =>
    [
        new("beta", "β", a => (a / curve.ReferenceLengthMm * Math.Pow(12 * (1 - poissonsRatio * poissonsRatio), 0.25) / Math.Sqrt(8), 0)),
        new("y1_bending", "Y1 bending", a => (curve.Y(a).BendingI, ErrorOf(curve, a))),
        new("y2_bending", "Y2 bending", a => (curve.Y(a).BendingII, ErrorOf(curve, a))),
    ];

    /// <summary>The crack's half length, and Y and Mk at its ends and round its front.</summary>
    public static IEnumerable<PointColumn> Of(SurfaceSolution solution, Func<double, double> halfLengthMm)
    {
        yield return new("c_mm", "c (mm)", a => (halfLengthMm(a), 0));
        yield return Front("y1_surface", "Y1 surface", solution.Y, Ellipse.Surface);
        if (solution.Plain is { } plain)
            yield return Front("mk_surface", "Mk surface", (crack, degrees) => solution.Y(crack, degrees) / plain.Y(crack, degrees), Ellipse.Surface);
        for (int degrees = 15; degrees <= 90 && solution.HasWholeFront; degrees += 15)
            yield return Front($"y1_at_{degrees}", null, solution.Y, degrees);

        PointColumn Front(string name, string? header, FrontFactor y, double degrees) =>
            new(name, header, a => WithError(y(new(a, halfLengthMm(a)), degrees)));

        (double, double) WithError(double value) => (value, Math.Abs(value) * solution.Error ?? double.NaN);
    }

    public static IEnumerable<PointColumn> Of(SteadyK residual) =>
    [
        new("k1_residual_mpa_sqrt_m", "K1 residual (MPa√m)", a => (residual(a).K.I, residual(a).Error)),
        new("k2_residual_mpa_sqrt_m", null, a => (residual(a).K.II, residual(a).Error)),
    ];

    private static double ErrorOf(KCurve curve, double a) => curve.Y(a).Size * curve.Error?.Invoke(a) ?? double.NaN;

    private static PointColumn Mk(string name, string? header, KCurve curve) => new(name, header, a => (curve.Mk!(a), Math.Abs(curve.Mk(a)) * (curve.MkError ?? curve.Error)?.Invoke(a) ?? double.NaN));
}
