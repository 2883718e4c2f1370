using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Surface;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Drawn;
using AxiFracture.Sources.Elliptical;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources.Buried;

/// <summary>A buried ellipse, or a crack with two tips, in a drawn joint, by finite elements. Its a is its half height.</summary>
internal sealed class SolvedBuriedCrack : CrackSource
{
    private readonly DrawnJoint drawn;
    private readonly BuriedTable flaw;
    private readonly BuriedLine line;
    private readonly BuriedLimits limits;

    public SolvedBuriedCrack(DrawnJoint drawn, CrackStresses stresses, BuriedTable flaw, Workspace work)
        : base(drawn.Joint, stresses, work)
    {
        this.drawn = drawn;
        this.flaw = flaw;
        line = new(drawn, flaw.IsEllipse, work);
        limits = new(line, flaw);
        work.Warn([.. Body.Warnings, .. flaw.IsEllipse ? SurfaceNotes.WarningsOfBuried(Body) : []]);
    }

    public override CrackKind Kind => CrackKind.Buried;

    public override int SizeCount => flaw.IsEllipse ? 3 : 2;

    public override CrackRange Range => limits.HalfHeights;

    public override CrackRange RangeAtShape => limits.HalfHeightsAtShape();

    public override double WallMm => line.LengthMm;

    public override bool IsShapeGiven => flaw.HasShape || !flaw.IsEllipse;

    // An ellipse's front lies inside the body, so it is in plane strain whatever the section is.
    public override TipConditions Tip => Tips.Of(Body, Joint.Material) is var tip && flaw.IsEllipse ? tip with { IsPlaneStress = false } : tip;

    public override double? VolumeMm3 => Body.VolumeMm3;

    protected override IEnumerable<string> OwnNotes => SurfaceNotes.OfBuried(Body, flaw.CentreMm, flaw.IsEllipse);

    protected override string Method => SizeAt(Range.LongestMm).RunsRightAcross ? KMethods.TwoTips : KMethods.Ellipse;

    protected override double? OwnStressMPaPerNewton => Body.StressMPaPerNewton;

    protected override DrawnJoint Drawn => drawn;

    private Body Body => drawn.Body;

    public override CrackSize SizeAt(double depthMm) => flaw.SizeAt(depthMm);

    // Its centre drifts, so this stands for the farthest point alone.
    public override double LastDepthOfLife(double initialMm, double finalMm, string finalKey) =>
        Math.Min(finalMm, line.LengthMm) - flaw.CentreMm;

    public override SolvedK Solve(KRequest request)
    {
        RefuseIdleStress(request);
        var heat = line.Solved.Drawn.Heat;
        double farthestMm = flaw.CentreMm + request.LastMm;
        var loads = line.Loads(Stresses, farthestMm, withCases: request.SharesOf is not null, heat?.Searched);
        var shares = request.SharesOf?.Invoke(line.Solved.Cases.Keys) ?? LoadShares.Own;
        var acting = loads.Under(shares, line.CourseFor(request));
        var contact = flaw.IsEllipse ? null : TwoTipContact.Of(line, Stresses, request, shares, farthestMm, Work.Context);
        bool touches = contact is not null && contact.MayTouch(loads, acting);
        var field = new BuriedField(line.TableOf(loads.All), line.Points, limits.Bounds, acting, Work.Context)
        {
            PointCount = line.PointCount,
            ContactAt = touches ? contact!.At : null,
        };

        List<string> notes = line.Points == BuriedPoints.OfRing ? ["Each tip follows its worst point, and is assumed to stay a ring."] : [];
        if (heat is not null)
            notes.Add(heat.NoteFor(request));
        if (touches)
            notes.Add(DrawnTip.Touching);
        return new(field, Range, choice => AtLeastUncracked(choice, shares, BuriedReferenceStress(choice, shares)))
        {
            Model = ModelAt(request.FirstMm),
            GrowthNotes = notes,
            MayTouch = touches,
            HidesContact = contact is null ? crack => loads.HideContact(request, acting, line.AsSolved(crack)) : null,
        };
    }

    public override IReadOnlyList<NextStage> NextStages(bool goesThrough)
    {
        // Refused now, and not after the life that would come first.
        if (goesThrough)
            _ = flaw.IsEllipse ? BrokenWall.Of(Body, widthMm: double.PositiveInfinity) : throw BrokenWall.Refusal("this crack runs right across");
        return [Toward(Side.Near), Toward(Side.Far)];

        // The flaw goes at twice the thinnest ligament that has a K, so that no step of a life meets that limit first.
        NextStage Toward(Side side) => new(
            new(side, crack => LigamentMm(crack, side), crack => Math.Max(flaw.LeastLigamentMm(crack), 2 * limits.ThinnestMm(side))),
            crack => Opened(crack, side));
    }

