using AxiFracture.Cases;
using AxiFracture.Collapsing;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Thermal;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Drawn;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources;

/// <summary>What every source of K has in common. Its defaults are those of a K that is known already, with no section to mesh.</summary>
internal abstract class CrackSource(Joint joint, CrackStresses stresses, Workspace work) : IKSource
{
    // A formula may have no value at either end, so a search keeps these shares clear of them.
    private const double NearestMouth = 1e-6;
    private const double NearestFarSide = 1e-9;

    public Joint Joint => joint;

    public CrackStresses Stresses => stresses;

    public virtual IReadOnlyList<string> Notes => [.. joint.Notes, .. stresses.BankNotes, .. OwnNotes, .. AppliedNotes, .. Drawn?.Notes ?? []];

    public abstract CrackKind Kind { get; }

    public abstract int SizeCount { get; }

    public abstract CrackRange Range { get; }

    public virtual CrackRange RangeAtShape => Range;

    public virtual double WallMm => Range.ReferenceLengthMm;

    public IReadOnlyList<double> PieceEndsMm => field ??= FindPieceEnds();

    public virtual TipConditions Tip => new(joint.Material.PoissonsRatio);

    // A force is that of the joint's own loads, which a stress on the crack's line replaces.
    public double? StressMPaPerNewton => stresses.Applied is null ? OwnStressMPaPerNewton : null;

    public IReadOnlyList<LineRegion> Regions => Drawn?.Regions ?? [];

    public Heat? Heat => Drawn?.Body.Section.Heat;

    public ThermalStress? SearchedHeat => Drawn?.Heat?.Searched;

    public bool HasPrimaryLoad => Drawn is not { HasLoads: false } || stresses.Applied is not null;

    public virtual double? VolumeMm3 => null;

    public virtual SharpJoint? SharpJoint => null;

    public virtual bool IsShapeGiven => true;

    public virtual IReadOnlyList<SurfaceRange> FitRanges => [];

    protected Workspace Work => work;

    /// <summary>Null if the crack lies in no section.</summary>
    protected virtual DrawnJoint? Drawn => null;

    /// <inheritdoc cref="Portrait.Method"/>
    protected virtual string Method => KMethods.Known;

    protected virtual IEnumerable<string> OwnNotes => [];

    protected abstract double? OwnStressMPaPerNewton { get; }

    /// <summary>The joint's a at the mouth.</summary>
    protected virtual double MouthMm => Range.ShortestMm;

    /// <summary>Whether the crack runs outward through the wall of a body of revolution; null if the joint does not show it.</summary>
    protected virtual bool? StartsAtBore => null;

    private IEnumerable<string> AppliedNotes => stresses.Applied is null
        ? []
        : ["K is that of the stress in [crack_line], in place of the joint's own loads, which any picture of the model shows."];

    public abstract CrackSize SizeAt(double depthMm);

    public CrackSize FromMouth(CrackSize crack) =>
        crack.IsBuried || Drawn is null ? crack : crack with { DepthMm = Drawn.Body.DistanceFromMouth(crack.DepthMm) };

    public virtual double LastDepthOfLife(double initialMm, double finalMm, string finalKey) =>
        Math.Min(finalMm, Range.LongestMm);

    public abstract SolvedK Solve(KRequest request);

    public virtual IReadOnlyList<NextStage> NextStages(bool goesThrough) =>
        goesThrough ? throw BrokenWall.Refusal("this crack runs right across") : [];

    public abstract TabulatedK Tabulate(double[] depthsMm);

