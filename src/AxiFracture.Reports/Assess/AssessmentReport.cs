using AxiFracture.Assess;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Assess;

/// <summary>The report of <c>assess</c>.</summary>
internal sealed class AssessmentReport(AssessmentResult result, UnitSystem units) : IReport
{
    private const string Disclaimer = "The curves are from public transcriptions, and compliance with a standard is not claimed.";

    private readonly StaticFindings findings = result.Findings;

    private double StressMPa => result.GivenStressMPa;

    public string Question => result.HasSize
        ? $"Is a flaw of a = {units.Length.Text(result.GivenSizeMm, 5)} acceptable under {Load}, against fracture and plastic collapse?"
        : $"Does this joint bear {Load}, against fracture and plastic collapse?";

    public Headline Headline
    {
        get
        {
            string critical = result.CriticalLengthMm is { } size ? $" The critical crack is {units.Length.Text(size)}." : "";
            string reserve = double.IsFinite(result.ReserveFactor.Value) ? $" The reserve factor on the load is {DisplayUnit.None.Text(result.ReserveFactor)}." : "";
            string unknown = result.Kr.Error is null ? " The error of K is not known, so none is given for these." : "";
            string fatigue = result.Threshold is { } threshold ? $" Under the cyclic loading the flaw {FateOf(threshold)}." : "";
            return new(VerdictWord, $"{Verdict()}{reserve}{critical}{unknown}{fatigue}");
        }
    }

    public IEnumerable<IWorkings> Workings => [new AssessmentWorkings(result, units)];

    private string Load =>
        $"σ = {units.Stress.Text(StressMPa, 4)}{(result.StressMPaPerNewton is { } perNewton ? $", a force of {units.Force.Text(StressMPa / perNewton, 4)}" : "")}";

    private string VerdictWord => result.Passed ? "Acceptable" : "NOT acceptable";

    public IEnumerable<Block> Summary()
    {
        yield return $"{Wording.Lead(result.Subject, units)}{Verdict()}\n\n";
        yield return Wording.List(StaticRows());
        if (!result.HasSize)
        {
            var ways = findings.WaysToFail.Select(string[] (way) => [PlainText.Harmless(way.Name), units.Stress.Cell(OfFormula(way.StressMPa))]);
            yield return "\n";
            yield return new Columns([["way to fail", units.Stress.Heading("at σ")], .. ways], ToTheRight: false);
        }
        if (result.Threshold is { } threshold)
        {
            yield return $"\nUnder the cyclic loading it {FateOf(threshold)}: ΔK/(1 − αr) is {units.K.Brief(threshold.Driving)}, "
                + $"against a threshold of {units.K.Text(threshold.Threshold, 4)}.\n\n";
            yield return Wording.List(ThresholdRows(threshold));
        }
        string[] remarks = [.. findings.Contact?.Sentences ?? [], $"The reference stress is {result.Basis}.", .. result.Notes];
        yield return $"\n{Wording.Paragraph(OfWorstMoment())}{Wording.Paragraph(remarks, units)}{Wording.Paragraph([.. SafetyText.Of(result, units), Disclaimer])}";
    }

    public IEnumerable<ResultFile> Files() =>
    [
        new(".csv", CsvTable.Of([.. findings.SizeTrack.Concat(findings.LoadTrack).Select(point => point.ToFields())])),
        new(".svg", DiagramPlot.Of(findings.View, units)),
        .. FilesOfHeat(),
        .. findings.Contact is { Touches: true } contact ? [new("-contact.svg", ContactPicture.Svg(contact, units.Length))] : Array.Empty<ResultFile>(),
    ];

    private static string FateOf(ThresholdFindings threshold) => threshold.Grows switch
    {
        true => "grows",
        false => "does not grow",
        null => "may grow, since the contact of its faces is not modelled",
    };

    // What a formula gives has no numerical error, and is no more exact for that.
    private static Uncertain OfFormula(Uncertain found) => found.Error == 0 ? new(found.Value, double.NaN) : found;