    public override TabulatedK Tabulate(double[] depthsMm)
    {
        var loads = line.Loads(Stresses, flaw.CentreMm + depthsMm.Max(), withCases: true, line.Solved.Drawn.Heat?.Asked);
        double stressMPa = Stresses.Applied?.ReferenceMPa ?? line.Solved.Body.ReferenceStressMPa;
        var table = new BuriedTabulation(line, flaw, loads, depthsMm, Range.ReferenceLengthMm, Work).Table(Stresses, stressMPa);
        bool findsT = Stresses.Applied is null && Joint.Settings.FindsTStress(Work.IsInStudy);
        var ofTStress = findsT ? TwoTipTColumn.Of(line, flaw, depthsMm, Range.ReferenceLengthMm, Work.Context) : [];
        return table with
        {
            Curve = table.Curve with { StressMPaPerNewton = StressMPaPerNewton },
            Columns = [.. table.Columns, .. ofTStress],
            Model = ModelAt(depthsMm.Max()),
        };
    }

    public override IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm) =>
    [
        .. OfThinLigaments(depthsMm),
        .. depthsMm.Where(depthMm => !StatesError(SizeAt(depthMm))).Select(depthMm => RegionNotes.OfOneStiffness($"at a = {Prose.Number(depthMm, 4)} mm")),
    ];

    public override bool StatesError(CrackSize crack) => line.Solved.StatesError(line.AsSolved(crack));

    private IEnumerable<string> OfThinLigaments(IReadOnlyList<double> depthsMm) =>
        from depthMm in depthsMm
        where Range.ReferenceLengthMm - depthMm < flaw.LeastLigamentMm(SizeAt(depthMm))
        select $"At a = {Prose.Number(depthMm, 4)} mm the flaw's ligament is so thin that a life would redraw it as open to the surface. "
            + "Assess that crack too.";

    public override Model? ModelAt(double depthMm) => Model.Of(Body, SizeAt(depthMm));

    protected override double[] FindPieceEnds()
    {
        double reachedMm = Math.Min(Stresses.ReachMm, Body.Faces.ReachMm / (1 + 1e-9)) - flaw.CentreMm;
        return [Range.ShortestMm, reachedMm > Range.ShortestMm ? Math.Min(Range.LongestMm, reachedMm) : Range.LongestMm];
    }

    private double LigamentMm(CrackSize crack, Side side) => side == Side.Near ? crack.NearestMm : line.LengthMm - crack.FarthestMm;

    private RedrawnCrack? Opened(CrackSize crack, Side side)
    {
        double endMm = side == Side.Near ? 0 : line.LengthMm;
        var end = Body.TipAt(endMm);
        if (Body.Anchors.Any(anchor => anchor.At.DistanceTo(end) <= 1e-7 * Body.ExitMm))
            return null;
        var joint = side == Side.Near ? drawn : drawn.Reversed;
        if (flaw.IsEllipse && !joint.HasFreeMouth)
            return null;

        var stresses = side == Side.Near ? Stresses : Stresses.Reversed(Body, drawn.StartsAtBore);
        var atSurface = flaw.IsEllipse ? crack with { HalfLengthMm = line.StretchAt(endMm) * crack.HalfLengthMm } : crack;
        var opened = Redrawing.Opened(atSurface, LigamentMm(crack, side));
        double mouthMm = joint.Body.LengthAt(0);
        var size = opened with { DepthMm = mouthMm + opened.DepthMm };

        // An ellipse that would reach nearly all round becomes a ring.
        return opened.HalfLengthMm < SurfaceLimits.RoundedDown(new SurfaceRoom(joint.Body).LongestHalfLengthMm)
            ? new(new SolvedSurfaceCrack(joint, stresses, SurfaceTable.Usual(Work.Reader), Work), size, mouthMm)
            : new(new DrawnCrack(joint, stresses, Work), new(size.DepthMm), mouthMm);
    }

    private ReferenceStress BuriedReferenceStress(CollapseChoice choice, LoadShares load)
    {
        var wall = choice.Wall ?? Stresses.AppliedWall(Body.ReferenceLengthMm, Body.LengthAt(0), drawn.StartsAtBore);
        return BuriedCollapse.Of(drawn, line, choice with { Wall = wall }, load);
    }
}
