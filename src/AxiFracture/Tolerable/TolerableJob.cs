using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Sources;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Tolerable;

/// <summary>Depth against length of the flaws that are critical now, and of those that will be after given numbers of cycles.</summary>
internal sealed class TolerableJob : IJob
{
    // A length that a refusal offers is this much inside the range, so that it still fits when rounded to three digits.
    private const double RoundingRoom = 1.01;

    public string Name => "tolerable";

    public bool TakesSafetyFactors => true;

    public Result Run(Workspace work)
    {
        var safety = SafetyTable.Apply(work);
        var table = new TolerableTable(work.Reader);
        if (table.Cycles.Count == 0)
            SafetyTable.WarnOfUnused(work, SafetyTable.Life, safety.Life, "the chart has no curve for a number of cycles");
        var source = KSources.OfCrack(work, hasLength: true);
        var rules = table.HasLife
            ? new LifeRules(work, source) { EndsAtCritical = true, GoesThrough = false, OutlastsBreak = false }
            : null;
        var assessor = Assessor.Of(work, source, rules?.Loading);
        if (assessor.StressMPa == 0 && rules is null or { Loading.IsHeatAlone: true })
            SafetyTable.WarnOfUnused(work, SafetyTable.Load, safety.Load, "there is no primary load");
        var room = new ChartRoom(source, safety.Size);
        var search = new FlawSearch(source, room, assessor, rules);

        List<TolerableFlaw[]> found = [];
        foreach (var column in Columns(table, room, source.WallMm))
        {
            work.Context.Report($"flaws {Prose.Number(column.LengthMm)} mm long");
            found.Add(search.At(column, [.. table.Cycles.Select(cycles => safety.Life * cycles)]));
        }
        TolerableCurve[] curves =
            [.. table.Cycles.Prepend(0).Select((cycles, i) => new TolerableCurve(cycles, found.ConvertAll(flaws => flaws[i].AsMeasured(safety.Size))))];

        var sizes = found.SelectMany(flaws => flaws).Where(flaw => flaw.Limit != FlawLimit.None).Select(flaw => flaw.Size).ToList();
        work.Warn(RangeWarnings.OfAll(source.FitRanges, [.. sizes.Select(size => size.Ellipse)]));
        if (search.HasArrest && room.StartsAtSharpCorner)
            work.Warn(FrontField.ArrestNotShown);
        var now = found.Select(flaws => flaws[0]).Where(flaw => flaw.Limit != FlawLimit.None).ToList();
        var example = now.Find(flaw => flaw.Limit == FlawLimit.Critical) ?? now.LastOrDefault();
        var portrait = source.PortraitOf(example?.Size ?? new(double.NaN));
        return new TolerableResult(work.Provenance(Name, model: null, portrait), source.Joint.Subject, room.Measures, curves)
        {
            StressMPa = assessor.StressMPa / safety.Load,
            Safety = safety,
            Diagram = assessor.Diagram,
            HasSecondary = work.Case.Has(StressTable.Residual) || work.Case.Has(ThermalTable.Name),
            Example = example is null ? null : assessor.ViewThrough([example.Size]),
            Notes = [.. source.Notes, .. UnusedKeyNotes(work.Case)],
        };
    }

    // The usual lengths are those that fit. A length that the case gives must fit.
    private static List<FlawColumn> Columns(TolerableTable table, ChartRoom room, double wallMm)
    {
        List<FlawColumn> columns = [];
        foreach (double lengthMm in table.LengthsMm(wallMm))
        {
            if (room.ColumnAt(lengthMm) is { } column)
                columns.Add(column);
            else if (table.HasLengths)
                throw Refusal(lengthMm, room, wallMm);
        }
        return columns.Count > 0
            ? columns
            : throw new InputException(TolerableTable.LengthsKey, "is missing, and this joint has no K at any of the usual lengths. Give some.");
    }

    private static InputException Refusal(double lengthMm, ChartRoom room, double wallMm)
    {
        string problem = $"has {Prose.Number(lengthMm)} mm, and no flaw of that length has a K in this joint.";
        double fittingMm = TolerableTable.UsualLengthsMm(wallMm).FirstOrDefault(usualMm => room.ColumnAt(usualMm) is not null);
        if (fittingMm == 0)
            return new(TolerableTable.LengthsKey, $"{problem} Remove it.");

        double nearestMm = room.NearestLengthMm(lengthMm, fittingMm);
        string offer = nearestMm < lengthMm
            ? $"up to {Prose.Number(nearestMm / RoundingRoom, 3)}"
            : $"from {Prose.Number(nearestMm * RoundingRoom, 3)}";
        return new(TolerableTable.LengthsKey, $"{problem} Lengths {offer} mm fit.");
    }

    private static string[] UnusedKeyNotes(Case input)
    {
        string[] unused = [.. LifeTable.KeysOfStartAndEnd.Where(input.Has)];
        return unused.Length == 0 ? [] : [$"The chart has its own sizes, and its own end to each life, so it does not use {string.Join(", ", unused)}."];
    }
}
