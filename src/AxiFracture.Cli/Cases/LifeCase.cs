using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;
using AxiFracture.Life;
using AxiFracture.Reports.Paths;
using AxiFracture.Sources;

namespace AxiFracture.Cli.Cases;

/// <summary>The crack, law and loading of a case, posed as a life.</summary>
internal sealed class LifeCase
{
    // With no final crack, a drawn joint is calibrated this far through what is left of its ligament.
    private const double UsualReach = 0.95;

    private readonly GrowthRate rate;
    private readonly AssessmentCase? critical;
    private readonly bool isSample;

    public LifeCase(CaseReader file, Workspace work)
    {
        Crack = new(file, work, isSurface: file.Case.Peek(LifeTable.HalfLengthKey) is not null);
        var table = file.Open(LifeTable.Name);
        if (Crack.Joint.Connection is { StartingCrack: var start })
        {
            table = UnlessGiven(table, "initial_crack", new NumberNode("", start.DepthMm));
            table = UnlessGiven(table, "initial_half_length", new NumberNode("", start.HalfLengthMm));
        }
        if (Crack.Joint.IsSheared && Crack.Shape is null)
            table = UnlessGiven(table, "driver", new TextNode("", "energy"));
        isSample = work.IsSample;
        Law = isSample ? null : LawTable.Open(work);
        rate = Law?.Rate(work) ?? work.Share(() => LawTable.Open(work).Rate(work), [LawTable.Name]);
        Settings = new(file, table, mayBeSpent: isSample);
        Loading = work.Share(() => new LoadingTable(file, Crack.StressMPaPerNewton), [LoadingTable.Name, JointTable.Name]);
        critical = Settings.EndsAtCritical ? new(file, work, Crack, Loading) : null;
        work.Warn(Loading.Warnings);
        if (Settings.IsAlongPath && !(Crack.IsPlain && !Loading.UsesCases && critical is null))
            throw new InputException(LifeTable.AlongKey, "follows the joint's own loads alone. Remove it, or remove the surface crack, residual or crack-line stress, mix, steady and the critical crack.");
        Path = Settings.IsAlongPath ? Crack.Joint.Grow(new(file), Settings) : null;
        Problem = Path is not null ? Posed(Path.Curve()) : Crack.Shape is null ? Through() : Surface(Crack.Shape);
    }

    public CrackCase Crack { get; }

    /// <summary>Null for a sample, which may share its law with others.</summary>
    public LawTable? Law { get; }

    public LifeTable Settings { get; }

    public LoadingTable Loading { get; }

    /// <summary>The curved path, where the life runs along one.</summary>
    public PathResult? Path { get; }

    public LifeProblem Problem { get; }

    private static CaseTable UnlessGiven(CaseTable table, string key, CaseNode value) => table.Has(key) ? table : table.With(key, value);

    // Samples share their calibrations, by taking the fixed spans that hold their own.
    private double[] Calibrated(double[] span) => isSample && Crack.PieceEnds() is var ends ? [ends.LastOrDefault(end => end <= span[0], span[0]), ends.FirstOrDefault(end => end >= span[1], span[1])] : span;

    private LifeProblem Posed(KCurve curve)
    {
        CrackRange.Of(curve).Check(Settings.InitialMm, LifeTable.InitialKey);
        return Settings.Problem(curve, Crack.Joint.Criteria, rate, Loading);
    }

    // A surface crack may be asked to grow through the wall, which a drawn joint cannot be calibrated to.
    private double[] Span(double finalMm)
    {
        var (range, isDrawn) = (Crack.Range, Crack.Joint.IsDrawn);
        double initial = range.Check(Settings.InitialMm, LifeTable.InitialKey);
        if (Crack.Joint.Shell is { } shell)
            return [initial, double.IsFinite(finalMm) ? range.Check(finalMm, LifeTable.FinalKey) : Math.Max(ShellPatch.SoundLengthMm(shell), double.Lerp(initial, range.LongestMm, 0.1))];
        return [initial, !isDrawn ? Math.Min(finalMm, range.LongestMm)
            : double.IsFinite(finalMm) && (Crack.Shape is null || finalMm < range.LongestMm) ? range.Check(finalMm, LifeTable.FinalKey)
            : double.Lerp(initial, range.LongestMm, UsualReach)];
    }

