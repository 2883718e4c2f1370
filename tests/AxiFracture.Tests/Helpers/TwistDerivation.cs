using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Tests.Helpers;

/// <summary>Makes one <see cref="TwistTable"/> from the convergence of double-node advance.</summary>
/// <remarks>
/// Uncorrected, the method gives the angle between two modes as φ(h) = φ₀ + γ c h + b h² + …, where h is the spacing at
/// the tip and c a curvature. One crack is solved at three spacings, and the parabola through the three angles has the
/// slope γ c at h = 0. The true angle φ₀ drops out, so no reference solution is needed.
/// </remarks>
internal sealed class TwistDerivation
{
    // No material has ν = −1 or ν = ½, so the entries there are those of the nearest hundredth.
    private const double LeastRatio = -0.99, GreatestRatio = 0.49;

    // The tip is well clear of every boundary, and the clearance is of the order of the radius, so that c h is large.
    private const double TipInTubeMm = 1;

    public static IReadOnlyList<TwistDerivation> All { get; } = [Cone(), Harmonic(), Shell()];

    public required string Name { get; init; }

    /// <summary>The table that the solver uses.</summary>
    public required TwistTable Stored { get; init; }

    /// <summary>About how far other bodies and loads move the result, and so how closely γ is known.</summary>
    public required double Scatter { get; init; }

    public required Func<Material, Formulation> Formulation { get; init; }

    /// <summary>The mode that is turned, and the one that it is turned toward.</summary>
    public required (Mode From, Mode Toward) Modes { get; init; }

    public required Body Body { get; init; }

    /// <summary>The tip's distance from the mouth.</summary>
    public required double TipMm { get; init; }

    /// <summary>The c, in 1/mm.</summary>
    public required double Curvature { get; init; }

    /// <summary>The density of the coarsest mesh. The other two have twice and four times as much.</summary>
    public required double Density { get; init; }

    public double Gamma(double poissonsRatio)
    {
        var material = Material.Steel with { PoissonsRatio = Math.Clamp(poissonsRatio, LeastRatio, GreatestRatio) };
        var problem = new CrackProblem(Body, material, new DelaunayMesher(), SolverKind.Supernodal, RunContext.Usual)
        {
            Formulation = new Untwisted(Formulation(material)),
        };
        var map = new StationMap(Body, TipMm, TipMm);
        SampledCurve Solve(double density) => new DoubleNodeAdvance(problem, map, density).Curve;

        var finest = Solve(4 * Density);
        double fine = Angle(finest, problem.Formulation);
        double middle = Angle(Solve(2 * Density), problem.Formulation);
        double coarse = Angle(Solve(Density), problem.Formulation);

        // The parabola through φ(4h), φ(2h) and φ(h).
        double h = SpacingAtTipMm(finest);
        double slope = (5 * middle - 4 * fine - coarse) / (2 * h);
        return slope / Curvature;
    }

    // A thick tube in tension, with a crack at 45° from its bore. It has both modes. The curvature is n_r / r.
    private static TwistDerivation Cone()
    {
        var body = Tube(halfLengthMm: 3, crackDegrees: 45, Fix.Y, Load.Normal("end", 1));
        return new()
        {
            Name = "cone",
            Stored = InPlaneElasticity.Gamma,
            Scatter = 0.001,
            Formulation = material => new InPlaneElasticity(Analysis.Axisymmetric, material),
            Modes = (Mode.I, Mode.II),
            Body = body,
            TipMm = TipInTubeMm,
            Curvature = body.Direction.Left.X / body.TipAt(TipInTubeMm).X,
            Density = 6,
        };
    }

    // A short, thick tube under a shear force, with a flat crack, which has no cone's twist. The curvature is 1 / r.
    private static TwistDerivation Harmonic()
    {
        var body = Tube(halfLengthMm: 1, crackDegrees: 0, Fix.XY, Load.Shear("end", 1));
        return new()
        {
            Name = "first-harmonic",
            Stored = FirstHarmonic.Gamma,
            Scatter = 0.002,
            Formulation = material => new FirstHarmonic(material),
            Modes = (Mode.II, Mode.III),
            Body = body,
            TipMm = TipInTubeMm,
            Curvature = 1 / body.TipAt(TipInTubeMm).X,
            Density = 3,
        };
    }

    // A circumferential crack in torsion, in a shell that is curved enough for both modes to be strong. In place of
    // a curvature there is 1 / t. The densities span the 2.6 at which a shell is usually solved. They are too coarse
    // for the parabola to be exact, so the table takes in a part of the higher terms: see docs/method.md.
    private static TwistDerivation Shell()
    {
        const double HalfLengthMm = 2;
        var shell = new CrackedShell(RadiusMm: 5, ThicknessMm: 1, CrackDegrees: 90) { ShearMPa = 1 };
        return new()
        {
            Name = "shell",
            Stored = ShallowShell.Gamma,
            Scatter = 0.002,
            Formulation = material => new ShallowShell(shell, material),
            Modes = (Mode.III, Mode.BendingII),
            Body = ShellPatch.Draw(shell, HalfLengthMm).UpTo(2 * HalfLengthMm),
            TipMm = 2 * HalfLengthMm,
            Curvature = 1 / shell.ThicknessMm,
            Density = 1,
        };
    }

    private static Body Tube(double halfLengthMm, double crackDegrees, Fix held, Load load)
    {
        const double InnerMm = 0.3, OuterMm = 2.3;
        Vertex[] outline =
        [
            new(InnerMm, -halfLengthMm, "base"),
            new(OuterMm, -halfLengthMm),
            new(OuterMm, halfLengthMm, "end"),
            new(InnerMm, halfLengthMm),
        ];
        var crack = new Crack(new Point(InnerMm, 0), crackDegrees);
        var section = new Section(Analysis.Axisymmetric, outline, crack)
        {
            Supports = [Support.Along("base", held)],
            Loads = [load],
        };
        return BodyBuilder.Build(section);
    }

    // The method turns the modes' amplitudes K / √E′, whose squares add up to G.
    private double Angle(SampledCurve curve, Formulation formulation)
    {
        var k = curve.At(TipMm);
        return Math.Atan2(Amplitude(Modes.Toward), Amplitude(Modes.From));

        double Amplitude(Mode mode) =>
            k[mode] / Math.Sqrt(formulation.TipModes.Single(tip => tip.Mode == mode).Modulus);
    }

    // The curve has one sample for each element, so this is the distance for each step of its index.
    private double SpacingAtTipMm(SampledCurve curve)
    {
        const double ReachMm = 1e-4; // Far less than an element, and far more than round-off.
        double before = Lagrange.IndexOf(curve.DistancesMm, TipMm - ReachMm);
        double after = Lagrange.IndexOf(curve.DistancesMm, TipMm + ReachMm);
        return 2 * ReachMm / (after - before);
    }
}
