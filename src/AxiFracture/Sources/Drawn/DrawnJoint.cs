using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Buried;
using AxiFracture.Sources.Elliptical;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Sources.Drawn;

/// <summary>A drawn body with each σ known, and the stress on its ligament for each load case.</summary>
internal sealed record UncrackedJoint(Body Body, Ligament[] Ligaments);

/// <summary>A joint with a section, and what every kind of crack in it needs of that.</summary>
internal sealed class DrawnJoint(Joint joint, Body body)
{
    // With no final crack, a life is calibrated this far through what is left of the ligament.
    private const double UsualReach = 0.95;

    // A piece that the loads' reach would cut to less than this share is left out.
    private const double ShortestCut = 0.99;

    // A crack whose direction has more than this radial part runs through the wall, and not along it: about 45°.
    private const double RadialEnough = 0.7;

    private const double UsualDensity = 3;

    // Shares of the ligament that part very short cracks, usual ones and very deep ones.
    private static readonly double[] PieceShares = [1e-4, 0.02, 0.85, 0.99];

    private SurfaceJoint? forSurfaceCracks;
    private DrawnJoint? reversed;

    public Joint Joint => joint;

    public Body Body => body;

    public CrackRange Range { get; } = CrackRange.Of(body);

    public bool? StartsAtBore => IsRevolved && Math.Abs(body.Direction.X) > RadialEnough ? body.Direction.X > 0 : null;

    /// <summary>False where the mouth lies on a support, such as a plane of symmetry.</summary>
    public bool HasFreeMouth => body.Boundary.Edges[body.Boundary.Leaving(body.Mouth)].Fix == Fix.None;

    public bool IsRevolved => body.Section.Analysis == Analysis.Axisymmetric;

    /// <summary>True if a is a depth below a surface, and L the wall beneath that.</summary>
    public bool SpansWall =>
        (body.LengthAt(0) == 0 || body.Plain is not null) && Math.Abs(Range.LongestMm / body.ReferenceLengthMm - 1) <= 1e-9;

    /// <summary>The same joint, for a crack from the other end of the line.</summary>
    /// <exception cref="InputException">No crack can start there.</exception>
    public DrawnJoint Reversed => LazyInitializer.EnsureInitialized(ref reversed, Reverse);

    /// <summary>The table that it was drawn from.</summary>
    public required Arguments Input { private get; init; }

    /// <summary>Null if the case has none, though the joint may have heat of its own.</summary>
    public required ThermalTable? ThermalTable { private get; init; }

    /// <summary>Null if the body has no heat.</summary>
    public JointHeat? Heat => body.Section.Heat is null ? null : field ??= new(joint, body, ThermalTable);

    public LineRegion[] Regions { get; } = LineRegion.Along(body);

    /// <summary>False if heat is all that loads it.</summary>
    public bool HasLoads => body.Section.Loads.Count > 0;

    /// <summary>What a result should say of its regions.</summary>
    public IEnumerable<string> Notes => RegionNotes.Of(Regions, body);

    public static CrackSourceMaker Read(Workspace work, JointTable table, CrackForm form)
    {
        var aiming = new CrackAiming(work.Reader, table);
        var unaimed = Joint.Read(work, table, form.UsualTolerance);
        var (body, aim) = aiming.Aim(unaimed.Material, unaimed.Options);

        // The cases of a study share the joint of any other crack, so that must not depend on which of them made it.
        var loan = form.IsBuried || form.IsElliptical ? null : work.Loan;
        var aimed = unaimed with { Subject = unaimed.Subject with { Aim = aim }, Options = unaimed.Options with { Loan = loan } };
        var drawn = new DrawnJoint(aimed, body)
        {
            Input = work.Reader.Resolved.First(read => read.Key == JointTable.Name),
            ThermalTable = ThermalTable.Read(work.Reader),
        };
        return (own, stresses) =>
        {
            if (body.Section.MissingLoadKey is { } key && stresses.Applied is null)
            {
                throw new InputException(
                    $"{JointTable.Name}.{key}", "is missing, so nothing opens this crack. Add it, or give the stress as [crack_line].");
            }
            if (form.IsBuried)
                return new SolvedBuriedCrack(drawn, stresses, new BuriedTable(own.Reader, form.IsElliptical), own);
            return form.IsElliptical
                ? new SolvedSurfaceCrack(drawn, stresses, new SurfaceTable(own.Reader, isDrawn: true), own)
                : new DrawnCrack(drawn, stresses, own);
        };
    }

    /// <summary>Shared with every case of the run that draws the same joint.</summary>
    public SurfaceJoint ForSurfaceCracks(Workspace work) =>
        forSurfaceCracks ??= work.Keep(Identity(work.Case), () => new SurfaceJoint(this));

    public double UsualLastDepth(double initialMm) => double.Lerp(initialMm, Range.LongestMm, UsualReach);

