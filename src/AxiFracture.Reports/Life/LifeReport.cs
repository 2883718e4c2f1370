using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Paths;

namespace AxiFracture.Reports.Life;

/// <summary>The report of <c>life</c>.</summary>
internal sealed class LifeReport(LifeResult result) : IReport
{
    private const int RowsInText = 10;

    private readonly LifeSetting setting = result.Setting;
    private readonly LifeProblem problem = result.Life.Problem;
    private readonly LoadingTable loading = result.Setting.Loading;

    public Headline Headline => new(
        result switch
        {
            { Cycles: { } cycles } => $"{Count(cycles.Value)} cycles",
            { LeastCycles: not null } => "May not arrest",
            _ => "The crack arrests",
        },
        $"{Verdict()} {Bounds()}");

    private bool HasShape => !problem.Initial.RunsRightAcross;

    /// <summary>Whole cycles, where that is neither too few digits nor too many.</summary>
    public static string Count(double cycles) => cycles is >= 100 and < 1e12 ? PlainText.Fixed(cycles, 0) : Prose.Number(cycles, 4);

    public IEnumerable<Block> Summary()
    {
        string[] sentences = [.. OfLife(), .. SafetyText.Of(result), .. OfMethod(), .. OfLoading()];
        return [$"{Wording.Lead(result.Subject)}\n", result.Life.IsStaged ? StageText.Table(result) : Table(), $"\n{Wording.Paragraph(sentences)}"];
    }

    public IEnumerable<ResultFile> Files()
    {
        List<ResultFile> files = [new(".csv", CsvTable.Of(result.PointRows())), .. result.Life.IsStaged ? PlotsOfStages() : Plots()];
        if (setting.Diagram is { } diagram)
            files.Add(new("-diagram.svg", DiagramPlot.Of(diagram, result.Subject.Heading)));
        if (setting.Heat is { } heat)
            files.AddRange(new WallPlots(heat, result.Subject.Heading).Files(heat.Greatest));
        if (setting.Contact is { Touches: true } contact)
            files.Add(new("-contact.svg", ContactPicture.Svg(contact, result.Subject.Heading)));
        if (setting.Path is { } path)
            files.AddRange(new PathReport(path).Files().Select(file => file.Within("-path")));
        return files;
    }

    private static string[] Row(GrowthPoint point)
    {
        double rate = point.MetresPerCycle.Value;
        double[] shape = point.HalfLengthMm is { Value: var c } ? [c, point.LengthMm / c, point.SurfaceDeltaK!.Value] : [];
        return
        [
            Count(point.Cycles.Value),
            PlainText.Digits(point.LengthMm, 4),
            PlainText.Digits(point.DeltaK.Value, 4),
            PlainText.Digits(point.KMax.Value, 4),
            double.IsFinite(rate) ? Prose.Number(rate, 4) : "breaks",
            .. shape.Select(value => PlainText.Digits(value, 4)),
        ];
    }

    private Columns Table()
    {
        string[] ofShape = HasShape ? ["c (mm)", "a/c", $"ΔK {FrontNames.Of(setting.Site).EndOfCInHeading}"] : [];
        List<string[]> rows = [["cycles", "a (mm)", "ΔK (MPa√m)", "K_max (MPa√m)", "da/dN (m/cycle)", .. ofShape]];
        int stride = Math.Max(1, result.Points.Count / RowsInText);
        rows.AddRange(result.Points.Where((_, i) => i % stride == 0 || i == result.Points.Count - 1).Select(Row));
        return new(rows, ToTheRight: true);
    }

    private IEnumerable<ResultFile> Plots()
    {
        yield return new("-growth.svg", GrowthPlots.Length(result));
        yield return new("-rate.svg", GrowthPlots.Rate(result));
        if (!HasShape)
            yield break;
        yield return new("-fronts.svg", ShapePlots.Fronts(result));
        yield return new("-aspect.svg", ShapePlots.Aspect(result));
        yield return new("-k.svg", ShapePlots.Intensity(result));
    }

    private IEnumerable<ResultFile> PlotsOfStages()
    {
        var plots = new StagePlots(result);
        yield return new("-growth.svg", plots.Extent());
        if (HasShape)
        {
            yield return new("-length.svg", plots.Length());
            yield return new("-fronts.svg", StageFronts.Svg(result));
        }
        yield return new("-k.svg", plots.Intensity());
        yield return new("-rate.svg", plots.Rate());
    }

    private IEnumerable<string> OfLife()
    {
        yield return Verdict();
        double initiation = problem.InitiationCycles;
        if (initiation > 0)
        {
            yield return result.Cycles is { } cycles
                ? $"Of those, {Count(initiation)} form the initial crack, and {Count(cycles.Value - initiation)} grow it."
                : "The initial crack may never form.";
        }
        yield return Bounds();
        foreach (string sentence in StageText.OfStages(result.Life).Concat(result.Leak is { } leak ? StageText.OfLeak(leak) : []))
            yield return sentence;
    }

