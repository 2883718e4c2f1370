using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Reports.Assess;
using AxiFracture.Reports.Figures;
using AxiFracture.Reports.Paths;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Reports.Life;

/// <summary>The report of <c>life</c>.</summary>
internal sealed class LifeReport(LifeResult result, UnitSystem units) : IReport
{
    private const int RowsInText = 10;

    private readonly LifeSetting setting = result.Setting;
    private readonly LifeProblem problem = result.Life.Problem;
    private readonly LoadingTable loading = result.Setting.Loading;

    public string Question => $"How many cycles does a crack last from {Start.TrimEnd(',')}, under {Loading}?";

    public Headline Headline
    {
        get
        {
            string answer = result switch
            {
                { Cycles: { } cycles } => $"{DisplayUnit.None.Text(cycles)} cycles",
                { LeastCycles: not null } => "May not arrest",
                _ => "The crack arrests",
            };
            string[] leak = result.Leak is { } found ? [.. StageText.OfLeak(found, units.Length)] : [];
            string[] afterLeak = result.Life.Stages.Any(stage => stage.Frame.Kind == CrackKind.BrokenThrough) ? ["The life includes the cycles after the leak."] : [];
            string[] factored = [.. SafetyText.Of(result).TakeLast(1)];
            return new(answer, string.Join(' ', [Verdict(), Bounds(), .. afterLeak, .. leak, .. factored]));
        }
    }

    public IEnumerable<IWorkings> Workings => [new LifeWorkings(result, units), .. setting.Path is { } path ? new PathReport(path, units).Workings : []];

    private string Loading => loading.IsHeatAlone || result.Safety.HasAny
        ? "the loading of the input"
        : $"{(loading.Cycles.Length > 1 ? "a spectrum" : "cycles")} of σ from {units.Stress.Number(loading.ExtremesMPa[1], 4)} to {units.Stress.Text(loading.ExtremesMPa[0], 4)}";

    private bool HasShape => !problem.Initial.RunsRightAcross;

    private string Start => result.Life.IsStaged
        ? $"{StageText.Crack(result.Life.Stages[0].Frame, problem.Initial, units.Length)},"
        : $"a = {units.Length.Text(problem.InitialMm, 5)}";

    /// <summary>One that was given keeps the digits of its neighbours.</summary>
    public static string HalfLength(Uncertain c, DisplayUnit unit) =>
        c.ErrorOrNaN > 1e-4 * c.Value ? unit.Cell(c) : unit.Digits(c.Value);

    public IEnumerable<Block> Summary()
    {
        string sentences = Wording.Paragraph([.. OfLife(), .. SafetyText.Of(result), .. OfMethod(), .. OfLoading()]);
        return [$"{Wording.Lead(result.Subject, units)}\n", result.Life.IsStaged ? StageText.Table(result, units) : Table(), $"\n{sentences}"];
    }

    public IEnumerable<ResultFile> Files()
    {
        List<ResultFile> files = [new(".csv", CsvTable.Of(result.PointRows())), .. result.Life.IsStaged ? PlotsOfStages() : Plots()];
        if (setting.Diagram is { } diagram)
            files.Add(new("-diagram.svg", DiagramPlot.Of(diagram, units)));
        if (setting.Heat is { } heat)
            files.AddRange(new WallPlots(heat, units).Files(heat.Greatest));
        if (setting.Contact is { Touches: true } contact)
            files.Add(new("-contact.svg", ContactPicture.Svg(contact, units.Length)));
        if (setting.Path is { } path)
            files.AddRange(new PathReport(path, units).Files().Select(file => file.Within("-path")));
        return files;
    }

    private string[] Row(GrowthPoint point)
    {
        string[] shape = point.HalfLengthMm is { } c
            ? [HalfLength(c, units.Length), PlainText.Digits(point.LengthMm / c.Value, 3), units.K.Cell(point.SurfaceDeltaK!)]
            : [];
        return
        [
            DisplayUnit.None.Cell(point.Cycles),
            units.Length.Digits(point.LengthMm),
            units.K.Cell(point.DeltaK),
            units.K.Cell(point.KMax),
            double.IsFinite(point.MetresPerCycle.Value) ? units.Rate.Cell(point.MetresPerCycle) : "breaks",
            .. shape,
        ];
    }

