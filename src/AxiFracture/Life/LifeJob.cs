using AxiFracture.Cases;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Results;

namespace AxiFracture.Life;

/// <summary>The count of cycles that one sample lasts.</summary>
/// <param name="Cycles">Infinite if its crack arrests.</param>
/// <param name="Stop">Why its last stage ended; null if its crack arrests.</param>
internal sealed record SampledLife(double Cycles, LifeStop? Stop)
{
    /// <summary>True if it ended where K is known no further.</summary>
    public bool IsCutShort => Stop == LifeStop.EndOfRange;

    public bool EndsInFailure => Stop is LifeStop.Critical or LifeStop.Toughness;
}

/// <summary>Cycles from an initial to a final crack.</summary>
internal sealed class LifeJob : ICurveJob
{
    public string Name => "life";

    public bool TakesSafetyFactors => true;

    public SweepLayout Layout => new()
    {
        Scalars = ["cycles", "cycles_least", "cycles_most", "stop", "final_a_mm"],
        OptionalScalars = ["final_c_mm", "yield_cycles", "stopped_by", "leak_before_break.ratio", "leak_before_break.cycles", FactoredLife.CyclesPath, SafetyFactors.ListPath],
        Across = new("cycles", "Cycles, N"),
        Up = new("a_mm", "Crack length, a"),
        Outcomes = [new("cycles", "Life (cycles)"), new(FactoredLife.CyclesPath, "Factored life (cycles)")],
    };

    /// <summary>The factored life alone, with no bounds and no curve, and to about 1e-4.</summary>
    public static SampledLife Sample(Workspace work) => FactoredLife.Of(new PosedLife(work).First.RoughLife(), work.Reader.Safety);

    public Result Run(Workspace work)
    {
        var posed = new PosedLife(work);
        var (rules, source, solved, problem, _) = posed.First;
        var run = new StageRun(posed.First, watchesYield: true);
        var leak = rules.GoesThrough ? LeakBeforeBreak.Of(run, rules) : null;
        work.Warn([.. run.Warnings, .. YieldCautions.Of(run), .. leak?.Warnings ?? []]);
        FactoredLife.Warn(work, run);

        var last = run.Life.Last.Life;
        if (rules.Law.Table.Grade is { } grade && last.Stop == LifeStop.Toughness && double.IsInfinity(last.Problem.Toughness))
            work.Warn(grade.NoToughnessWarning);
        var setting = new LifeSetting
        {
            LawId = rules.Law.Table.Id,
            Preset = rules.Law.Table.Preset,
            GradeOfLaw = rules.Law.Table.Grade?.Entry.Name,
            DriverName = rules.Table.DriverName,
            RetardationName = rules.Table.RetardationName,
            Loading = rules.Loading,
            Path = posed.Path,
            GivenInitiationCycles = problem.InitiationCycles,
            HasSteadyK = solved.Field.HasSteadyK,
            InitialK = solved.Field.At(problem.Initial),
            LigamentMm = run.LigamentMm,
            Site = solved.Field.Site,
            VolumeMm3 = source.VolumeMm3,
            Diagram = last.Stop == LifeStop.Critical ? run.Posed.Last().Assessor!.ViewThrough(last.Sizes) : null,
            Yield = run.Yield,
            StoppedAtYield = run.StoppedAtYield,
            Contact = ContactOf(posed.First),
            Heat = source.SearchedHeat,
            Notes = [.. source.Notes, .. run.Posed.SelectMany(stage => stage.Solved.GrowthNotes).Distinct(), .. YieldNotes(posed)],
        };
        var provenance = work.Provenance(Name, ModelOf(run), source.PortraitOf(problem.Initial));
        return new LifeResult(provenance, source.Joint.Subject, run.Life, setting) { Leak = leak, Safety = work.Reader.Safety };
    }

    private static string[] YieldNotes(PosedLife posed) => posed.First.Watch is not null && double.IsNaN(posed.Rules.Strength.YieldMPa)
        ? ["No ligament is checked for yield, since material.yield_strength is not given."]
        : [];

    // Under the cycle with the widest range, as the tip that it opens most sees it.
    private static FaceContact? ContactOf(PosedStage stage)
    {
        var initial = stage.Problem.Initial;
        if (!stage.Solved.MayTouch)
            return null;
        var tips = stage.Solved.Field.At(initial);
        if (tips[0].Extras?.Contact is not { } contact)
            return null;
        var widest = stage.Problem.Loading.MaxBy(cycle => cycle.MaxMPa - cycle.MinMPa);
        var ends = tips.Select(tip => CycleEnds.Of(tip.UnderStress(1), tip.Steady, tip.Extras!, widest)).MaxBy(atTip => atTip.Open.I);
        return new(
            stage.Source.FromMouth(initial),
            [
                new("shut_at_peak", "with the initial crack at the peak of its cycle", contact.ShutParts(ends.OpenState)),
                new("shut_at_trough", "with the initial crack at the trough of its cycle", contact.ShutParts(ends.ShutState)),
            ]);
    }

    // A crack with a shape is drawn as it was at the end of the first stage.
    private static Model? ModelOf(StageRun run)
    {
        var model = run.Posed.First().Solved.Model;
        return model is { HasShape: true } ? Model.Of(model.Body, run.Life.Stages[0].Life.Final.Size) : model;
    }
}
