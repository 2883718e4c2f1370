using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Formulations;

/// <summary>
/// Some unknowns at each node, and a weak form a(u, v) = ∫ Respond(u) · (v, ∂v/∂x, ∂v/∂y) w dA, where w is the body's width across
/// the section. Small strain, tension positive. The mesher, the solver and both crack methods know a problem only through this.
/// </summary>
internal abstract class Formulation
{
    /// <summary>The ways in which a crack's faces can part, one for each unknown of a node.</summary>
    public abstract TipMode[] TipModes { get; }

    public int UnknownsPerNode => TipModes.Length;

    /// <summary>What its pictures show, where that is not the whole stress.</summary>
    public virtual string Caption => "";

    /// <summary>The same in another material.</summary>
    public abstract Formulation Of(Material other);

    /// <summary>The w.</summary>
    public abstract double Width(Point p);

    /// <summary>The derivatives of the energy density by a field's value and gradient. They may depend on x, but not on y.</summary>
    public abstract Jet Respond(Point p, in Jet field);

    /// <summary>For pictures and other programs.</summary>
    public abstract Tensor Stress(Point p, in Jet field);

    /// <summary>The unknowns that a support holds, as bits.</summary>
    public abstract int Held(Fix fix, bool isOnAxis);

    /// <summary>The traction of a load on an edge; zero if the load is another formulation's.</summary>
    public virtual Nodal Traction(EdgeStress load, Point p, Point outward) => default;

    /// <summary>A force or a traction in the section's plane; zero if those are another formulation's.</summary>
    public virtual Nodal InPlane(Point vector) => default;

    /// <summary>The displacement within the section's plane, for pictures.</summary>
    public virtual Point Movement(Nodal unknowns) => new(unknowns.A, unknowns.B);

    /// <summary>By how much, for each mm of a step, double-node advance reports mode m turned toward a later mode k.</summary>
    public virtual double Twist(int m, int k, Point at, Point normal) => 0;

    /// <summary>Writes an element's square blocks K_ab, by rows, at n² (6a + b).</summary>
    public virtual unsafe void Stiffness(ReadOnlySpan<Point> nodes, double* blocks) => ElementStiffness.OfAny(this, nodes, blocks);

    /// <summary>The same for a few elements of a mesh, each with its own formulation if there are several materials.</summary>
    public virtual unsafe void Stiffness(Mesh mesh, ReadOnlySpan<int> elements, Formulation[]? ofElement, ElementBatch batch)
    {
        Span<Point> nodes = stackalloc Point[6];
        for (int lane = 0; lane < elements.Length; lane++)
        {
            mesh.Gather(elements[lane], mesh.Nodes, nodes);
            (ofElement?[elements[lane]] ?? this).Stiffness(nodes, batch.RoomFor(lane));
        }
    }

    /// <summary>The stress of each mode on a line that runs along a unit vector, from the traction across it.</summary>
    public Modes StressOf(Nodal traction, Point direction)
    {
        Modes stress = default;
        foreach (var mode in TipModes)
            stress += Modes.Only(mode.Mode, mode.StressOverFlux * traction.Dot(mode.Jump(direction)));
        return stress;
    }
}