    private Columns Table()
    {
        string[] ofShape = HasShape ? [units.Length.Heading("c"), "a/c", $"ΔK {FrontNames.Of(setting.Site).EndOfCInHeading}"] : [];
        List<string[]> rows = [["cycles", units.Length.Heading("a"), units.K.Heading("ΔK"), units.K.Heading("K_max"), units.Rate.Heading("da/dN"), .. ofShape]];
        int stride = Math.Max(1, result.Points.Count / RowsInText);
        rows.AddRange(result.Points.Where((_, i) => i % stride == 0 || i == result.Points.Count - 1).Select(Row));
        return new(rows, ToTheRight: true);
    }

    private IEnumerable<ResultFile> Plots()
    {
        yield return new("-growth.svg", GrowthPlots.Length(result, units));
        yield return new("-rate.svg", GrowthPlots.Rate(result, units));
        if (!HasShape)
            yield break;
        yield return new("-fronts.svg", ShapePlots.Fronts(result, units.Length));
        yield return new("-aspect.svg", ShapePlots.Aspect(result));
        yield return new("-k.svg", ShapePlots.Intensity(result, units));
    }

    private IEnumerable<ResultFile> PlotsOfStages()
    {
        var plots = new StagePlots(result, units);
        yield return new("-growth.svg", plots.Extent());
        if (HasShape)
        {
            yield return new("-length.svg", plots.Length());
            yield return new("-fronts.svg", StageFronts.Svg(result, units.Length));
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
                ? $"Of those, {Numerals.Of(initiation, cycles.ErrorOrNaN)} form the initial crack, and {Numerals.Of(cycles.Value - initiation, cycles.ErrorOrNaN)} grow it."
                : "The initial crack may never form.";
        }
        yield return Bounds();
        var ofLeak = result.Leak is { } leak ? StageText.OfLeak(leak, units.Length) : [];
        foreach (string sentence in StageText.OfStages(result.Life, units.Length).Concat(ofLeak))
            yield return sentence;
    }

    private string Verdict()
    {
        string withLength = result.FinalHalfLengthMm is { } c ? $" with c = {Size(c)}" : "";
        string at = result.Life is { IsStaged: true, Last: var last }
            ? StageText.Crack(last.Frame, last.Life.Final.Size, units.Length)
            : Size(result.FinalLengthMm) + withLength;
        if (result.Cycles is not { } cycles)
            return $"No failure: from {Start.TrimEnd(',')}, the crack arrests below the threshold at {at}.";

        string passes = loading.Cycles.Length > 1 ? $", or {DisplayUnit.None.Cell(result.Passes!)} passes of the loading," : "";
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
        return $"Life: {DisplayUnit.None.Cell(cycles)} cycles{passes} from {Start} to {at}, {reason}.";
    }

    private string Bounds()
    {
        if (result.Life.KError is not { } error)
            return "The error of K is unknown, so no range is given for the life.";
        string lead = $"K may be out by {Prose.Percent(error)} at its worst";
        if (result.LeastCycles is not { } least)
            return $"{lead}, and the crack arrests either way.";
        if (result is { MostCycles: { } most, Cycles: { } cycles })
            return $"{lead}. With the error at each size, the life is between {Numerals.Range(least, most, cycles.Value).Replace(" to ", " and ")} cycles.";
        return $"{lead}. With the error at each size, the life is between {Numerals.AtLeast(least)} cycles and arrest.";
    }

    private string Size(Uncertain sizeMm) => sizeMm.Error == 0 ? units.Length.Text(sizeMm.Value, Numerals.UsualDigits) : units.Length.Brief(sizeMm);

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
            yield return units.Restate(note);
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
            yield return $"The loading's σ runs from {units.Stress.Number(leastMPa, 4)} to {units.Stress.Text(mostMPa, 4)}.";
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
