using AxiFracture.Assess;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Results;

namespace AxiFracture.Reports.Assess;

/// <summary>The threshold criterion under a loading.</summary>
/// <param name="Margin">Its reserve is a factor on the whole loading.</param>
/// <param name="Cycles">The loading's cycles that could govern.</param>
internal sealed record ThresholdCheck(Margin Margin, StressCycle[] Cycles)
{
    public double RangeMPa => Cycles.Max(cycle => cycle.MaxMPa - cycle.MinMPa);

    public double Driving => ThresholdCriterion.Driving(Margin.Governing, Cycles, 1);
}

/// <summary>The result of <c>assess</c>.</summary>
/// <param name="subject">What it is about.</param>
/// <param name="table">What was asked.</param>
/// <param name="flaw">The flaw.</param>
/// <param name="sizeMm">Its size; NaN for a connection.</param>
/// <param name="stressMPa">The primary load.</param>
internal sealed class AssessmentResult(Subject subject, AssessmentTable table, Flaw flaw, double sizeMm, double stressMPa) : IResult
{
    private const int TrackSteps = 40;

    private readonly Diagram diagram = table.Diagram;

    public Margin Margin { get; } = new(flaw, sizeMm, (site, factor) => table.Diagram.Place(site, factor * stressMPa).IsAcceptable);

    public ThresholdCheck? Threshold { get; init; }

    public double? StressMPaPerNewton { get; init; }

