using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Reports.Assess;

namespace AxiFracture.Cli.Cases;

/// <summary>The flaw, load and material of a case, posed as an assessment.</summary>
internal sealed class AssessmentCase
{
    // The cycles of a long loading that are tried against the threshold: those with the greatest range, and with the greatest ratio among the large.
    private const int MostCycles = 12;

    private readonly CaseReader file;
    private readonly Workspace work;
    private readonly FlawCase? sized;

    /// <param name="file">The case.</param>
    /// <param name="work">Its workspace.</param>
    /// <param name="crack">Its crack.</param>
    /// <param name="growing">The loading of a life that is to end at the critical crack, whose peak stands in for a load that is not given.</param>
    public AssessmentCase(CaseReader file, Workspace work, CrackCase crack, LoadingTable? growing = null)
    {
        (this.file, this.work, Crack, Table) = (file, work, crack, new(file, isConnection: crack.Joint.Connection is not null));
        var peak = Table.HasLoad ? null : growing;
        StressMPa = peak?.PeakMPa ?? Table.StressMPa(crack.StressMPaPerNewton);
        if (growing is null && !Table.HasCrack && crack.Joint.Connection is { } connection)
        {
            Flaw = FlawCase.Of(connection, mode => Table.MaterialOf(mode.Zone, isSharp: mode.K is not null), crack.ConnectionResidualK);
            return;
        }
        sized = new(crack, Table, Table.MaterialOf(Table.Zone), Table.HasMix ? Table.Shares : peak?.UsesCases == true ? peak.PeakShares : null, work);
        SizeMm = growing is null ? sized.Range.Check(Table.CrackMm, AssessmentTable.CrackKey) : double.NaN;
    }

    public CrackCase Crack { get; }

    public AssessmentTable Table { get; }

    public double StressMPa { get; }

    /// <summary>NaN for a connection with no crack, and for a life.</summary>
    public double SizeMm { get; } = double.NaN;

    public Flaw Flaw { get => field ??= sized!.Flaw; private init; }

    public bool Accepts(Site site) => Table.Diagram.Place(site, StressMPa).IsAcceptable;

    public bool Accepts(Ellipse flaw) => Array.TrueForAll(sized!.SitesOf(flaw), Accepts);

    /// <summary>The reserve factor alone.</summary>
    public double Reserve() => Flaw.SitesAt(SizeMm).Min(site => Flaw.Reserve(factor => Table.Diagram.Place(site, factor * StressMPa).IsAcceptable));

    public AssessmentResult Result()
    {
        var (joint, connection) = (Crack.Joint, sized is null ? Crack.Joint.Connection : null);
        var result = new AssessmentResult(joint.Subject, Table, Flaw, SizeMm, StressMPa)
        {
            Basis = sized?.Basis ?? "the joint's own net stress for each way to fail",
            Threshold = Table.HasThreshold && file.Case.Peek(LoadingTable.Name) is not null ? Threshold() : null,
            StressMPaPerNewton = Crack.StressMPaPerNewton,
            Actions = connection?.Actions?.Invoke(StressMPa),
            Notes = Crack.Notes,
            Body = joint.IsDrawn ? joint.Body : null,
        };
        work.Warn(result.Warnings);
        if (sized is not null)
            Crack.WarnAt(SizeMm, result.Margin.LimitMm.Value);
        return result;
    }

    private ThresholdCheck Threshold()
    {
        var loading = new LoadingTable(file, Crack.StressMPaPerNewton);
        work.Warn(loading.Warnings);
        var binned = loading.Cycles.Length > MostCycles ? MeanRate.Binned(loading.Cycles) : loading.Cycles;
        Parameter<double>[] needed = Crack.HasResidual || binned.Any(cycle => cycle.MinMPa * cycle.MaxMPa != 0) ? [MaterialTable.Threshold, MaterialTable.Alpha] : [MaterialTable.Threshold];
        if (loading.HasSteady)
            throw new InputException($"{LoadingTable.Name}.steady", "is not taken by the threshold criterion. Add it to the cycle's own stresses, or give it as [residual].");
        var flaw = sized is not null ? new FlawCase(Crack, Table, Table.MaterialOf(Table.Zone, true, needed), loading.UsesCases ? cases => loading.Shares(cases).Mix : null, work).Flaw
            : FlawCase.Of(Crack.Joint.Connection! with { Modes = [.. Crack.Joint.Connection.Modes.Where(mode => mode.K is not null)] }, mode => Table.MaterialOf(mode.Zone, true, needed), Crack.ConnectionResidualK);
        var site = flaw.SitesAt(SizeMm)[0];
        StressCycle[] cycles = [.. binned.OrderByDescending(cycle => cycle.MaxMPa - cycle.MinMPa).Take(MostCycles / 2).Union(binned.OrderByDescending(cycle => ThresholdCriterion.Driving(site, [cycle], 1)).Take(MostCycles / 2))];
        return new(new(flaw, SizeMm, (one, factor) => ThresholdCriterion.Driving(one, cycles, factor) < one.Material.Threshold), cycles);
    }
}
