using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Elements;

/// <summary>A point's element, and the shape functions there.</summary>
internal sealed record Located(int Element, ShapeAt Shape);

/// <summary>Finds points in a mesh, to read a solution at them.</summary>
internal sealed class ElementLocator
{
    // Of an element's box, for the bulge of a curved side beyond its nodes.
    private const double Margin = 0.1;

    private readonly Mesh mesh;
    private readonly Box[] boxes;
    private readonly int[] order;
    private readonly BoxTree tree;

    public ElementLocator(Mesh mesh)
    {
        this.mesh = mesh;
        boxes = new Box[mesh.ElementCount];
        var centres = new Point[boxes.Length];
        for (int element = 0; element < boxes.Length; element++)
        {
            var box = Box.Of(mesh.Nodes[mesh.Element(element)[0]]);
            foreach (int node in mesh.Element(element)[1..])
                box = box.With(Box.Of(mesh.Nodes[node]));
            boxes[element] = box.Grown(Margin * box.Diagonal);
            centres[element] = box.Centre;
        }
        order = MortonOrder.Of(centres);
        tree = new(Array.ConvertAll(order, element => boxes[element]));
    }

    /// <summary>Null outside the mesh.</summary>
    public Located? Find(Point p)
    {
        int found = tree.Minimum(box => Miss(box.DistanceTo(p) > 0), i => Miss(boxes[order[i]].DistanceTo(p) > 0 || ShapeIn(order[i], p) is null)).Item;
        return found < 0 ? null : new(order[found], ShapeIn(order[found], p)!.Value);

        static double Miss(bool isOutside) => isOutside ? double.PositiveInfinity : 0;
    }

    /// <summary>A field with so many values at each node.</summary>
    public Jet Jet(Located place, double[] field, int count)
    {
        Span<Nodal> values = stackalloc Nodal[6];
        mesh.Gather(place.Element, field, count, values);
        return Elements.Jet.Of(place.Shape, values);
    }

    private ShapeAt? ShapeIn(int element, Point p)
    {
        Span<Point> nodes = stackalloc Point[6];
        mesh.Gather(element, mesh.Nodes, nodes);
        return Locate(nodes, p);
    }

    // Corrects (r, s) through the straight triangle's own map, which converges quickly since sides bend little.
    private static ShapeAt? Locate(ReadOnlySpan<Point> nodes, Point p)
    {
        var (alongR, alongS, miss) = (nodes[1] - nodes[0], nodes[2] - nodes[0], p - nodes[0]);
        double r = 0, s = 0;
        ShapeAt shape = default;
        for (int iteration = 0; iteration < 12 && (iteration == 0 || miss.Length > 1e-10 * alongR.Length); iteration++)
        {
            (r, s) = (r + miss.Cross(alongS) / alongR.Cross(alongS), s + alongR.Cross(miss) / alongR.Cross(alongS));
            shape = new Triangle6(r, s).On(nodes);
            miss = p - shape.Position;
        }
        return r >= -1e-7 && s >= -1e-7 && r + s <= 1 + 1e-7 && miss.Length < 1e-6 * alongR.Length ? shape : null;
    }
}