    /// <summary>What the reference stress stands on.</summary>
    public required string Basis { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The forces and moments in a connection.</summary>
    public IReadOnlyDictionary<string, double>? Actions { get; init; }

    /// <summary>Null where the joint is not drawn.</summary>
    public Body? Body { get; init; }

    public bool HasPassed => Margin.Holds;

    public IEnumerable<string> Warnings => new[]
    {
        Margin.IsWithinError ? "The point lies within the error of K of the curve, so the verdict could go either way." : null,
        Threshold?.Margin.IsWithinError == true ? "The threshold lies within the error of K, so the flaw may or may not grow." : null,
        Point.Chi > Diagram.MostChi ? $"The residual stress is large beside the primary one: χ is {Prose.Number(Point.Chi, 3)}, and the plasticity interaction is meant for up to {Diagram.MostChi}." : null,
        HasSize && double.IsNaN(Margin.LimitMm.Value) ? $"There is no critical crack {(HasPassed ? "up" : "down")} to {Prose.Number(HasPassed ? flaw.LongestMm : flaw.ShortestMm, 4)} mm, where the range of K ends." : null,
    }.OfType<string>();

    private bool HasSize => !double.IsNaN(sizeMm);

    private Strength Material => Margin.Governing.Material;

    private DiagramPoint Point => diagram.Place(Margin.Governing, stressMPa);

    private double KrError => double.IsNaN(Margin.Governing.Error) ? double.NaN : Math.Abs(diagram.Place(Margin.Governing.Shifted(1), stressMPa).Kr - Point.Kr);

    private List<TrackPoint> LoadTrack => field ??= [.. Shares().Select(share => share * Math.Max(1, double.IsFinite(Margin.Reserve.Value) ? Margin.Reserve.Value : 1) * stressMPa)
        .Select(stress => new TrackPoint(sizeMm, stress, diagram.Place(Margin.Governing, stress)))];

    private List<TrackPoint> SizeTrack => field ??= !HasSize ? [] : [.. Shares().Select(share => double.Lerp(sizeMm, Margin.LimitMm.Value is > 0 and var limit ? limit : HasPassed ? flaw.LongestMm : flaw.ShortestMm, share)).Order()
        .Select(a => new TrackPoint(a, stressMPa, flaw.SitesAt(a).Select(site => diagram.Place(site, stressMPa)).MaxBy(point => point.Kr)))];

    public IEnumerable<Block> Summary()
    {
        List<string[]> rows =
        [
            ["L_r", Prose.Number(Point.Lr, 5), $"a reference stress of {Prose.Number(Margin.Governing.ReferenceMPa(stressMPa), 5)} MPa, over {Prose.Number(diagram.UnitMPa(Material), 5)} MPa"],
            ["K_r", Prose.Number(Point.Kr, 5), $"{(double.IsNaN(KrError) ? "with no stated error" : $"± {Prose.Number(KrError, 2)}")}; the curve allows {Prose.Number(Point.KrLimit, 5)}"],
            Row("reserve factor", Margin.Reserve, 1, ""),
            Row("allowable σ", Margin.Reserve, stressMPa, " MPa"),
            .. StressMPaPerNewton is { } perNewton ? [Row("allowable force", Margin.Reserve, stressMPa / perNewton, " N")] : Array.Empty<string[]>(),
            .. HasSize ? [Row("critical crack", Margin.LimitMm, 1, " mm")] : Array.Empty<string[]>(),
            .. Actions?.Select(action => new[] { PlainText.Harmless(action.Key), Prose.Number(action.Value, 5), "" }) ?? [],
        ];
        yield return $"{subject.ToText()}{(HasPassed ? "Acceptable" : "NOT acceptable")} by {table.CriterionName}, {(HasSize ? $"for a = {Prose.Number(sizeMm)} mm and" : "at")} σ = {Prose.Number(stressMPa)} MPa."
            + $"{(Margin.Reserves.Count > 1 ? $" It is governed by {PlainText.Harmless(Margin.Governing.Name)}." : "")}\n\n";
        yield return new Columns(rows, ToTheRight: false, HasHeader: false);
        if (!HasSize)
        {
            yield return "\n";
            yield return new Columns([["way to fail", "at σ (MPa)"], .. Margin.Reserves.Select(entry => new[] { PlainText.Harmless(entry.Site.Name), Prose.Number(entry.Factor * stressMPa, 5) })], ToTheRight: false);
        }
        if (Threshold is { Margin: var margin } check)
        {
            yield return $"\nUnder the cyclic loading it {(margin.Holds ? "does not grow" : "grows")}: ΔK/(1 − αr) is {Prose.Number(check.Driving, 4)} MPa√m, against a threshold of {Prose.Number(margin.Governing.Material.Threshold, 4)}.\n\n";
            yield return new Columns(
                [Row("fatigue reserve", margin.Reserve, 1, ""), Row("greatest range of σ", margin.Reserve, check.RangeMPa, " MPa"), .. HasSize ? [Row("largest dormant flaw", margin.LimitMm, 1, " mm")] : Array.Empty<string[]>()],
                ToTheRight: false,
                HasHeader: false);
        }
        string[] notes = [$"The reference stress is {Basis}.", .. Notes, "There is no safety factor in these figures. The curves are from public transcriptions, and compliance with a standard is not claimed."];
        yield return $"\n{string.Concat(notes.Select(note => $"{PlainText.Harmless(note)}\n"))}";
    }

    public JsonFields ToJson()
    {
        var fields = new JsonFields
        {
            ["crack_angle"] = subject.Aim?.ToJson(),
            ["acceptable"] = HasPassed,
            ["lr"] = Point.Lr,
            ["kr"] = Point.Kr,
            ["kr_error"] = KrError,
            ["kr_limit"] = Point.KrLimit,
            ["lr_max"] = diagram.MostLr(Material),
            ["governing"] = Margin.Governing.Name,
            ["k_mpa_sqrt_m"] = TipCriteria.GreatestNormal(Margin.Governing.PrimaryK(stressMPa) + Margin.Governing.ResidualK),
            ["eta"] = diagram.Eta(Material),
            ["reference_stress_mpa"] = Margin.Governing.ReferenceMPa(stressMPa),
            ["reference_stress_basis"] = Basis,
        };
        Add(fields, Margin, "critical_a_mm", "allowable_stress_mpa", "allowable_force_n", stressMPa);
        fields["threshold"] = Threshold is not { } check ? null
            : Add(new() { ["grows"] = !check.Margin.Holds, ["driving_mpa_sqrt_m"] = check.Driving }, check.Margin, "largest_a_mm", "allowable_range_mpa", "allowable_range_n", check.RangeMPa);
        fields["actions"] = Actions?.ToDictionary();
        fields["modes"] = HasSize ? null : Margin.Reserves.Select(entry => new JsonFields { ["name"] = entry.Site.Name, ["allowable_stress_mpa"] = entry.Factor * stressMPa });
        (fields["points"], fields["load_track"]) = (Table(HasSize ? SizeTrack : LoadTrack).ToJson(), Table(LoadTrack).ToJson());
        return fields;
    }

    public IEnumerable<ResultFile> ToFiles() =>
    [
        (".csv", Table([.. SizeTrack, .. LoadTrack]).ToCsv()),
        (".svg", DiagramPlot.Svg(diagram, Material, Point, LoadTrack.ConvertAll(step => step.At), SizeTrack.ConvertAll(step => step.At), $"{subject.Heading}: {table.CriterionName}")),
    ];

    private static IEnumerable<double> Shares() => Enumerable.Range(0, TrackSteps + 1).Select(i => (double)i / TrackSteps);

    private static string[] Row(string name, Bounded found, double scale, string unit) =>
    [
        name,
        double.IsNaN(found.Value) ? "none in the range of K" : double.IsInfinity(found.Value) ? "no limit" : $"{Prose.Number(scale * found.Value, 5)}{unit}",
        double.IsFinite(found.Least + found.Most) ? $"from {Prose.Number(scale * found.Least, 5)} to {Prose.Number(scale * found.Most, 5)} within the error of K" : "",
    ];

    private static NumberTable Table(List<TrackPoint> track)
    {
        var table = new NumberTable("a_mm", "stress_mpa", "lr", "kr", "kr_limit");
        track.ForEach(step => table.Add(step.SizeMm, step.StressMPa, step.At.Lr, step.At.Kr, step.At.KrLimit));
        return table;
    }

    private JsonFields Add(JsonFields fields, Margin margin, string size, string stress, string force, double loadMPa)
    {
        foreach (var (name, found, scale) in new[] { ("reserve_factor", margin.Reserve, 1), (stress, margin.Reserve, loadMPa), (force, margin.Reserve, loadMPa / StressMPaPerNewton ?? double.NaN), (size, margin.LimitMm, 1) })
            (fields[name], fields[$"{name}_error"]) = (scale * found.Value, Math.Abs(scale) * Math.Max(Math.Abs(found.Most - found.Value), Math.Abs(found.Value - found.Least)));
        return fields;
    }

    private sealed record TrackPoint(double SizeMm, double StressMPa, DiagramPoint At);
}
