using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Formulations;

/// <summary>
/// A shallow cylindrical shell with Reissner's shear deformation. x is along the axis and y round it. The unknowns are
/// the middle surface's (u, v), its outward w, and φ, the further displacement of the outer surface. The membrane
/// strain has w/R in ε_yy, the transverse shear is ∇w + 2φ/t, and bending holds a third of the energy that φ would
/// have as a membrane.
/// </summary>
internal sealed class ShallowShell : Formulation
{
    /// <summary>Transverse shear couples tearing and twisting, which twists a step's modes by γ h / t.</summary>
    public static readonly TwistTable Gamma = new(
        ratios: [-0.9, -0.5, 0, 0.3, 0.49],
        gammas: [0.205, 0.124, 0.0968, 0.0908, 0.0909]);

    // Reissner's, for a shear stress that is a parabola through the wall.
    private const double ShearFactor = 5.0 / 6;

    // An element with a shorter perimeter, in walls, is smaller than the wall and cannot lock. All near a tip are.
    private const double LockingPerimeter = 2.5;

    private readonly double radiusMm, thicknessMm, lambda, mu, gamma;
    private readonly ShellWall wall;

    public ShallowShell(CrackedShell shell, Material material)
    {
        radiusMm = shell.RadiusMm;
        thicknessMm = shell.ThicknessMm;
        lambda = material.Lambda(isPlaneStress: true);
        mu = material.Mu;
        gamma = Gamma.At(material.PoissonsRatio);
        wall = new(radiusMm, thicknessMm, OfSwelling: Math.Sqrt(lambda + mu), OfDistortion: Math.Sqrt(mu), OfShear: Math.Sqrt(ShearFactor * mu));
        var membrane = new InPlaneElasticity(Analysis.PlaneStress, material).TipModes;

        // Transverse shear is reported at the middle of the wall, where it is 1.5 times its mean.
        var tearing = new TipMode(Mode.III, Parting.Tearing, 2, ShearFactor * mu, StressOverFlux: 1.5);
        TipModes = [.. membrane, tearing, Bending(Mode.BendingI, membrane[0]), Bending(Mode.BendingII, membrane[1])];

        TipMode Bending(Mode mode, TipMode like) => new(mode, like.Parting, 3, mu / 3, like.Kolosov, StressOverFlux: 3);
    }

    public override TipMode[] TipModes { get; }

    public override string Caption => "that the crack adds at the outer surface";

    public override Formulation Of(Material other) => throw new NotSupportedException("A shell has no regions.");

    public override double Width(Point p) => thicknessMm;

    public override Jet Respond(Point p, in Jet field)
    {
        var n = Membrane(field);
        var m = 1.0 / 3 * Bending(field);
        var shearStrain = new Point(
            field.ByX.C + 2 * field.Value.D / thicknessMm,
            field.ByY.C + 2 * field.Value.E / thicknessMm);
        var q = ShearFactor * mu * shearStrain;
        return new(
            Value: new(0, 0, n.YY / radiusMm, 2 * q.X / thicknessMm, 2 * q.Y / thicknessMm),
            ByX: new(n.XX, n.XY, q.X, m.XX, m.XY),
            ByY: new(n.XY, n.YY, q.Y, m.XY, m.YY));
    }

    public override Tensor Stress(Point p, in Jet field) => (Membrane(field) + Bending(field)) with { ZZ = 0 };

    public override int Held(Fix fix, bool isOnAxis) => fix == Fix.XY ? 0b11111 : (int)fix;

    public override Nodal InPlane(Point vector) => new(vector.X, vector.Y);

    public override double Twist(int m, int k, Point at, Point normal) => (m, k) == (2, 4) ? gamma / thicknessMm : 0;

    public override unsafe void Stiffness(ReadOnlySpan<Point> nodes, double* blocks)
    {
        double perimeter = nodes[0].DistanceTo(nodes[1]) + nodes[1].DistanceTo(nodes[2]) + nodes[2].DistanceTo(nodes[0]);
        ShellElement.Stiffness(wall, nodes, mayLock: perimeter >= LockingPerimeter * thicknessMm, blocks);
    }

    private Tensor Membrane(in Jet u) =>
        new Tensor(u.ByX.A, u.ByY.B + u.Value.C / radiusMm, 0, (u.ByY.A + u.ByX.B) / 2).Hooke(lambda, mu);

    private Tensor Bending(in Jet u) => new Tensor(u.ByX.D, u.ByY.E, 0, (u.ByY.D + u.ByX.E) / 2).Hooke(lambda, mu);
}
