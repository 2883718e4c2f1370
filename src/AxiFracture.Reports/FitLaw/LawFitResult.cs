using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Reports.Life;
using AxiFracture.Results;

namespace AxiFracture.Reports.FitLaw;

/// <summary>The result of <c>fit-law</c>. Its text is itself TOML: a <c>[growth]</c> table under comments.</summary>
/// <param name="heading">What it is about.</param>
/// <param name="fit">The fit.</param>
/// <param name="growth">The law's table, with the fitted constants in it.</param>
/// <param name="data">The rates.</param>
/// <param name="source">How they were found.</param>
internal sealed class LawFitResult(string heading, LawFit fit, Arguments growth, IReadOnlyList<RatePoint> data, string source) : IResult
{
    /// <summary>The same data as a straight line in the driver's own range parameter, where that is not ΔK_I.</summary>
    public RangeRegression? Regression { get; init; }

    private string InOwnTerms => Regression is not { } line ? ""
        : $"# Against {line.Parameter}, the rate in m/cycle has C = {Prose.Number(line.C, 4)} and n = {Prose.Number(line.N, 4)}, with r = {PlainText.Fixed(line.Correlation, 4)} and σ = {Prose.Number(line.ResidualDeviation, 3)}.\n";

    private string Table => $"[{LawTable.Name}]\n" + string.Concat(growth.Parameters.Where(key => growth.Has(key) && key.Name != "preset").Select(key =>
    {
        string value = key.Declared.Shape is NumberShape { Quantity: Quantity.StressIntensity } ? $"\"{Toml.Value(growth.ValueOf(key)!)} MPa*m^0.5\"" : Toml.Value(growth.ValueOf(key)!);
        return fit.Constants.FirstOrDefault(constant => constant.Name == key.Name) is { } fitted
            ? $"{$"{key.Name} = {value}",-36}# 95 % limits: {Prose.Number(fitted.Lower, 4)} to {Prose.Number(fitted.Upper, 4)}\n"
            : $"{key.Name} = {value}\n";
    }));

    public IEnumerable<Block> Summary() => [new Listing(
        $"# {PlainText.Harmless(heading)}\n# {data.Count} points from {source}, for ΔK from {Prose.Number(data.Min(point => point.Cycle.DeltaK), 4)} to {Prose.Number(data.Max(point => point.Cycle.DeltaK), 4)} MPa√m.\n"
        + $"# Correlation {PlainText.Fixed(fit.Correlation, 4)}; residual deviation {Prose.Number(fit.ResidualDeviation, 3)} in log10 of the rate. This is the mean curve, not an upper bound.\n{InOwnTerms}{Table}")];

    public JsonFields ToJson() => new()
    {
        ["growth"] = growth,
        ["constants"] = fit.Constants.Select(constant => new JsonFields { ["name"] = constant.Name, ["value"] = constant.Value, ["lower"] = constant.Lower, ["upper"] = constant.Upper }),
        ["correlation"] = fit.Correlation,
        ["residual_deviation"] = fit.ResidualDeviation,
        ["regression"] = Regression is not { } line ? null
            : new JsonFields { ["parameter"] = line.Parameter, ["c"] = line.C, ["n"] = line.N, ["correlation"] = line.Correlation, ["residual_deviation"] = line.ResidualDeviation },
        ["toml"] = Table,
        ["points"] = Points().ToJson(),
    };

    public IEnumerable<ResultFile> ToFiles() => [(".csv", Points().ToCsv()), (".svg", GrowthPlots.Fit(fit, data, heading))];

    private NumberTable Points()
    {
        var table = new NumberTable("delta_k_mpa_sqrt_m", "r", "rate_m_per_cycle", "fitted_m_per_cycle");
        foreach (var (cycle, rate) in data)
            table.Add(cycle.DeltaK, cycle.R, rate, fit.Law.MetresPerCycle(cycle));
        return table;
    }
}
