using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>K in MPa√mm: with its size from the energy, and by the interaction integrals alone.</summary>
internal sealed record TipIntensity(Modes K, Modes ByInteraction)
{
    /// <summary>Of the first few of some cases.</summary>
    public static TipIntensity Sum(double[] shares, TipIntensity[] cases)
    {
        Modes k = default, byInteraction = default;
        for (int i = 0; i < shares.Length; i++)
        {
            k += shares[i] * cases[i].K;
            byInteraction += shares[i] * cases[i].ByInteraction;
        }
        return new(k, byInteraction);
    }
}

/// <summary>
/// The integrals over a virtual extension θ = q e. The derivative of the energy gives the size of K, and an interaction integral
/// with each mode's tip field u* (Yau, Wang and Corten 1980) gives its direction.
/// </summary>
/// <remarks>
/// With Q and P the forces on a field's value and gradient, equilibrium is div(w P) = w Q. The tip fields solve only the principal
/// part P₀, which the gradient alone gives. So the rest, P₁ = P − P₀, acts as a body force b = div P₁ + P ∇w/w − Q, and as a traction on the faces.
/// </remarks>
internal sealed class ExtensionIntegrals(Formulation formulation, Mesh mesh, CrackShape crack, double[] q)
{
    private readonly TipMode[] modes = formulation.TipModes;
    private readonly TipField[] fields = Array.ConvertAll(formulation.TipModes, mode => new TipField(mode, crack.Tip, crack.Direction));
    private readonly Point e = crack.Direction;

    // For the derivative of the coefficients, which are constant or go as 1/x.
    private readonly double nudgeMm = 1e-7 * (Math.Abs(crack.Tip.X) + crack.LengthMm);

    /// <param name="unknowns">The solution.</param>
    /// <param name="faces">Its loads on the faces.</param>
    /// <param name="bodyForce">Its force on each mm³ near the tip; null if it has none.</param>
    public TipIntensity Of(double[] unknowns, FaceProfile faces, Func<Point, Point>? bodyForce)
    {
        var interactions = new double[modes.Length];
        double release = (OverElements(unknowns, bodyForce, interactions) + OverFaces(unknowns, faces, interactions)) / formulation.Width(crack.Tip);
        var (split, splitRelease) = (default(Modes), 0.0);
        for (int m = 0; m < modes.Length; m++)
            (split, splitRelease) = (split + Modes.Only(modes[m].Mode, modes[m].Modulus / 2 * interactions[m]), splitRelease + modes[m].Modulus / 4 * interactions[m] * interactions[m]);

        // Where K all but vanishes, the square root of the energy's small error would swamp it.
        return new(Math.Abs(release - splitRelease) < 0.02 * release ? Math.Sqrt(release / splitRelease) * split : split, split);
    }