    /// <summary>They end where a load on the faces or a stress on the line does, if that comes first.</summary>
    public double[] PieceEnds(CrackStresses stresses)
    {
        double firstMm = Math.Max(0, Range.ShortestMm);
        double[] ends = Array.ConvertAll(PieceShares, share => double.Lerp(firstMm, Range.LongestMm, share));
        double reachMm = Range.ShortestMm + Math.Min(stresses.ReachMm, body.Faces.ReachMm / (1 + 1e-9));
        if (reachMm >= ends[^1] || reachMm <= ends[0])
            return ends;
        return [.. ends.Where(end => end < ShortestCut * reachMm), reachMm];
    }

    public OwnCurve Calibrate(Workspace work, double[] lengthsMm, Extras extras, bool isProvisional)
    {
        if (!HasLoads)
            return Unloaded(work, lengthsMm, extras, isProvisional);
        var calibration = joint.Calibrate(() => body, lengthsMm, extras, isProvisional);
        if (!work.IsSample)
            work.Warn(isProvisional ? calibration.Body.Warnings : calibration.Warnings);
        return OwnCurve.Of(calibration, lengthsMm);
    }

    public UncrackedJoint Uncracked(bool withCases, double density = UsualDensity) =>
        joint.SolvingOnce($"uncracked {withCases} {density}", () =>
        {
            var prepared = Calibrator.Prepared(withCases ? body : body.WithoutCases(), joint.Material, joint.Options);
            return new UncrackedJoint(prepared, Ligament.Of(joint.Options.ProblemOf(prepared, joint.Material), density));
        });

    /// <summary>Null under a ring load, whose solution is not that of one mesh, and with no load at all.</summary>
    public Model? ModelAt(double lengthMm) => body.HasRingLoad() || !HasLoads
        ? null
        : new(body, () => Calibrator.SolveOne(body, joint.Material, lengthMm, joint.Options).Solved) { CrackMm = lengthMm };

    /// <summary>With no wall stress that is known, that of the uncracked ligament is used.</summary>
    public ReferenceStress ReferenceStressOf(CollapseChoice known, LoadShares load)
    {
        if (known.Wall is { } wall)
            return ReferenceStress.Of(known.Formula ?? Collapse.Plate(Range.ReferenceLengthMm, isPinned: true), wall);
        var section = new NetSection(body.ExitMm, body.DistanceFromMouth)
        {
            RadiusAt = IsRevolved ? distanceMm => body.TipAt(distanceMm).X : null,
            HasRingLoad = body.HasRingLoad(),
            IsPinned = HasFreeMouth,
        };
        var uncracked = Uncracked(withCases: load.Mix is not null);
        return section.ReferenceStress(known.Formula, LigamentStresses.Of(uncracked, load.Mix));
    }

    /// <summary>The linear stress on the reference meridian, where a fluid reaches the crack's faces from either side.</summary>
    /// <param name="mix">The share of each load case; null for the joint's own load.</param>
    public LigamentStress StressOfBrokenWall(IReadOnlyDictionary<string, double>? mix)
    {
        var uncracked = Uncracked(withCases: mix is not null);
        var stress = LigamentStresses.Of(uncracked, mix)[0];
        double fromFarSide = uncracked.Body.Loadings.Zip(Reversed.Body.Loadings, FurtherPressure).Sum();
        return stress with { Wall = stress.Wall with { Membrane = stress.Wall.Membrane + fromFarSide } };

        double FurtherPressure(Loading own, Loading far) =>
            (mix?.GetValueOrDefault(own.Name ?? "") ?? 1) * Math.Max(0, far.FluidMPa - own.FluidMPa) / own.ReferenceStressMPa;
    }

    // Y is exactly zero. The elements are needed only for further load cases or a weight function.
    private OwnCurve Unloaded(Workspace work, double[] lengthsMm, Extras extras, bool isProvisional)
    {
        work.Warn(body.Warnings);
        var zero = new KCurve(body.ReferenceLengthMm, lengthsMm.Min(), lengthsMm.Max(), Y1: _ => 0) { Error = _ => 0 };
        if (extras.HasFlag(Extras.WeightFunction) || (extras.HasFlag(Extras.LoadCases) && body.Section.LoadCases.Count > 0))
        {
            var solved = joint.Calibrate(() => body, lengthsMm, extras, isProvisional).Curve;
            zero = zero with { Cases = solved.Cases, Weight = solved.Weight, KnotsMm = solved.KnotsMm };
        }
        return new(zero, Computed: null, new(body, Solve: null) { CrackMm = lengthsMm.Max() });
    }

    private DrawnJoint Reverse()
    {
        var turned = joint.Solving(() => ReversedBody.Of(Prepared(body) with { Apart = [.. body.Apart.Select(Prepared)] }));
        return new(joint.ForAnotherCrack(isReversed: true), turned) { Input = Input, ThermalTable = ThermalTable };

        Body Prepared(Body loaded) => Calibrator.Prepared(loaded, joint.Material, joint.Options);
    }

    // All that K depends on. The case's path settles which files the table names.
    private string Identity(Case @case) => JsonText.Line(new object?[]
    {
        @case.Path, Input, body.Section.Crack.DirectionDegrees, joint.Material.ToString(), ThermalTable?.Given,
        joint.Options.Tolerance, joint.Options.Solver, joint.Settings.MesherId,
    });
}
