using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Life;
using AxiFracture.Reports.Paths;
using AxiFracture.Results;

namespace AxiFracture.Reports.Life;

/// <summary>The result of <c>life</c>.</summary>
internal sealed class LifeResult(Subject subject, FatigueLife life, LifeTable settings, LoadingTable loading) : IResult
{
    private const int RowsInText = 10, MostListedCycles = 2000;

    private readonly double cyclesPerPass = loading.Cycles.Sum(cycle => cycle.Count);

    public required string LawId { get; init; }

    public Preset? Preset { get; init; }

    /// <summary>The curved path, where the life ran along one.</summary>
    public PathResult? Path { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public FatigueLife Life => life;

    /// <summary>Null where the joint is not drawn.</summary>
    public Fem.Geometry.Body? Body { get; init; }

    private bool IsSurface => life.Problem.Surface is not null;

    private string StopName => life.Stop switch
    {
        LifeStop.FinalSize => "final-size",
        LifeStop.Toughness => "toughness",
        LifeStop.ThresholdArrest => "threshold-arrest",
        LifeStop.Breakthrough => "breakthrough",
        LifeStop.Critical => "critical-crack",
        _ => "end-of-range",
    };

    public IEnumerable<Block> Summary()
    {
        List<string[]> rows = [["cycles", "a (mm)", "ΔK (MPa√m)", "K_max (MPa√m)", "da/dN (m/cycle)", .. IsSurface ? ["c (mm)", "a/c", "ΔK surface"] : Array.Empty<string>()]];
        int stride = Math.Max(1, life.Points.Count / RowsInText);
        foreach (var point in life.Points.Where((_, i) => i % stride == 0 || i == life.Points.Count - 1))
        {
            var (cycles, length, largest, rate) = point;
            double[] shape = point.Surface is { } ends ? [point.HalfLengthMm, length / point.HalfLengthMm, ends.DeltaK] : [];
            rows.Add([
                Count(cycles), PlainText.Digits(length, 4), PlainText.Digits(largest.DeltaK, 4), PlainText.Digits(largest.KMax, 4), double.IsFinite(rate) ? Prose.Number(rate, 4) : "breaks",
                .. shape.Select(value => PlainText.Digits(value, 4))]);
        }
        return [$"{subject.ToText()}\n", new Columns(rows, ToTheRight: true), $"\n{string.Join('\n', Sentences().Select(PlainText.Harmless))}\n"];
    }

    public JsonFields ToJson() => new()
    {
        ["crack_angle"] = subject.Aim?.ToJson(),
        ["cycles"] = life.Cycles,
        ["initiation_cycles"] = life.Problem.InitiationCycles,
        ["stop"] = StopName,
        ["final_a_mm"] = life.FinalMm,
        ["final_c_mm"] = life.FinalHalfLengthMm,
        ["cycles_least"] = life.Bounds?.Least,
        ["cycles_most"] = life.Bounds?.Most,
        ["k_error"] = life.KError,
        ["integration_error"] = life.IntegrationError,
        ["passes"] = life.Cycles / cyclesPerPass,
        ["loading"] = new JsonFields
        {
            ["compression"] = loading.CompressionRule,
            ["cycles_per_pass"] = cyclesPerPass,
            ["residue"] = loading.Rainflow is null ? null : loading.ResidueRule,
            ["closed_cycles"] = loading.Rainflow?.ClosedCycles,
            ["residue_points"] = loading.Rainflow?.ResiduePoints,
            ["cycles"] = loading.Cycles.Length <= MostListedCycles ? CycleTable().ToJson() : null,
        },
        ["points"] = Points().ToJson(),
        ["path"] = Path?.ToJson(),
    };

    public IEnumerable<ResultFile> ToFiles() =>
    [
        (".csv", Points().ToCsv()),
        ("-growth.svg", GrowthPlots.Length(life, subject.Heading)),
        ("-rate.svg", GrowthPlots.Rate(life, subject.Heading)),
        .. IsSurface ? [("-fronts.svg", ShapePlots.FrontsSvg(life, subject.Heading)), ("-aspect.svg", ShapePlots.Aspect(life, subject.Heading)), ("-k.svg", ShapePlots.Intensity(life, subject.Heading))] : Array.Empty<ResultFile>(),
        .. Path?.ToFiles().Select(file => file with { Ending = $"-path{file.Ending}" }) ?? [],
    ];

    private static string Count(double cycles) => cycles is >= 100 and < 1e12 ? PlainText.Fixed(cycles, 0) : Prose.Number(cycles, 4);

    private IEnumerable<string> Sentences()
    {
        string from = $"from a = {Prose.Number(life.Problem.InitialMm)} mm", at = $"{Prose.Number(life.FinalMm)} mm{(IsSurface ? $" with c = {Prose.Number(life.FinalHalfLengthMm)} mm" : "")}";
        yield return life.Cycles is not { } cycles ? $"No failure: {from}, the crack arrests below the threshold at {at}."
            : $"Life: {Count(cycles)} cycles{(loading.Cycles.Length > 1 ? $", or {Prose.Number(cycles / cyclesPerPass)} passes of the loading," : "")} {from} to {at}, "
                + life.Stop switch
                {
                    LifeStop.FinalSize => "the final size.",
                    LifeStop.Toughness => "where K_max reaches the toughness.",
                    LifeStop.Breakthrough => "where it breaks through the wall.",
                    LifeStop.Critical => "the critical crack of the assessment.",
                    _ => "the end of the range in which K is known.",
                };
        if (life.Problem.InitiationCycles > 0)
            yield return life.Cycles is null ? "The initial crack may never form." : $"Of those, {Count(life.Problem.InitiationCycles)} form the initial crack, and {Count(life.Cycles.Value - life.Problem.InitiationCycles)} grow it.";
        yield return life.Bounds is not var (least, most) ? "The source of K states no error, so the life has no bounds."
            : least is null ? $"K may be out by {Prose.Percent(life.KError!.Value)}, and the crack arrests either way."
            : $"K may be out by {Prose.Percent(life.KError!.Value)}, which puts the life between {Count(least.Value)} and {(most is { } longest ? $"{Count(longest)} cycles" : "arrest")}.";
        yield return $"Law: {LawId}, driven by {settings.DriverName}{(Path is null ? "" : " along the curved path")}; "
            + (life.Problem.IsCycleByCycle ? $"cycle by cycle, with retardation: {settings.RetardationName}." : "integrated, with no retardation.");
        if (life.Problem.Surface is { } surface)
            yield return surface.Shape switch { ShapeRule.Free => "Depth and length grow separately.", ShapeRule.FixedLength => "The crack's length is held.", _ => "The crack's aspect ratio is held." };
        if (life.Problem.Driver.Steady is not null || life.Problem.Surface is { Steady: not null } or { SteadyKI: not 0 })
            yield return "The K of residual and steady stress adds to K_max and K_min.";
        foreach (string note in Notes)
            yield return note;
        if (Preset is not null)
            yield return $"Preset {Preset.Name}: {Preset.Source} {Preset.Checked}";
        yield return loading.IgnoresCompression ? "Compression is ignored: K_min is clipped at zero." : "Compression counts in full: ΔK = K_max − K_min, while K_max is positive.";
        if (loading.Cycles.Length > 1 || loading.Rainflow is not null)
            yield return $"The loading's σ runs from {Prose.Number(loading.Cycles.Min(cycle => cycle.MinMPa))} to {Prose.Number(loading.Cycles.Max(cycle => cycle.MaxMPa))} MPa.";
        if (loading.Rainflow is { } count)
        {
            yield return $"Rainflow count: {count.ClosedCycles} closed cycles, and {count.ResiduePoints} residue points, which "
                + loading.ResidueRule switch { "repeat" => "close against the next pass.", "drop" => "are dropped.", _ => "count as half cycles." };
        }
    }

    private NumberTable CycleTable()
    {
        var table = new NumberTable("max_mpa", "min_mpa", "count");
        foreach (var cycle in loading.Cycles)
            table.Add(cycle.MaxMPa, cycle.MinMPa, cycle.Count);
        return table;
    }

    private NumberTable Points()
    {
        var table = new NumberTable(["cycles", "a_mm", "delta_k_mpa_sqrt_m", "k_max_mpa_sqrt_m", "rate_m_per_cycle", .. IsSurface ? ["c_mm", "surface_delta_k_mpa_sqrt_m", "surface_k_max_mpa_sqrt_m"] : Array.Empty<string>()]);
        foreach (var point in life.Points)
            table.Add([point.Cycles, point.LengthMm, point.Largest.DeltaK, point.Largest.KMax, point.MetresPerCycle, .. point.Surface is { } ends ? [point.HalfLengthMm, ends.DeltaK, ends.KMax] : Array.Empty<double>()]);
        return table;
    }
}
