using AxiFracture.Calibrate;

namespace AxiFracture.Reports.Calibrate;

/// <summary>What a checker needs of a calibration.</summary>
internal sealed class CalibrationWorkings(CalibrationResult result, UnitSystem units) : IWorkings
{
    private readonly FittedCalibration fitted = result.Fitted;

    public string Heading => "The K-curve";

    /// <summary>Relative; not finite if any point has none.</summary>
    public static double WorstError(CalibrationResult result) =>
        result.Points.Max(point => double.IsFinite(point.Y.RelativeError) ? point.Y.RelativeError : double.PositiveInfinity);

    public IEnumerable<Block> Method()
    {
        if (result.HasPrimaryLoad)
        {
            yield return $"Y{fitted.Mode} is fitted by a series in x = a/L. The fit is made on the whole computed curve, and holds only within its range of x.\n";
            yield return new Equation($"Y{fitted.Mode} = {Formula.Of(fitted.Fit.Series)}");
            yield return "K is linear in the load: the crack's faces are not kept from overlapping.\n";
        }
        if (result.Thermal is not null)
        {
            yield return "The temperature is found by finite elements on the body with no crack, and the crack does not disturb it. "
                + "The thermal K is that of the resulting stress, applied to the crack's faces.\n";
        }
    }

    public IEnumerable<Step> Steps()
    {
        if (!result.HasPrimaryLoad)
            return ThermalSteps();
        var point = result.Points[result.Points.Count / 2];
        string y = $"Y{fitted.Mode}";
        double computed = fitted.MainMode(point.Y.Values);
        double byFit = fitted.Fit.Series.At(point.LengthOverLigament);
        return
        [
            new("Crack size, a", "one of the table's", point.LengthMm, units.Length),
            new("Reference length, L", "from the joint's dimensions", result.LigamentMm, units.Length),
            new("x", "a / L", point.LengthOverLigament),
            new(y, "from the solution", computed),
            new("Reference stress, σ", Step.Given, result.ReferenceStressMPa, units.Stress),
            Step.RootOf(point.LengthMm, units),
            new("K", $"{y} σ √(πa)", fitted.MainMode(point.K.Values), units.K),
            new($"{y} by the fit", "the series at x", byFit),
            new("Difference", $"fit − {y}", Prose.Number(byFit - computed, 2)),
        ];
    }

    public IEnumerable<Check> Checks()
    {
        if (result.Thermal is { } thermal)
            yield return new("Error of the thermal K", $"at most {units.K.Text(ThermalValues(thermal).Max(value => value.Error), 2)}");
        if (!result.HasPrimaryLoad)
            yield break;
        yield return Check.OfError("Error of Y, at any point", WorstError(result));
        if (result.Computed is { } computed)
            yield return new("Size of the finest mesh", $"{computed.Unknowns} unknowns");
        if (result.Checks.Count > 0)
            yield return Check.OfError($"Difference from virtual crack extension, at {result.Checks.Count} lengths", result.Checks.Max(check => check.Difference));
        yield return Check.OfError("Difference of the fit from the computed curve", fitted.Fit.MaxError);
    }

    private static IEnumerable<ThermalValue> ThermalValues(ThermalFindings thermal) =>
        thermal.Stress.Seconds.SelectMany((_, moment) => thermal.LengthsMm.Select((_, length) => thermal.At(moment, length)));

    // A uniform stress has Y = 1.12 at a short edge crack, so the stress at the mouth gives the size of K.
    private Step[] ThermalSteps()
    {
        const double EdgeCrackY = 1.12;
        var thermal = result.Thermal!;
        int moment = thermal.Stress.Greatest;
        double shortestMm = thermal.LengthsMm.Min();
        double atMouthMPa = thermal.Stress.Normal(moment)[0];
        var found = thermal.At(moment, Array.IndexOf(thermal.LengthsMm, shortestMm));
        return
        [
            new("Time", "that of the greatest stress", Figures.WallPlots.NameOf(thermal.Stress.Seconds[moment])),
            new("Crack size, a", "the shortest of the table", shortestMm, units.Length),
            new("Thermal stress at the mouth, σ", "from the solution with no crack", atMouthMPa, units.Stress),
            Step.RootOf(shortestMm, units),
            new("K of a short edge crack", $"{EdgeCrackY} σ √(πa), were that stress uniform", EdgeCrackY / Step.YOf(1, atMouthMPa, shortestMm), units.K),
            new("K", "from the solution, with the true stress and crack", found.K.I, units.K),
        ];
    }
}
