using AxiFracture.Hosting;
using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;

namespace AxiFracture.Sources.Drawn;

/// <summary>A surface crack in a drawn joint: the usual plain plate's K, times the Mk of a crack right across the joint.</summary>
internal sealed class MagnifiedSurfaceCrack(DrawnJoint drawn, CrackStresses stresses, SurfaceTable shape, Workspace work)
    : SurfaceCrack(drawn.Joint, stresses, shape, work)
{
    public override CrackRange Range => drawn.Range;

    // Its K is K_I alone.
    public override TipConditions Tip => Tips.Of(Body, Joint.Material) with { IsSheared = false };

    public override double? VolumeMm3 => Body.VolumeMm3;

    protected override double? OwnStressMPaPerNewton => Body.StressMPaPerNewton;

    protected override bool? StartsAtBore => drawn.StartsAtBore;

    protected override IReadOnlyList<SurfaceRange> FitRanges => Plate.FitRanges;

    private Body Body => drawn.Body;

    private SurfaceSolution Plate => field ??= PlainPlate();

    // It may be asked to grow through the wall, to which no Mk can be found.
    public override double LastDepthOfLife(double initialMm, double finalMm, string finalKey) =>
        finalMm < Range.LongestMm ? Range.Check(finalMm, finalKey) : drawn.UsualLastDepth(initialMm);

    public override Model? ModelAt(double depthMm) => drawn.ModelAt(depthMm);

    protected override double[] FindPieceEnds() => drawn.PieceEnds(Stresses);

    // The plate's formula says nothing of the stress in this joint's wall.
    protected override WallStress? NominalWall(Collapse? own, LoadShares load) => null;

    protected override ReferenceStress Completed(CollapseChoice choice, CollapseChoice known, LoadShares load) =>
        drawn.ReferenceStressOf(known, load);

    protected override OwnSurface Solution(double firstMm, double lastMm)
    {
        var plate = Plate;
        bool hasPlainBody = Body.Plain is not null && plate.Cases.ContainsKey(Body.Loadings[0].Name ?? "");

        // The crack's ends take the Mk of a shallow depth, however deep it is.
        double[] depthsMm = [Math.Min(firstMm, MouthMm + SurfaceCracks.SurfaceDepthMm), lastMm];
        var extras = Extras.LoadCases | (hasPlainBody ? Extras.Magnification : Extras.WeightFunction);
        var across = drawn.Calibrate(Work, depthsMm, extras, isProvisional: true);
        var curve = across.Curve;

        Dictionary<string, (FrontFactor, Func<double, double>)> cases = [];
        foreach (var (index, loading) in Body.Loadings.Index())
        {
            if (loading.Name is { } name && (!hasPlainBody || HasMk(name)))
                cases[name] = Magnified(index, curve.Cases[name]);
        }
        var solution = SurfaceCracks.Magnified(plate, Magnified(0, curve), cases, MouthMm, lastMm);
        return new(solution with { StressMPaPerNewton = curve.StressMPaPerNewton }, across.Model);

        bool HasMk(string name) => plate.Cases.ContainsKey(name) && curve.Cases[name].Mk is not null;

        // The plate's Y under one case's nominal stress, and that case's Mk.
        (FrontFactor, Func<double, double>) Magnified(int index, KCurve own)
        {
            if (hasPlainBody)
                return (plate.Cases[Body.Loadings[index].Name!], own.Mk!);
            var wall = drawn.Uncracked(withCases: true).Ligaments[index].InWall(plate.ThicknessMm);
            double referenceMPa = across.Computed!.Body.Loadings[index].ReferenceStressMPa;
            var wallPerMPa = new WallStress(wall.Membrane / referenceMPa, wall.Bending / referenceMPa);
            return LinearPart.Of(plate, own, curve.Weight!, wallPerMPa);
        }
    }

    private SurfaceSolution PlainPlate()
    {
        double wallMm = Range.LongestMm;
        bool startsAtSurface = drawn.HasFreeMouth && (MouthMm == 0 || Body.Plain is not null);
        bool spansWall = Math.Abs(wallMm / Body.ReferenceLengthMm - 1) <= 1e-9;
        if (!startsAtSurface || !spansWall)
        {
            throw new InputException(
                JointTable.TypeKey,
                "has a crack that does not run through a wall from a free surface, so it cannot be a surface crack. "
                + "Remove [surface] and life.initial_half_length.");
        }
        var usual = Work.Catalogue.Usual<IPlainPlate>() ?? throw new InputException(
            JointTable.TypeKey, "needs the surface crack of a plain plate, and no plugin offers one. Install the tool again.");
        Work.Credit([usual.Origin]);
        double girthMm = drawn.IsRevolved ? Math.Tau * Body.Mouth.X : double.PositiveInfinity;
        return usual.Plate(wallMm, Shape.WidthMm ?? girthMm);
    }
}
