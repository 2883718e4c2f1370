using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Elements;

internal sealed record StressState(Tensor StressMPa, double EnergyDensityMPa);

/// <summary>The stress of a solved mesh at any point.</summary>
internal sealed class StressField(Mesh mesh, Formulation formulation, Point[] displacementsMm)
{
    // The margin holds the bulge of a curved side beyond its nodes.
    private readonly Box[] boxes = [.. Enumerable.Range(0, mesh.ElementCount).Select(element => Box.Of(Of(mesh, element, mesh.Nodes))).Select(box => box.Grown(0.1 * box.Diagonal))];

    /// <summary>Null outside the mesh.</summary>
    public StressState? At(Point p)
    {
        for (int element = 0; element < boxes.Length; element++)
        {
            if (boxes[element].DistanceTo(p) > 0 || Locate(Of(mesh, element, mesh.Nodes), p) is not { } shape)
                continue;
            var gradient = formulation.Gradient(shape, Of(mesh, element, displacementsMm));
            var stress = formulation.Stress(gradient);
            return new(stress, stress.DoubleDot(gradient) / 2);
        }
        return null;
    }

    private static Point[] Of(Mesh mesh, int element, Point[] field)
    {
        var values = new Point[6];
        mesh.Gather(element, field, values);
        return values;
    }

    // Corrects (r, s) through the straight triangle's own map, which converges quickly since sides bend little.
    private static ShapeAt? Locate(Point[] nodes, Point p)
    {
        var (alongR, alongS, miss) = (nodes[1] - nodes[0], nodes[2] - nodes[0], p - nodes[0]);
        double r = 0, s = 0;
        ShapeAt shape = default;
        for (int iteration = 0; iteration < 12; iteration++)
        {
            (r, s) = (r + miss.Cross(alongS) / alongR.Cross(alongS), s + alongR.Cross(miss) / alongR.Cross(alongS));
            shape = new Triangle6(r, s).On(nodes);
            miss = p - shape.Position;
        }
        return r >= -1e-9 && s >= -1e-9 && r + s <= 1 + 1e-9 && miss.Length < 1e-6 * alongR.Length ? shape : null;
    }
}