    private LifeProblem Through()
    {
        Settings.RefuseSurfaceKeys();
        double final = Math.Max(Settings.InitialMm, critical is null ? Settings.FinalMm : CriticalMm(critical));
        var span = Span(final);
        var (curve, residual, _) = Crack.Through(Calibrated(span), Loading.UsesCases ? Extras.LoadCases : Extras.None, isProvisional: isSample);
        curve = isSample ? curve with { LongestMm = Math.Min(curve.LongestMm, span[1]) } : curve;
        var (mix, steady) = Loading.Shares(curve.Cases.Keys);
        var problem = Posed(mix is null ? curve : Superposition.Mix(curve, mix)) with { FinalMm = final, EndsAtCritical = critical is not null };
        var driver = problem.Driver with { Steady = Superposition.Sum(residual, steady is null ? null : Superposition.Steady(Superposition.Mix(curve, steady))) };
        if (driver.Curve.Front is not null)
        {
            Crack.Notes.Add(Crack.Joint.Shell is null
                ? "The life follows the worst point of the front, and assumes that the crack stays a ring of even depth."
                : "The crack stays straight, and is driven by K^m + K^b/2 on the worse side of the wall.");
        }
        return problem with { Driver = WorstPoint.Of(driver, problem.Loading, problem.MmPerCycle) };
    }

    private double CriticalMm(AssessmentCase assessment)
    {
        double initial = new CrackRange(Crack.Range.ReferenceLengthMm, assessment.Flaw.ShortestMm, assessment.Flaw.LongestMm, IncludesEnds: true).Check(Settings.InitialMm, LifeTable.InitialKey);
        return !assessment.Accepts(new Ellipse(initial, double.PositiveInfinity)) ? initial : assessment.Flaw.Limit(initial, assessment.Accepts) ?? double.PositiveInfinity;
    }

    private LifeProblem Surface(SurfaceTable shape)
    {
        var span = Span(Math.Max(Settings.InitialMm, Settings.FinalMm));
        var (solution, residual) = Crack.Surface(Calibrated(span)[0], Calibrated(span)[1]);
        var (mix, steady) = Crack.Joint.Connection is { } turning && !Loading.UsesCases ? TwoStages.Linearised(turning, Loading.Cycles) : Loading.Shares(solution.Cases.Keys);
        var held = steady is null ? null : Superposition.Mix(solution, steady);
        var surface = Settings.Surface(mix is null ? solution : solution with { Y = Superposition.Mix(solution, mix) }, shape.IsGiven ? shape.HalfLengthMm(span[0]) : null) with
        {
            Steady = residual is null || held is null ? residual ?? held : (crack, degrees) => residual(crack, degrees) + held(crack, degrees),
            SteadyKI = Crack.ConstantResidualK,
        };

        // Its curve is the deepest point's at the first shape. Growth takes only the error from that.
        double aspect = span[0] / surface.InitialHalfLengthMm;
        var problem = Posed(new(solution.ThicknessMm, 0, solution.ThicknessMm, a => surface.Solution.Y(new(a, a / aspect), Ellipse.Deepest)) { Error = solution.Error is { } error ? _ => error : null }) with
        {
            Surface = surface,
            IsCritical = critical is null ? null : crack => !critical.Accepts(crack),
        };
        return Crack.Joint.Connection is { } connection ? problem with { InitiationCycles = problem.InitiationCycles + TwoStages.FirstStage(connection, problem, Crack.ConstantResidualK) } : problem;
    }
}