    public virtual IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm) => [];

    public virtual bool StatesError(CrackSize crack) => true;

    public virtual Model? ModelAt(double depthMm) => null;

    public virtual Portrait PortraitOf(CrackSize crack) => new(crack, WallMm, Method) { Body = Drawn?.Body };

    public virtual Func<PathOrder, TracedCrack> PathTracer() => throw NoSection();

    public virtual PlasticJoint? Yielding(double yieldMPa, Func<IEnumerable<string>, LoadShares>? sharesOf, CollapseTable settings) => null;

    public virtual ISectionSource Section() => throw NoSection();

    protected virtual double[] FindPieceEnds()
    {
        var range = Range;
        double firstMm = Math.Max(range.ShortestMm, NearestMouth * range.LongestMm);
        double reachedMm = Math.Min(range.LongestMm, range.ShortestMm + stresses.ReachMm);
        return [firstMm, Math.Min(reachedMm, (1 - NearestFarSide) * range.ReferenceLengthMm)];
    }

    /// <summary>The span over which to find K: the request's own, or the fixed pieces that hold it.</summary>
    protected double[] SpanOf(KRequest request)
    {
        if (!request.IsProvisional)
            return [request.FirstMm, request.LastMm];
        double firstMm = PieceEndsMm.LastOrDefault(end => end <= request.FirstMm, request.FirstMm);
        double lastMm = PieceEndsMm.FirstOrDefault(end => end >= request.LastMm, request.LastMm);
        return [firstMm, lastMm];
    }

    /// <summary>
    /// For a crack whose contact is not modelled, and whose own stress is not known: whether a stress on its line would make it matter.
    /// The rest of the load is taken as the uniform stress that gives the same K.
    /// </summary>
    protected Func<CrackSize, bool>? ScreenOfProfiles(KRequest request, IKField field) => stresses.AnyProfile is null ? null : crack =>
    {
        const double EdgeCrackY = 1.12;

        var fromMouth = new CrackSize(crack.DepthMm - Math.Max(0, MouthMm));
        double uniformMPa = field.At(crack).Max(point => point.UnderStress(1).I) / (EdgeCrackY * Math.Sqrt(Math.PI * crack.DepthMm / 1000));
        Func<double, double>[] loads = [NormalOf(stresses.Applied, stresses.ReferenceMPa) ?? (_ => uniformMPa), NormalOf(stresses.ResidualProfile, 1) ?? (_ => 0)];
        return ContactScreen.Matters(fromMouth, loads, [.. request.StressesMPa.Select(stressMPa => new[] { stressMPa, 1 })]);

        Func<double, double>? NormalOf(StressTable? table, double referenceMPa) =>
            table?.UpTo(Range.ReferenceLengthMm, Math.Max(0, MouthMm), crack.DepthMm, StartsAtBore) is { } stress ? s => stress.At(s).I / referenceMPa : null;
    };

    /// <exception cref="InputException">The request has a primary load, and the joint has none.</exception>
    protected void RefuseIdleStress(KRequest request)
    {
        if (!HasPrimaryLoad && request.SharesOf is null && Array.Exists(request.StressesMPa, stressMPa => stressMPa != 0))
        {
            throw new InputException(
                $"{JointTable.Name}.loads", "is missing, so the case's primary stress would act on nothing. Add the loads, or remove that stress.");
        }
    }

    /// <param name="choice">What the case settles.</param>
    /// <param name="own">The joint's formula, if it has one.</param>
    /// <param name="load">The load.</param>
    protected ReferenceStress ReferenceStressOf(CollapseChoice choice, Collapse? own, LoadShares load)
    {
        var wall = FromOwnSide(choice.Wall)
            ?? stresses.AppliedWall(Range.ReferenceLengthMm, MouthMm, StartsAtBore)
            ?? NominalWall(own, load);
        return Completed(choice, new CollapseChoice(choice.Formula ?? own, wall), load);
    }

    /// <inheritdoc cref="LimitReference.AtLeastUncracked"/>
    protected ReferenceStress AtLeastUncracked(CollapseChoice choice, LoadShares load, ReferenceStress formula) =>
        new LimitReference(Drawn!, choice, load, work).AtLeastUncracked(formula, isOnLine: stresses.Applied is not null);

    /// <summary>The wall's stress as the joint's own formula has it; null where that says nothing of this load.</summary>
    protected virtual WallStress? NominalWall(Collapse? own, LoadShares load)
    {
        if (own is null)
            return null;
        if (load.Mix is not { } mix)
            return own.Nominal;
        bool isOfWall = mix.Keys.All(name => name is LoadCase.Membrane or LoadCase.Bending);
        return isOfWall ? FromOwnSide(new(mix.GetValueOrDefault(LoadCase.Membrane), mix.GetValueOrDefault(LoadCase.Bending))) : null;
    }

    /// <summary>Supplies what neither the case nor the joint's formula has settled.</summary>
    /// <param name="choice">What the case settles.</param>
    /// <param name="known">That, with what the joint adds.</param>
    /// <param name="load">The load.</param>
    protected virtual ReferenceStress Completed(CollapseChoice choice, CollapseChoice known, LoadShares load)
    {
        if (known.Formula is null && choice.Wall is null)
        {
            work.Warn("This joint gives no reference stress, so σ was taken as uniform over L, "
                + "in a plate whose bending is restrained. "
                + $"Settle it with {CollapseChoice.FormulaKey} and {CollapseChoice.WallKey}.");
        }
        var formula = known.Formula ?? Collapse.Plate(Range.ReferenceLengthMm, isPinned: false);
        return ReferenceStress.Of(formula, known.Wall ?? new WallStress(Membrane: 1, Bending: 0));
    }

    // The case gives a wall's bending at its own mouth.
    private WallStress? FromOwnSide(WallStress? wall) => joint.IsReversed && wall is { } known ? known with { Bending = -known.Bending } : wall;

    private static InputException NoSection() =>
        new(JointTable.TypeKey, "has only a formula or a table of K, and no section to mesh. Choose a joint that is drawn.");
}