    private string Verdict()
    {
        string from = $"from a = {Prose.Number(problem.InitialMm)} mm";
        string withLength = result.FinalHalfLengthMm is { } c ? $" with c = {Prose.Number(c.Value)} mm" : "";
        string at = $"{Prose.Number(result.FinalLengthMm.Value)} mm{withLength}";
        if (result.Life is { IsStaged: true, Last: var last })
        {
            from = $"from {StageText.Crack(result.Life.Stages[0].Frame, problem.Initial)},";
            at = StageText.Crack(last.Frame, last.Life.Final.Size);
        }
        if (result.Cycles is not { } cycles)
            return $"No failure: {from.TrimEnd(',')}, the crack arrests below the threshold at {at}.";

        string passes = loading.Cycles.Length > 1 ? $", or {Prose.Number(result.Passes!.Value)} passes of the loading," : "";
        string reason = result.Life.Stop switch
        {
            _ when setting.StoppedAtYield => "where the section yields",
            LifeStop.FinalSize => "the final size",
            LifeStop.Toughness => "where K_max reaches the toughness",
            LifeStop.Breakthrough when setting.Site == CrackSite.HoleBore => "where it reaches both faces of the plate",
            LifeStop.Breakthrough => "where it breaks through the wall",
            LifeStop.Critical => "the critical crack of the assessment",
            _ => result.Life.Obstacle switch
            {
                "contact" => "where it seems to arrest. It may grow on, since the contact of its faces is not modelled",
                "far-wall" => "where it is about to break the far wall",
                "axis" => "where it is about to reach the axis",
                "ligament" => "where a ligament is gone",
                "girth" => "where it runs nearly all round",
                "width" => "where it runs nearly across the width",
                _ => "the end of the range in which K is known",
            },
        };
        return $"Life: {Count(cycles.Value)} cycles{passes} {from} to {at}, {reason}.";
    }

    private string Bounds()
    {
        if (result.Life.KError is not { } error)
            return "The source of K states no error, so the life has no bounds.";
        string lead = $"K may be out by {Prose.Percent(error)}";
        if (result.LeastCycles is not { } least)
            return $"{lead}, and the crack arrests either way.";
        string most = result.MostCycles is { } longest ? $"{Count(longest)} cycles" : "arrest";
        return $"{lead}, which puts the life between {Count(least)} and {most}.";
    }

    private IEnumerable<string> OfMethod()
    {
        string where = setting.Path is null ? "" : " along the curved path";
        string how = problem.IsCycleByCycle ? $"cycle by cycle, with retardation: {setting.RetardationName}" : "integrated, with no retardation";
        yield return $"Law: {setting.LawId}, driven by {setting.DriverName}{where}; {how}.";
        if (HasShape)
        {
            yield return problem.Shape switch
            {
                ShapeRule.Free => "Depth and length grow separately.",
                ShapeRule.FixedLength => "The crack's length is held.",
                _ => "The crack's aspect ratio is held.",
            };
        }
        if (setting.HasSteadyK && setting.Contact is null)
            yield return "The K of residual and steady stress adds to K_max and K_min.";
        foreach (string note in setting.Notes.Concat(setting.Contact?.Sentences ?? []))
            yield return note;
        if (setting.GradeOfLaw is { } grade)
            yield return $"The growth law is that of the grade {grade}.";
        if (setting.Preset is { } preset)
            yield return $"Preset {preset.Name}: {preset.Source} {preset.Checked}";
    }

    private IEnumerable<string> OfLoading()
    {
        yield return loading.IgnoresCompression
            ? "Compression is ignored: K_min is clipped at zero."
            : "Compression counts in full: ΔK = K_max − K_min, while K_max is positive.";
        if (loading.Cycles.Length > 1 || loading.Rainflow is not null)
        {
            double leastMPa = loading.Cycles.Min(cycle => cycle.MinMPa);
            double mostMPa = loading.Cycles.Max(cycle => cycle.MaxMPa);
            yield return $"The loading's σ runs from {Prose.Number(leastMPa)} to {Prose.Number(mostMPa)} MPa.";
        }
        if (loading.Rainflow is not { } count)
            yield break;
        string fate = loading.ResidueRule switch
        {
            "repeat" => "close against the next pass",
            "drop" => "are dropped",
            _ => "count as half cycles",
        };
        yield return $"Rainflow count: {count.ClosedCycles} closed cycles, and {count.ResiduePoints} residue points, which {fate}.";
    }
}