    private static string[] Row(string name, Bounded found, double scale = 1, DisplayUnit? unit = null)
    {
        unit ??= DisplayUnit.None;
        var scaled = new Bounded(scale * found.Value, scale * found.Least, scale * found.Most);
        string value = found.Value switch
        {
            double.NaN => "none in the range of K",
            double.PositiveInfinity => "no limit",
            _ => unit.Brief(OfFormula(Uncertain.Of(scaled))),
        };
        bool hasBounds = double.IsFinite(found.Value + found.Least + found.Most);
        return [name, value, hasBounds ? $"from {unit.Range(scaled)} within its error" : ""];
    }

    private string Verdict()
    {
        string at = result.HasSize ? $"for a = {units.Length.Text(result.GivenSizeMm, 5)} and" : "at";
        string governing = findings.Margin.Reserves.Count > 1 ? $" It is governed by {PlainText.Harmless(findings.Margin.Governing.Name)}." : "";
        string factored = result.Safety.HasAny ? ", with its safety factors" : "";
        return $"{VerdictWord} by {result.CriterionName}, {at} σ = {units.Stress.Text(StressMPa, 4)}{factored}.{governing}";
    }

    private IEnumerable<string> OfWorstMoment()
    {
        if (findings.WorstMoment is not { Moment: var moment } worst)
            yield break;
        string when = double.IsFinite(moment.Seconds) ? $"The worst moment is at {Prose.Number(moment.Seconds, 4)} s" : "The steady state governs";
        yield return $"{when}: the tip is at {units.Temperature.After(PlainText.Fixed(units.Temperature.Of(moment.Celsius), 1))}, with a toughness of {units.K.Text(worst.Toughness, 4)}, "
            + $"and K is {units.K.Brief(worst.K)}, of which the heat gives {units.K.Brief(new(moment.K.I, worst.K.ErrorOrNaN))}.";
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
            yield return new("-time.svg", TransientPlot.Of(timed, worst, units));
        foreach (var file in new WallPlots(heat, units).Files(worstIndex))
            yield return file;
    }

    private IEnumerable<string[]> StaticRows()
    {
        var margin = findings.Margin;
        var plain = DisplayUnit.None;
        string reference = $"a reference stress of {units.Stress.Brief(OfFormula(findings.ReferenceStressMPa))}, over {units.Stress.Text(findings.UnitMPa, 4)}";
        string unknown = result.Kr.Error is null ? "with no stated error; " : "";
        yield return ["L_r", plain.Text(OfFormula(result.Lr)), reference];
        yield return ["K_r", plain.Text(OfFormula(result.Kr)), $"{unknown}the curve allows {plain.Cell(OfFormula(findings.Point.KrLimit))}"];
        yield return ["  primary", Term(findings.Terms.Primary), "of the primary load alone"];
        yield return ["  secondary", Term(findings.Terms.Secondary), "what residual and thermal stress add"];
        yield return ["  plasticity", Term(findings.Terms.Plasticity), "the interaction of those two"];
        if (result.J is { } j)
            yield return ["J", units.EnergyPerArea.Text(j), ""];
        yield return Row("reserve factor", margin.Reserve);
        yield return Row("allowable σ", margin.Reserve, StressMPa, units.Stress);
        if (result.StressMPaPerNewton is { } perNewton)
            yield return Row("allowable force", margin.Reserve, StressMPa / perNewton, units.Force);
        if (result.HasSize)
            yield return Row("critical crack", margin.LimitMm, 1 / result.Safety.Size, units.Length);
        if (result.Actions is null)
            yield break;
        foreach (var (name, value) in result.Actions)
        {
            var (bare, unit) = units.OfField(name);
            yield return [PlainText.Harmless(bare.Replace('_', ' ')), unit.Text(value, Numerals.UsualDigits), ""];
        }
    }

    // They add up to K_r, and so have its digits.
    private string Term(double value) => value == 0 ? "0" : Numerals.Of(value, OfFormula(result.Kr).ErrorOrNaN);

    private IEnumerable<string[]> ThresholdRows(ThresholdFindings threshold)
    {
        yield return Row("fatigue reserve", threshold.Margin.Reserve);
        yield return Row("greatest range of σ", threshold.Margin.Reserve, threshold.RangeMPa / result.Safety.Load, units.Stress);
        if (result.HasSize)
            yield return Row("largest dormant flaw", threshold.Margin.LimitMm, 1 / result.Safety.Size, units.Length);
    }
}