    // −½ uᵀ(∂K/∂a)u = ∫ [(P ∇q) · ∂u/∂e − W ∂q/∂e − q e_x ∂(wW)/∂x / w] w dA, where W is the energy density.
    // Equilibrium makes the integral of P ∇q + Q q vanish, and likewise for a tip field. Round-off and quadrature leave a little,
    // which a large rotation would magnify. So ∂u/∂e is taken less its mean.
    private double OverElements(double[] unknowns, Func<Point, Point>? bodyForce, double[] interactions)
    {
        var (release, mean) = (0.0, MeanAdvance(unknowns));
        Span<Point> nodes = stackalloc Point[6];
        Span<Nodal> values = stackalloc Nodal[6];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var members = mesh.Element(element);
            if (q[members[0]] + q[members[1]] + q[members[2]] == 0)
                continue;
            mesh.Gather(element, mesh.Nodes, nodes);
            mesh.Gather(element, unknowns, modes.Length, values);
            foreach (var point in Triangle6.Quadrature)
            {
                var shape = point.On(nodes);
                var (taper, slope) = (0.0, default(Point));
                for (int a = 0; a < 6; a++)
                    (taper, slope) = (taper + shape.Values[a] * q[members[a]], slope + q[members[a]] * shape.Gradients[a]);
                var u = Jet.Of(shape, values);
                release += shape.Area * AtPoint(shape.Position, u, mean, taper, slope, shape.Area, interactions);
                if (bodyForce is not null)
                    release += OfBodyForce(shape.Position, u.Along(e) - mean, shape.Area * taper * bodyForce(shape.Position), interactions);
            }
        }
        return release;
    }

    // The slope along the crack of a plane through the tip that best fits the moving nodes, which lie evenly round it.
    private Nodal MeanAdvance(double[] unknowns)
    {
        var (atTip, sum, norm) = (Nodal.Of(unknowns, mesh.LeftFace[^1], modes.Length), default(Nodal), 0.0);
        for (int vertex = 0; vertex < mesh.VertexCount; vertex++)
        {
            if (q[vertex] == 0)
                continue;
            double ahead = e.Dot(mesh.Nodes[vertex] - crack.Tip);
            (sum, norm) = (sum + ahead * (Nodal.Of(unknowns, vertex, modes.Length) - atTip), norm + ahead * ahead);
        }
        return 1 / norm * sum;
    }

    private double AtPoint(Point p, in Jet u, in Nodal mean, double taper, Point slope, double area, double[] interactions)
    {
        var nudged = new Point(p.X + nudgeMm, p.Y);
        var (forces, forcesBeyond, width, widthBeyond) = (formulation.Respond(p, u), formulation.Respond(nudged, u), formulation.Width(p), formulation.Width(nudged));
        var (advance, energy, dx) = (u.Along(e) - mean, forces.Dot(u) / 2, nudged.X - p.X);
        var bodyForce = formulation.Respond(p, new(u.ByX, default, default)).ByX + formulation.Respond(p, new(u.ByY, default, default)).ByY
            + 1 / (dx * width) * (widthBeyond * forcesBeyond.ByX - width * forces.ByX) - forces.Value;

        // In (P₀* ∇q) · ∂u/∂e − (P₀* : ∇u) ∂q/∂e, the symmetry of P₀ lets the tip field's gradient stand for its stress.
        var moved = new Jet(default, slope.X * advance - slope.Dot(e) * u.ByX, slope.Y * advance - slope.Dot(e) * u.ByY);
        var (onGradient, onAdvance) = (formulation.Respond(p, moved), formulation.Respond(p, u with { Value = default }).Along(slope) - taper * bodyForce);
        var place = new TipField.Polar(p - crack.Tip, e);
        for (int m = 0; m < modes.Length; m++)
        {
            var star = fields[m].At(place);
            interactions[m] += area * (onAdvance.Dot(star.Along(e)) + onGradient.ByX.Dot(star.ByX) + onGradient.ByY.Dot(star.ByY));
        }
        return width * (forces.Along(slope).Dot(advance) - taper * forces.Value.Dot(mean) - energy * slope.Dot(e)) - taper * e.X * (widthBeyond * forcesBeyond.Dot(u) / 2 - width * energy) / dx;
    }

    // A body force b adds −∫ q b · ∂u/∂e w dA to uᵀ(∂f/∂a), and the same with a tip field's u to each interaction.
    private double OfBodyForce(Point p, in Nodal advance, Point weighted, double[] interactions)
    {
        var force = formulation.InPlane(weighted);
        for (int m = 0; m < modes.Length; m++)
            interactions[m] -= force.Dot(fields[m].At(p).Along(e));
        return -formulation.Width(p) * force.Dot(advance);
    }

    // uᵀ(∂f/∂a) = −∫ q t · ∂δ/∂s w ds, where δ is the jump. In this form the face load may bend or step anywhere.
    private double OverFaces(double[] unknowns, FaceProfile faces, double[] interactions)
    {
        double release = 0;
        Span<Point> positions = stackalloc Point[3];
        for (int first = mesh.LeftFace.Length - 3; q[mesh.LeftFace[first + 2]] > 0; first -= 2)
        {
            for (int a = 0; a < 3; a++)
                positions[a] = mesh.Nodes[mesh.LeftFace[first + a]];
            var distances = mesh.FaceDistances.AsSpan(first, 3);
            foreach (var point in Line3.Piecewise(distances, faces.KnotsBetween(distances[0], distances[2])))
            {
                var (weight, jumpSlope, both) = (0.0, default(Nodal), default(Nodal));
                for (int a = 0; a < 3; a++)
                {
                    var (left, right) = (Nodal.Of(unknowns, mesh.LeftFace[first + a], modes.Length), Nodal.Of(unknowns, mesh.RightFace[first + a], modes.Length));
                    (weight, jumpSlope, both) = (weight + point.Weight * point.Shape(a) * q[mesh.LeftFace[first + a]], jumpSlope + point.ShapeSlope(a) * (left - right), both + point.Shape(a) * (left + right));
                }
                var (p, traction) = (point.Value(positions), formulation.InPlane(faces.Traction(point.Value(distances), e)));
                release -= weight * traction.Dot(jumpSlope) * formulation.Width(p);

                var onBothFaces = 2 * traction + formulation.Respond(p, new(both, default, default)).Along(e.Left);
                for (int m = 0; m < modes.Length; m++)
                    interactions[m] -= weight * point.Slope(positions).Length * onBothFaces.Dot(fields[m].SlopeOnLeftFace(p.DistanceTo(crack.Tip)));
            }
        }
        return release;
    }
}
