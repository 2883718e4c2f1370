using AxiFracture.Collapsing;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Plasticity;

namespace AxiFracture.Sources.Drawn;

/// <summary>A drawn joint as it yields, under one load. Each limit load is a σ, and is that of the loads in its section's plane.</summary>
internal sealed class PlasticJoint
{
    // A mechanism that has this share within so many widths of a spread force is only its dent.
    private const double DentShare = 0.6, DentReach = 1.5;

    /// <summary>Option 3's curve goes as the root of J, so J may be out by this many times the tolerance of a limit load.</summary>
    public const double JToleranceOverLimit = 2;

    private readonly Joint joint;
    private readonly CrackProblem problem;
    private readonly double[] shares;

    /// <param name="drawn">The joint.</param>
    /// <param name="yieldMPa">That of all but the regions that give their own.</param>
    /// <param name="mix">The share of each load case; null for the joint's own load.</param>
    /// <param name="settings">The case's.</param>
    /// <exception cref="ComputationException">The load cases do not share their supports.</exception>
    public PlasticJoint(DrawnJoint drawn, double yieldMPa, IReadOnlyDictionary<string, double>? mix, CollapseTable settings)
    {
        joint = drawn.Joint;
        Settings = settings;
        var prepared = Calibrator.Prepared(mix is null ? drawn.Body.WithoutCases() : drawn.Body, joint.Material, joint.Options);
        if (mix is { Count: 1 } && prepared.Apart.FirstOrDefault(apart => mix.ContainsKey(apart.Loadings[0].Name!)) is { } own)
            prepared = Calibrator.Prepared(own, joint.Material, joint.Options);
        if (mix is not null && mix.Keys.Any(name => !Array.Exists(prepared.Loadings, loading => loading.Name == name)))
            throw new ComputationException("The load cases that are mixed have different supports.");

        var section = prepared.Section with { Heat = null, Plain = null };
        var material = joint.Material with { YieldMPa = yieldMPa };
        Body = BodyBuilder.Build(section.AtYield is null ? section : joint.Plugin.Guard(() => section.AtYield(section)), material);
        problem = joint.Options.ProblemOf(Body, material);
        shares = Array.ConvertAll(prepared.Loadings, loading => (mix?.GetValueOrDefault(loading.Name ?? "") ?? 1) / loading.ReferenceStressMPa);
    }

    public Body Body { get; }

    public CollapseTable Settings { get; }

    public string AnalysisName => Body.Section.Analysis switch
    {
        Analysis.PlaneStress => "plane-stress",
        Analysis.PlaneStrain => "plane-strain",
        _ => "axisymmetric",
    };

    /// <summary>Such as "in plane stress".</summary>
    public string InAnalysis => Body.Section.Analysis == Analysis.Axisymmetric ? "as a body of revolution" : $"in {AnalysisName.Replace('-', ' ')}";

    /// <param name="distanceMm">Of the tip from the mouth; zero for no crack.</param>
    /// <exception cref="ComputationException">It is declined.</exception>
    public LimitLoad LimitAt(double distanceMm) => joint.Solving(() =>
    {
        // A tip on a border has no room for its fan, and so stands just beside it.
        distanceMm = distanceMm == 0 ? 0 : new Stretches(Body).Clamp(distanceMm);
        var cracked = distanceMm == 0 ? problem : problem.On(Body.UpTo(distanceMm));
        return LimitLoad.Of(cracked, new(cracked, shares, Settings.SpreadMm), CrackShape.Straight(Body, distanceMm), Settings.Tolerance);
    });

    /// <summary>For a curved crack.</summary>
    /// <exception cref="ComputationException">It is declined.</exception>
    public LimitLoad LimitOf(CrackShape crack) => joint.Solving(() =>
    {
        var cracked = problem.On(Body.WithFacesUpTo(crack.LengthMm));
        return LimitLoad.Of(cracked, new(cracked, shares, Settings.SpreadMm), crack, Settings.Tolerance);
    });

    /// <summary>For σ = 1 MPa, under a torque, a moment or a shear force.</summary>
    public WeakestCut WeakestCut() => joint.Solving(() => Fem.Plasticity.WeakestCut.Of(problem.On(Body.WithFacesUpTo(Body.ExitMm)), shares));

    /// <summary>J under each of some σ, which are rising in size.</summary>
    /// <param name="distanceMm">Of the tip from the mouth.</param>
    /// <param name="hardening">That of every material.</param>
    /// <param name="stressesMPa">The σ.</param>
    public PlasticJ[] JAt(double distanceMm, Hardening hardening, double[] stressesMPa) => joint.Solving(() =>
    {
        // Point forces keep the widths that they have at collapse.
        var patches = Body.Anchors.Count == 0 ? [] : LimitAt(distanceMm).Spread;
        distanceMm = new Stretches(Body).Clamp(distanceMm);
        var cracked = problem.On(Body.UpTo(distanceMm));
        var loads = new SpreadLoads(cracked, shares, Settings.SpreadMm);
        double[] sizes = Array.ConvertAll(stressesMPa, Math.Abs);
        return JIntegral.Of(cracked, mesh => loads.On(mesh, patches).Forces, distanceMm, hardening, sizes, JToleranceOverLimit * Settings.Tolerance);
    });

    /// <summary>The E′ of G = K²/E′ at a tip.</summary>
    public double PlateModulusMPa(double distanceMm) => problem.At(Body.TipAt(distanceMm)).Formulation.TipModes[0].Modulus;

    /// <summary>What a result should say of the forces that were spread.</summary>
    public IEnumerable<string> NotesOf(IEnumerable<LimitLoad> limits)
    {
        double[] widthsMm = [.. limits.SelectMany(limit => limit.Spread).Select(patch => patch.WidthMm)];
        if (widthsMm.Length == 0)
            yield break;
        string width = Settings.SpreadMm is { } given
            ? $"{Prose.Number(given)} mm"
            : $"the narrowest width that it does not sink into: from {Prose.Number(widthsMm.Min(), 2)} to {Prose.Number(widthsMm.Max(), 2)} mm";
        yield return $"For the limit load, each point force and each loaded point support is spread over {width}.";
    }

    public IEnumerable<string> WarningsOf(LimitLoad limit) => limit.GivesWayAt is not { } point ? DentsOf(limit) :
    [
        $"Only the surface at {point} mm gives way, under the load on its own edge, and that is the limit load given here. "
        + "The section as a whole may carry more. To find how much, spread that load more widely, or keep it clear of any corner.",
    ];

    private IEnumerable<string> DentsOf(LimitLoad limit) =>
        from patch in limit.Spread
        where Settings.SpreadMm is not null && limit.Mechanism?.ShareNear(patch.At, DentReach * patch.WidthMm) > DentShare
        select $"The body gives way just round the point {patch.At} mm, whose force is spread over {Prose.Number(patch.WidthMm, 4)} mm. "
            + $"If the real contact is wider, the limit load is higher: raise {CollapseTable.Name}.spread, or leave it out.";
}
