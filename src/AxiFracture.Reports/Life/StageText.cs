using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Life;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Reports.Life;

/// <summary>What the report of a life says of its stages, and of leak before break.</summary>
internal static class StageText
{
    private const int RowsOfStage = 4;

    // The size at the end of a stage is seldom known better.
    private const int SizeDigits = 3;

    public static Columns Table(LifeResult result, UnitSystem units)
    {
        var length = units.Length;
        List<string[]> rows = [["stage", "cycles", length.Heading("from s"), length.Heading("to s"), length.Heading("c"), units.K.Heading("ΔK"), "ΔK nearest", "ΔK ends"]];
        foreach (var ofStage in result.Points.GroupBy(point => point.Stage.Number, (_, points) => points.ToList()))
        {
            var shown = Enumerable.Range(0, RowsOfStage).Select(row => ofStage[row * (ofStage.Count - 1) / (RowsOfStage - 1)]);
            rows.AddRange(shown.Distinct().Select(point => Row(point, units)));
        }
        return new(rows, ToTheRight: true);
    }

    /// <summary>A crack in words, to follow "from" or "to".</summary>
    public static string Crack(CrackFrame frame, CrackSize crack, DisplayUnit unit)
    {
        var (fromMm, toMm) = frame.Span(crack);
        double lengthMm = 2 * frame.HalfLengthMm(crack);
        string length = double.IsNaN(lengthMm) ? "" : $" and {unit.Text(lengthMm, SizeDigits)} long";
        string side = frame.OpensAt == Side.Near ? "" : " from the far side";
        return frame.Kind switch
        {
            CrackKind.Buried => $"a buried flaw between s = {unit.Number(fromMm, SizeDigits)} and {unit.Text(toMm, SizeDigits)}{length.Replace(" and", ",")}",
            CrackKind.BrokenThrough => $"a through crack {unit.Text(lengthMm, SizeDigits)} long",
            _ => $"{(frame.Kind == CrackKind.Edge ? "an" : "a")} {frame.KindName} crack{side}, {unit.Text(toMm - fromMm, SizeDigits)} deep{length}",
        };
    }

    public static IEnumerable<string> OfStages(StagedLife life, DisplayUnit unit)
    {
        foreach (var stage in life.Stages)
        {
            if (stage.Loss is not { } loss)
                continue;
            string ligament = stage.Frame.Kind == CrackKind.Buried && loss.Side == Side.Near ? "near" : "far";
            string thin = stage.Frame.Kind == CrackKind.Buried ? "is too thin" : "is down to a tenth of the wall";
            string fate = loss.Cause switch { LossCause.Thin => thin, LossCause.Yield => "yields", _ => "breaks" };
            string lead = $"At cycle {DisplayUnit.None.Cell(stage.Cycles!)} the {stage.Frame.KindName} crack's {ligament} ligament {fate}";
            var next = life.Stages.ElementAtOrDefault(stage.Number);
            yield return next is null ? $"{lead}." : $"{lead}, and it is redrawn as {Crack(next.Frame, next.Life.Problem.Initial, unit)}: {RuleOf(next)}.";
        }
    }

    public static IEnumerable<string> OfLeak(LeakBeforeBreak leak, DisplayUnit unit)
    {
        if (leak.BreakthroughLengthMm is not { } first)
        {
            yield return leak.LeaksFirst == false ? "No leak before break: the crack fails before it is through the wall." : "The crack does not get through the wall.";
            yield break;
        }
        string verdict = leak.LeaksFirst switch { true => "Leak before break", false => "No leak before break", null => "Leak before break is not shown" };
        string critical = leak.CriticalLengthMm is { } length
            ? $", and is critical at {unit.Text(length)}, a ratio of {DisplayUnit.None.Cell(leak.Ratio!)}"
            : "";
        yield return $"{verdict}: the crack is {unit.Text(first)} long when it breaks through{critical}.";
        if (leak is { LeaksFirst: true, Cycles: { } cycles })
            yield return $"{DisplayUnit.None.Cell(cycles)} cycles lie between the two. Whether the leak can be found in that time is not assessed.";
    }

    private static string RuleOf(LifeStage stage) => stage.Frame.Kind switch
    {
        CrackKind.BrokenThrough => "2c + t, after BS 7910",
        CrackKind.Surface => "2a + p by 2c + 2a + p, after BS 7910",
        _ => "2a + p, after BS 7910",
    };

    private static string[] Row(GrowthPoint point, UnitSystem units) =>
    [
        point.Stage.Frame.KindName,
        DisplayUnit.None.Cell(point.Cycles),
        units.Length.Digits(point.Span.FromMm),
        units.Length.Digits(point.Span.ToMm),
        point.HalfLengthMm is { } c ? LifeReport.HalfLength(c, units.Length) : "-",
        .. new[] { point.DeltaK, point.NearDeltaK, point.SurfaceDeltaK }.Select(range => range is null ? "-" : units.K.Cell(range)),
    ];
}
