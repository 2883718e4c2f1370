using System.Text;
using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Results;

namespace AxiFracture.FitLaw;

/// <summary>The result of <c>fit-law</c>.</summary>
/// <param name="provenance">The run.</param>
/// <param name="fit">The fit. Each constant's error is its confidence limits.</param>
/// <param name="growth">The law's table, with the fitted constants in it.</param>
/// <param name="data">The rates.</param>
internal sealed class LawFitResult(Provenance provenance, LawFit fit, Arguments growth, IReadOnlyList<RatePoint> data)
    : Result(provenance)
{
    public required string Heading { get; init; }

    /// <summary>How the rates were found.</summary>
    public required string Source { get; init; }

    /// <summary>The same data as a straight line in the driver's own range parameter, where that is not ΔK_I.</summary>
    public required RangeRegression? Regression { get; init; }

    public LawFit Fit => fit;

    public IReadOnlyList<RatePoint> Data => data;

    /// <summary>The fitted law as the <c>[growth]</c> table of a case.</summary>
    public string GrowthTable()
    {
        var text = new StringBuilder($"[{LawTable.Name}]\n");
        foreach (var key in growth.Parameters.Where(key => growth.Has(key) && key.Name != Presets.KeyName))
        {
            string value = Toml.Value(growth.ValueOf(key)!);
            string line = LawTable.IsStressIntensity(key) ? $"{key.Name} = \"{value} MPa*m^0.5\"" : $"{key.Name} = {value}";
            if (fit.Constants.FirstOrDefault(constant => constant.Name == key.Name) is { } fitted)
                line = $"{line,-36}# 95 % limits: {Prose.Number(fitted.Lower, 4)} to {Prose.Number(fitted.Upper, 4)}";
            text.Append(line).Append('\n');
        }
        return text.ToString();
    }

    public List<Fields> PointRows() => [.. data.Select(PointRow)];

    internal override Fields OwnFields() => new()
    {
        ["growth"] = growth,
        ["constants"] = fit.Constants.Select(ConstantRow).ToList(),
        ["correlation"] = Uncertain.Exact(fit.Correlation),
        ["residual_deviation"] = Uncertain.Exact(fit.ResidualDeviation),
        ["regression"] = Regression is null ? null : FieldsOf(Regression),
        ["toml"] = GrowthTable(),
        [Fields.PointsName] = PointRows(),
    };

    private static Uncertain OfUnknownError(double value) => new(value, double.NaN);

    private static Fields ConstantRow(FittedConstant constant) => new()
    {
        ["name"] = constant.Name,
        ["value"] = new Uncertain(constant.Value, Math.Max(constant.Upper - constant.Value, constant.Value - constant.Lower)),
        ["lower"] = Uncertain.Exact(constant.Lower),
        ["upper"] = Uncertain.Exact(constant.Upper),
    };

    private static Fields FieldsOf(RangeRegression line) => new()
    {
        ["parameter"] = line.Parameter,
        ["c"] = OfUnknownError(line.C),
        ["n"] = OfUnknownError(line.N),
        ["correlation"] = Uncertain.Exact(line.Correlation),
        ["residual_deviation"] = Uncertain.Exact(line.ResidualDeviation),
    };

    // A measurement's error is not ours to state.
    private Fields PointRow(RatePoint point) => new()
    {
        ["delta_k_mpa_sqrt_m"] = OfUnknownError(point.Cycle.DeltaK),
        ["r"] = OfUnknownError(point.Cycle.R),
        ["rate_m_per_cycle"] = OfUnknownError(point.MetresPerCycle),
        ["fitted_m_per_cycle"] = OfUnknownError(fit.Law.MetresPerCycle(point.Cycle)),
    };
}
