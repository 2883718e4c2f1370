using System.Numerics;
using System.Runtime.CompilerServices;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Formulations;

/// <summary>
/// Two displacements in the section's plane. The three analyses differ only in w, the hoop strain and λ.
/// </summary>
internal sealed class InPlaneElasticity : Formulation
{
    /// <summary>
    /// The faces of a conical crack are curved round the axis, with curvature n_r / r, which twists a step's modes
    /// by γ h n_r / r.
    /// </summary>
    public static readonly TwistTable Gamma = new(
        ratios: [-1, -0.5, 0, 0.1, 0.2, 0.3, 0.4, 0.5],
        gammas: [-0.182, -0.092, -0.024, -0.0145, -0.007, -0.0023, -0.002, -0.004]);

    private readonly Analysis analysis;
    private readonly bool isAxisymmetric, isPlaneStress;
    private readonly double thicknessMm, gamma;

    public InPlaneElasticity(Analysis analysis, Material material, double thicknessMm = 1)
    {
        this.analysis = analysis;
        isAxisymmetric = analysis == Analysis.Axisymmetric;
        isPlaneStress = analysis == Analysis.PlaneStress;
        this.thicknessMm = thicknessMm;
        gamma = Gamma.At(material.PoissonsRatio);
        Lambda = material.Lambda(isPlaneStress);
        Mu = material.Mu;

        double kolosov = (Lambda + 3 * Mu) / (Lambda + Mu);
        TipModes = [new(Mode.I, Parting.Opening, 0, Mu, kolosov), new(Mode.II, Parting.Sliding, 0, Mu, kolosov)];
    }

    public double Lambda { get; }

    public double Mu { get; }

    public override TipMode[] TipModes { get; }

    /// <summary>A plane problem with unit width and unit shear modulus. As plane stress, it has a ν for every κ.</summary>
    public static InPlaneElasticity AtTip(double kolosov)
    {
        double poissonsRatio = (3 - kolosov) / (1 + kolosov);
        double youngsModulus = 8 / (1 + kolosov);
        return new(Analysis.PlaneStress, new Material(youngsModulus, poissonsRatio));
    }

    public override Formulation Of(Material other) => new InPlaneElasticity(analysis, other, thicknessMm);

    public override double Width(Point p) => isAxisymmetric ? Math.Tau * p.X : thicknessMm;

    /// <summary>The hoop strain per unit of radial displacement: 1/r, or zero in the plane.</summary>
    public double Curvature(Point p) => isAxisymmetric ? 1 / p.X : 0;

    /// <summary>At one x in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Width(Vector<double> x) => isAxisymmetric ? Math.Tau * x : new(thicknessMm);

    /// <inheritdoc cref="Width(Vector{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Curvature(Vector<double> x) => isAxisymmetric ? Vector<double>.One / x : default;

    public override Jet Respond(Point p, in Jet field)
    {
        var stress = Strain(p, field).Hooke(Lambda, Mu);
        return new(new(stress.ZZ * Curvature(p)), new(stress.XX, stress.XY), new(stress.XY, stress.YY));
    }

    public override Tensor Stress(Point p, in Jet field)
    {
        var stress = Strain(p, field).Hooke(Lambda, Mu);
        return isPlaneStress ? stress with { ZZ = 0 } : stress;
    }

    public override int Held(Fix fix, bool isOnAxis) => (int)(isOnAxis ? fix | Fix.X : fix);

    public override Nodal Traction(EdgeStress load, Point p, Point outward) =>
        load is InPlaneEdgeStress own ? InPlane(own.NormalMPaAt(p) * outward + own.TractionMPa) : default;

    public override Nodal InPlane(Point vector) => new(vector.X, vector.Y);

    public override double Twist(int m, int k, Point at, Point normal) => gamma * normal.X * Curvature(at);

    public override unsafe void Stiffness(Mesh mesh, ReadOnlySpan<int> elements, Formulation[]? ofElement, ElementBatch batch) =>
        InPlaneStiffness.Write(this, mesh, elements, ofElement, batch.RoomForAll());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tensor Strain(Point p, in Jet u) =>
        new(u.ByX.A, u.ByY.B, u.Value.A * Curvature(p), (u.ByY.A + u.ByX.B) / 2);
}
