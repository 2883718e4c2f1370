using AxiFracture.Cases;
using AxiFracture.Collapsing;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Fem.Thermal;
using AxiFracture.Hosting;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources.Drawn;

/// <summary>A crack right across a drawn joint, by finite elements.</summary>
internal sealed class DrawnCrack(DrawnJoint drawn, CrackStresses stresses, Workspace work)
    : ThroughCrack(drawn.Joint, stresses, work), ISectionSource
{
    // The weight function is checked against this stress, which must therefore be the more accurate of the two.
    private const double CheckingDensity = 6;

    public override CrackKind Kind => drawn.HasFreeMouth ? CrackKind.Edge : CrackKind.Through;

    public override CrackRange Range => drawn.Range;

    public override TipConditions Tip => Tips.Of(Body, Joint.Material);

    public override double? VolumeMm3 => Body.VolumeMm3;

    protected override string Method => KMethods.OfSection(Joint.Options);

    protected override double? OwnStressMPaPerNewton => Body.StressMPaPerNewton;

    protected override bool? StartsAtBore => drawn.StartsAtBore;

    protected override Collapse? OwnCollapse => Joint.Plugin.Guarded(Body.Section.Collapse);

    protected override DrawnJoint Drawn => drawn;

    private Body Body => drawn.Body;

    public override double LastDepthOfLife(double initialMm, double finalMm, string finalKey) =>
        double.IsFinite(finalMm) ? Range.Check(finalMm, finalKey) : drawn.UsualLastDepth(initialMm);

    public override TabulatedK Tabulate(double[] depthsMm)
    {
        var table = base.Tabulate(depthsMm);
        if (drawn.Heat is not { Asked: var stress })
            return table;
        var thermal = Joint.Solving(() => new ThermalCalibration(Body, Joint.Material, stress, depthsMm, Joint.Options));
        var stretches = new Stretches(Body);
        Work.Warn(drawn.HasLoads ? [] : CautionsAt(depthsMm));
        return table with { Heat = new(stress, [new("", Body.DistanceFromMouth, thermal.OfShapes, ErrorAt)], Joint.Options.Tolerance) };

        double ErrorAt(int moment, double lengthMm) => stretches.HasNoK(Body.DistanceFromMouth(lengthMm)) ? double.NaN : thermal.ErrorAt(moment, lengthMm);
    }

    public override IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm) =>
        from depthMm in depthsMm
        where drawn.Regions.Length > 0 && new Stretches(Body).HasNoK(Body.DistanceFromMouth(depthMm))
        select Cautions.AtBorder($"at a = {Prose.Number(depthMm, 4)} mm");

    public override Model? ModelAt(double depthMm) => drawn.ModelAt(depthMm);

    public override Func<PathOrder, TracedCrack> PathTracer()
    {
        RingLoads.Refuse(Body, "follow a curved path");
        return Trace;
    }

    public override ISectionSource Section() => this;

    public SolvedCrack SolveOne(double lengthMm)
    {
        RingLoads.Refuse(Body, "write a mesh and its solution");
        Work.Context.Report("solving the mesh");
        var (point, solved) = Joint.Solving(() => Calibrator.SolveOne(Body, Joint.Material, lengthMm, Joint.Options));
        Work.Warn(Body.Warnings);
        if (double.IsNaN(point.Error))
            Work.Warn(Cautions.AtBorder($"at a = {Prose.Number(lengthMm)} mm"));
        return new(point, solved, new Model(Body, () => solved) { CrackMm = lengthMm });
    }

    public WeighedSection Weigh(double[] lengthsMm)
    {
        RingLoads.Refuse(Body, "give a weight function");
        RefuseWeighingAcrossBorder(lengthsMm.Min(), lengthsMm.Max());
        var own = Calibrate(lengthsMm, Extras.WeightFunction, isProvisional: false);
        var calibration = own.Computed!;
        if (calibration.Body.Faces.ReachMm >= calibration.Body.ExitMm)
            return new(calibration, drawn.Uncracked(withCases: false, CheckingDensity).Ligaments[0], own.Model!);
        Work.Warn("A load on the faces stops short of the far side, so the uncracked stress is not given.");
        return new(calibration, Uncracked: null, own.Model!);
    }

    public override PlasticJoint? Yielding(double yieldMPa, Func<IEnumerable<string>, LoadShares>? sharesOf, CollapseTable settings)
    {
        var cases = Body.Loadings.Concat(Body.Apart.Select(apart => apart.Loadings[0])).Select(loading => loading.Name).OfType<string>();
        var mix = sharesOf?.Invoke(cases).Mix;
        bool isInPlane = Stresses.Applied is null && drawn.HasLoads && !(mix is null ? Body.WithoutCases() : Body).HasRingLoad();
        return isInPlane ? Joint.Solving(() => new PlasticJoint(drawn, yieldMPa, mix, settings)) : null;
    }

    protected override double[] FindPieceEnds() => drawn.PieceEnds(Stresses);

    protected override OwnCurve Calibrate(double[] lengthsMm, Extras extras, bool isProvisional) =>
        drawn.Calibrate(Work, lengthsMm, extras, isProvisional);

    protected override SolvedK Dressed(SolvedK linear, KRequest request, LoadShares load, OwnCurve own)
    {
        var tip = new DrawnTip(drawn, Stresses, request, load, own.Computed, linear.Field);
        if (!tip.ModelsContact && !request.IsProvisional)
            Work.Warn(own.Computed?.WarningsOfContact ?? []);
        var solved = linear with
        {
            HidesContact = tip.ModelsContact ? null : linear.HidesContact,
            ReferenceStress = choice => new LimitReference(drawn, choice, load, Work).OfEdgeCrack(() => linear.ReferenceStress(choice), Stresses.Applied is not null),
        };
        if (!tip.HasExtras)
            return solved;

        var stretches = new Stretches(Body);
        var field = (OneTipField)linear.Field with { ExtrasAt = tip.At, HasNoK = lengthMm => stretches.HasNoK(Body.DistanceFromMouth(lengthMm)) };
        return solved with { Field = field, MayTouch = tip.MayTouch, GrowthNotes = [.. linear.GrowthNotes, .. tip.Notes] };
    }

    protected override ReferenceStress Completed(CollapseChoice choice, CollapseChoice known, LoadShares load) =>
        drawn.ReferenceStressOf(known, load);

    // The stored table is interpolated from one length to the next, and K is not continuous at a border.
    private void RefuseWeighingAcrossBorder(double shortestMm, double longestMm)
    {
        var all = new Stretches(Body).All;
        foreach (var (before, after) in all.Zip(all.Skip(1)))
        {
            double lastBeforeMm = Body.LengthAt(before.LastMm);
            double firstAfterMm = Body.LengthAt(after.FirstMm);
            if (longestMm <= lastBeforeMm || shortestMm >= firstAfterMm)
                continue;
            throw new InputException(
                Joint.Settings.LengthsKey,
                $"reaches the border between two materials at a = {Prose.Number(Body.LengthAt(before.EndMm))} mm, "
                + "and one table of a weight function cannot hold both sides. "
                + $"Keep the lengths below {Prose.Number(lastBeforeMm)} mm or above {Prose.Number(firstAfterMm)} mm, "
                + "with a run for each side.");
        }
    }

    private TracedCrack Trace(PathOrder order)
    {
        if (order.Equivalent is not null)
        {
            throw new InputException(
                PathOrder.ModelKey,
                "belongs to a crack in a shell; this joint's curved crack is meshed as it is. Remove it.");
        }
        var path = Joint.Solving(() => CrackPath.Grow(Body, Joint.Material, order.Request, Joint.Options));
        return new(path, Equivalent: null, new Model(path.Body, path.Deform) { CrackMm = order.Request.InitialMm });
    }
}
