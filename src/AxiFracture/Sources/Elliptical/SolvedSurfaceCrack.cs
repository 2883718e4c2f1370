using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Surface;
using AxiFracture.Fem.Thermal;
using AxiFracture.Hosting;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Drawn;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources.Elliptical;

/// <summary>A semi-elliptical surface crack in a drawn joint, by finite elements.</summary>
internal sealed class SolvedSurfaceCrack : CrackSource
{
    // A mouth whose material spans more than this is a re-entrant corner, and not just a smooth surface with round-off.
    private const double SharpDegrees = 181;

    private readonly DrawnJoint drawn;
    private readonly SurfaceTable shape;
    private readonly SurfaceLimits limits;

    public SolvedSurfaceCrack(DrawnJoint drawn, CrackStresses stresses, SurfaceTable shape, Workspace work)
        : base(drawn.Joint, stresses, work)
    {
        if (!drawn.HasFreeMouth)
        {
            throw new InputException(
                JointTable.TypeKey,
                "has a crack that starts on a support or on the axis, and not at a free surface, so it cannot be a surface crack. "
                + "Remove [surface] and life.initial_half_length.");
        }
        this.drawn = drawn;
        this.shape = shape;
        limits = new(Body, shape.WidthMm);
        work.Warn([.. Body.Warnings, .. SurfaceNotes.Warnings(Body, shape)]);
    }

    public override CrackKind Kind => CrackKind.Surface;

    public override int SizeCount => 2;

    public override CrackRange Range => limits.Depths;

    public override CrackRange RangeAtShape => limits.DepthsAt(shape);

    public override bool IsShapeGiven => shape.IsGiven;

    // The front lies inside the body, so it is in plane strain whatever the section is.
    public override TipConditions Tip => Tips.Of(Body, Joint.Material) with { IsPlaneStress = false };

    public override double? VolumeMm3 => Body.VolumeMm3;

    public override IReadOnlyList<SurfaceRange> FitRanges => limits.Promised;

    protected override IEnumerable<string> OwnNotes => SurfaceNotes.Of(Body, shape.WidthMm);

    protected override string Method => KMethods.Ellipse;

    protected override double? OwnStressMPaPerNewton => Body.StressMPaPerNewton;

    protected override double MouthMm => Body.LengthAt(0);

    protected override bool? StartsAtBore => drawn.StartsAtBore;

    protected override DrawnJoint Drawn => drawn;

    private Body Body => drawn.Body;

    private SurfaceJoint Solved => drawn.ForSurfaceCracks(Work);

    // The joint's own formula, where that knows of a surface crack.
    private Collapse? OwnCollapse => Body.Section.Collapse is { HoldsForSurfaceCracks: true } own ? Joint.Plugin.Guarded(own) : null;

    public override CrackSize SizeAt(double depthMm) => new(depthMm, shape.HalfLengthMm(depthMm));

    // It may be asked to grow through the wall, where it has no K.
    public override double LastDepthOfLife(double initialMm, double finalMm, string finalKey) =>
        Math.Min(finalMm < drawn.Range.LongestMm ? finalMm : drawn.UsualLastDepth(initialMm), Range.LongestMm);

    public override SolvedK Solve(KRequest request)
    {
        RefuseIdleStress(request);
        var heat = Solved.Drawn.Heat;
        var loads = LoadsUpTo(request.LastMm, withCases: request.SharesOf is not null, heat?.Searched);
        var shares = request.SharesOf?.Invoke(Solved.Cases.Keys) ?? LoadShares.Own;
        var acting = loads.Under(shares, heat?.CourseFor(request));
        var (from, to) = Body.Boundary.MaterialAt(Body.Mouth);
        var field = new FrontField(Solved.TableOf(loads.All), limits.BoundsUpTo(request.LastMm), acting, Work.Context)
        {
            MouthMm = MouthMm,
            IsSymmetric = Solved.IsSymmetric,
            EndDegrees = shape.EndDegrees,
            StartsAtSharpCorner = to - from > SharpDegrees,
            Width = limits.Width,
        };
        return new(field, Range, choice => AtLeastUncracked(choice, shares, ReferenceStressOf(choice, OwnCollapse ?? PlateCollapse(), shares)))
        {
            Model = ModelAt(request.LastMm),
            GrowthNotes = [SurfaceNotes.OfEnds(shape.EndDegrees, field.StartsAtSharpCorner), .. heat is null ? [] : new[] { heat.NoteFor(request) }],
            HidesContact = crack => loads.HideContact(request, acting, new(crack.DepthMm - MouthMm, crack.HalfLengthMm)),
        };
    }

