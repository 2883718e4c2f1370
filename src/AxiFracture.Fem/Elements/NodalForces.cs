using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Elements;

/// <summary>Consistent nodal forces, f_a = ∫ N_a t w ds, as totals across the body's width.</summary>
internal static class NodalForces
{
    /// <summary>The forces of all the body's loads.</summary>
    public static Point[] Of(Mesh mesh, Formulation formulation, FaceProfile faces)
    {
        var forces = faces.IsEmpty ? new Point[mesh.Nodes.Length] : OnFaces(mesh, formulation, faces);
        foreach (var side in mesh.Sides)
        {
            var edge = side.Edge;
            if (edge.StartNormalMPa != 0 || edge.EndNormalMPa != 0 || edge.TractionMPa != default)
                AddSide(forces, mesh, formulation, side, (p, outward) => edge.NormalMPaAt(edge.Curve.Nearest(p)) * outward + edge.TractionMPa);
        }
        foreach (var (anchor, node) in mesh.Anchors)
            forces[node] += anchor.ForceNewtons;
        return forces;
    }

    /// <summary>Adds the forces of a traction that is given by position and outward normal.</summary>
    public static void AddSide(Point[] forces, Mesh mesh, Formulation formulation, Side side, Func<Point, Point, Point> traction)
    {
        ReadOnlySpan<int> nodes = [side.From, side.Middle, side.To];
        ReadOnlySpan<Point> positions = [mesh.Nodes[side.From], mesh.Nodes[side.Middle], mesh.Nodes[side.To]];
        foreach (var point in Line3.Quadrature)
        {
            var (p, tangent) = (point.Value(positions), point.Slope(positions));
            var force = point.Weight * tangent.Length * formulation.Width(p) * traction(p, -1 * tangent.Unit.Left);
            for (int a = 0; a < 3; a++)
                forces[nodes[a]] += point.Shape(a) * force;
        }
    }

    /// <summary>The equal and opposite forces of a stress on the crack's faces.</summary>
    public static Point[] OnFaces(Mesh mesh, Formulation formulation, FaceProfile faces)
    {
        var forces = new Point[mesh.Nodes.Length];
        for (int first = 0; first + 2 < mesh.LeftFace.Length; first += 2)
        {
            var distances = mesh.FaceDistances.AsSpan(first, 3);
            ReadOnlySpan<Point> positions = [mesh.Nodes[mesh.LeftFace[first]], mesh.Nodes[mesh.LeftFace[first + 1]], mesh.Nodes[mesh.LeftFace[first + 2]]];
            foreach (var point in Line3.Piecewise(distances, faces.KnotsBetween(distances[0], distances[2])))
            {
                var (stress, tangent) = (faces.At(point.Value(distances)), point.Slope(positions));
                var force = point.Weight * formulation.Width(point.Value(positions)) * (stress.X * tangent + stress.Y * tangent.Left);
                for (int a = 0; a < 3; a++)
                {
                    forces[mesh.LeftFace[first + a]] += point.Shape(a) * force;
                    forces[mesh.RightFace[first + a]] -= point.Shape(a) * force;
                }
            }
        }
        return forces;
    }
}
