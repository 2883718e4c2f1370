using AxiFracture.Assess;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Assess;

/// <summary>The report of <c>assess</c>.</summary>
internal sealed class AssessmentReport(AssessmentResult result) : IReport
{
    private const string Disclaimer = "The curves are from public transcriptions, and compliance with a standard is not claimed.";

    private readonly StaticFindings findings = result.Findings;

    private double StressMPa => result.GivenStressMPa;

    public Headline Headline
    {
        get
        {
            string[] reserve = Row("reserve factor", findings.Margin.Reserve);
            string found = string.Join(", ", reserve[1..].Where(cell => cell.Length > 0));
            return new(VerdictWord, $"{Verdict()} Reserve factor: {found}.");
        }
    }

    private string VerdictWord => result.Passed ? "Acceptable" : "NOT acceptable";

    public IEnumerable<Block> Summary()
    {
        yield return $"{Wording.Lead(result.Subject)}{Verdict()}\n\n";
        yield return Wording.List(StaticRows());
        if (!result.HasSize)
        {
            var ways = findings.WaysToFail.Select(string[] (way) => [PlainText.Harmless(way.Name), Shown(way.StressMPa.Value)]);
            yield return "\n";
            yield return new Columns([["way to fail", "at σ (MPa)"], .. ways], ToTheRight: false);
        }
        if (result.Threshold is { } threshold)
        {
            string fate = threshold.Grows switch
            {
                true => "grows",
                false => "does not grow",
                null => "may grow, since the contact of its faces is not modelled",
            };
            yield return $"\nUnder the cyclic loading it {fate}: ΔK/(1 − αr) is {Prose.Number(threshold.Driving.Value, 4)} MPa√m, "
                + $"against a threshold of {Prose.Number(threshold.Threshold, 4)}.\n\n";
            yield return Wording.List(ThresholdRows(threshold));
        }
        string[] found = [.. OfWorstMoment(), .. findings.Contact?.Sentences ?? []];
        yield return $"\n{Wording.Paragraph([.. found, $"The reference stress is {result.Basis}.", .. result.Notes, .. SafetyText.Of(result), Disclaimer])}";
    }

    public IEnumerable<ResultFile> Files() =>
    [
        new(".csv", CsvTable.Of([.. findings.SizeTrack.Concat(findings.LoadTrack).Select(point => point.ToFields())])),
        new(".svg", DiagramPlot.Of(findings.View, $"{result.Subject.Heading}: {result.CriterionName}")),
        .. FilesOfHeat(),
        .. findings.Contact is { Touches: true } contact ? [new("-contact.svg", ContactPicture.Svg(contact, result.Subject.Heading))] : Array.Empty<ResultFile>(),
    ];

    private static string Shown(double value) => Prose.Number(value, 5);

    private static string[] Row(string name, Bounded found, double scale = 1, string unit = "")
    {
        string value = found.Value switch
        {
            double.NaN => "none in the range of K",
            double.PositiveInfinity => "no limit",
            _ => $"{Shown(scale * found.Value)}{unit}",
        };
        bool hasBounds = double.IsFinite(found.Least + found.Most);
        return [name, value, hasBounds ? $"from {Shown(scale * found.Least)} to {Shown(scale * found.Most)} within the error of K" : ""];
    }

    private string Verdict()
    {
        string at = result.HasSize ? $"for a = {Prose.Number(result.GivenSizeMm)} mm and" : "at";
        string governing = findings.Margin.Reserves.Count > 1 ? $" It is governed by {PlainText.Harmless(findings.Margin.Governing.Name)}." : "";
        string factored = result.Safety.HasAny ? ", with the safety factors below" : "";
        return $"{VerdictWord} by {result.CriterionName}, {at} σ = {Prose.Number(StressMPa)} MPa{factored}.{governing}";
    }

    private IEnumerable<string> OfWorstMoment()
    {
        if (findings.WorstMoment is not { Moment: var moment } worst)
            yield break;
        string when = double.IsFinite(moment.Seconds) ? $"The worst moment is at {Prose.Number(moment.Seconds, 4)} s" : "The steady state governs";
        yield return $"{when}: the tip is at {PlainText.Fixed(moment.Celsius, 1)} °C, with a toughness of {Prose.Number(worst.Toughness, 4)} MPa√m, "
            + $"and K is {Prose.Number(worst.K.Value, 4)}, of which the heat gives {Prose.Number(moment.K.I, 4)}.";
        yield return "The thermal stress is secondary: it is not in L_r, and the reserve factor does not scale it.";
    }

    private IEnumerable<ResultFile> FilesOfHeat()
    {
        if (result.Heat is not { } heat || findings.WorstMoment is not { } worst)
            yield break;
        yield return new("-thermal.csv", CsvTable.Of([.. findings.OverTime.Select(moment => moment.ToFields())]));
        int worstIndex = Array.IndexOf(heat.Seconds, worst.Moment.Seconds);
        int shown = Math.Max(WallPlots.Unsettled(heat), worstIndex + 1);
        List<AssessedMoment> timed = [.. findings.OverTime.Take(shown).Where(moment => double.IsFinite(moment.Moment.Seconds))];
        if (timed.Count > 1)
            yield return new("-time.svg", TransientPlot.Of(timed, worst, result.Subject.Heading));
        foreach (var file in new WallPlots(heat, result.Subject.Heading).Files(worstIndex))
            yield return file;
    }

    private IEnumerable<string[]> StaticRows()
    {
        var margin = findings.Margin;
        string krError = result.Kr.Error is { } error ? $"± {Prose.Number(error, 2)}" : "with no stated error";
        yield return ["L_r", Shown(result.Lr.Value), $"a reference stress of {Shown(findings.ReferenceStressMPa.Value)} MPa, over {Shown(findings.UnitMPa)} MPa"];
        yield return ["K_r", Shown(result.Kr.Value), $"{krError}; the curve allows {Shown(findings.Point.KrLimit.Value)}"];
        yield return ["  primary", Shown(findings.Terms.Primary), "of the primary load alone"];
        yield return ["  secondary", Shown(findings.Terms.Secondary), "what residual and thermal stress add"];
        yield return ["  plasticity", Shown(findings.Terms.Plasticity), "the interaction of those two"];
        if (result.J is { } j)
            yield return ["J", $"{Shown(j.Value)} N/mm", j.Error is { } ofJ ? $"± {Prose.Number(ofJ, 2)}" : ""];
        yield return Row("reserve factor", margin.Reserve);
        yield return Row("allowable σ", margin.Reserve, StressMPa, " MPa");
        if (result.StressMPaPerNewton is { } perNewton)
            yield return Row("allowable force", margin.Reserve, StressMPa / perNewton, " N");
        if (result.HasSize)
            yield return Row("critical crack", margin.LimitMm, 1 / result.Safety.Size, " mm");
        if (result.Actions is null)
            yield break;
        foreach (var (name, value) in result.Actions)
            yield return [PlainText.Harmless(name), Shown(value), ""];
    }

    private IEnumerable<string[]> ThresholdRows(ThresholdFindings threshold)
    {
        yield return Row("fatigue reserve", threshold.Margin.Reserve);
        yield return Row("greatest range of σ", threshold.Margin.Reserve, threshold.RangeMPa / result.Safety.Load, " MPa");
        if (result.HasSize)
            yield return Row("largest dormant flaw", threshold.Margin.LimitMm, 1 / result.Safety.Size, " mm");
    }
}