    public override IReadOnlyList<NextStage> NextStages(bool goesThrough) =>
        goesThrough ? [WallCrack.After(this, drawn.Range.LongestMm, BrokenWall.Of(Body, limits.Width.WidthMm), WallLoads, Work)] : [];

    public override TabulatedK Tabulate(double[] depthsMm)
    {
        var loads = LoadsUpTo(depthsMm.Max(), withCases: true, Solved.Drawn.Heat?.Asked);
        var tabulation = new SurfaceTabulation(Solved, loads, shape, limits, Work);
        Work.Warn(RangeWarnings.OfAll(limits.Promised, Array.ConvertAll(depthsMm, depthMm => SizeAt(depthMm).Ellipse)));
        double stressMPa = Stresses.Applied?.ReferenceMPa ?? Solved.Body.ReferenceStressMPa;
        var table = tabulation.Of(depthsMm, Stresses, stressMPa);
        return table with { Curve = table.Curve with { StressMPaPerNewton = StressMPaPerNewton }, Model = ModelAt(depthsMm.Max()) };
    }

    public override IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm) =>
    [
        .. RangeWarnings.OfEach(limits.Promised, [.. depthsMm.Select(depthMm => SizeAt(depthMm).Ellipse)]),
        .. depthsMm.Where(depthMm => !StatesError(SizeAt(depthMm))).Select(depthMm => RegionNotes.OfOneStiffness($"at a = {Prose.Number(depthMm, 4)} mm")),
    ];

    public override bool StatesError(CrackSize crack) => Solved.StatesError(crack with { DepthMm = crack.DepthMm - MouthMm });

    public override Model? ModelAt(double depthMm) => Model.Of(Body, SizeAt(depthMm));

    protected override double[] FindPieceEnds() => drawn.PieceEnds(Stresses);

    // A plate's formula says nothing of the stress in this joint's wall.
    protected override WallStress? NominalWall(Collapse? own, LoadShares load) => OwnCollapse is null ? null : base.NominalWall(own, load);

    protected override ReferenceStress Completed(CollapseChoice choice, CollapseChoice known, LoadShares load) =>
        Solved.Drawn.ReferenceStressOf(known, load);

    // Null where a is no depth in a wall, as in a specimen; the ligament's own shape then serves.
    private Collapse? PlateCollapse()
    {
        double girthMm = drawn.IsRevolved ? Math.Tau * Body.Mouth.X : double.PositiveInfinity;
        return drawn.SpansWall ? Collapse.Plate(Body.ReferenceLengthMm, isPinned: false, shape.WidthMm ?? girthMm) : null;
    }

    private WallLoads WallLoads()
    {
        double wallMm = Body.ReferenceLengthMm;
        var applied = Stresses.AppliedWall(wallMm, MouthMm, StartsAtBore);
        return new(Solved.Cases.Keys, OfMix, Stresses.ResidualWall(wallMm, MouthMm, StartsAtBore));

        LigamentStress OfMix(IReadOnlyDictionary<string, double>? mix) =>
            mix is null && applied is { } given ? LigamentStress.Nominal(given) : drawn.StressOfBrokenWall(mix);
    }

    private CaseLoads LoadsUpTo(double lastMm, bool withCases, ThermalStress? heat)
    {
        foreach (var body in withCases ? Body.Apart.Prepend(Body) : [Body.WithoutCases()])
            Joint.Solving(() => body.UpTo(body.DistanceFromMouth(lastMm)));
        return new(Solved, Stresses, withCases, OnFaces, heat);

        JointLoad OnFaces(StressTable table)
        {
            var stress = table.UnscaledUpTo(Body.ReferenceLengthMm, MouthMm, lastMm, StartsAtBore);
            return Solved.OnFaces(table.UnscaledText, SurfaceLoad.OnLine(stress));
        }
    }
}
