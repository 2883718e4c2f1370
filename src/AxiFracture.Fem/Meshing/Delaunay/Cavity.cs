using static AxiFracture.Fem.Meshing.Delaunay.HalfEdgeMesh;

namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>
/// Inserts a point by the method of Bowyer and Watson: dig out the triangles whose circumcircles hold it, without
/// crossing a segment, then fill the hole with a fan from the point.
/// </summary>
internal sealed class Cavity(HalfEdgeMesh mesh)
{
    private readonly IndexBuffer triangles = new(), rim = new(), pending = new();
    private int[] saved = new int[64];
    private Point point;
    private int splitEdge, secondSideFrom;
    private bool isSound;

    /// <summary>The half-edges round the hole, anticlockwise.</summary>
    public ReadOnlySpan<int> Rim => rim.Items;

    /// <summary>After <see cref="Fill"/>, the new triangles.</summary>
    public ReadOnlySpan<int> Triangles => triangles.Items;

    /// <summary>Digs from a triangle whose circumcircle holds the point.</summary>
    public void Dig(int triangle, Point p)
    {
        Begin(p, None);
        triangles.Add(triangle);
        for (int k = 0; k < 3; k++)
            Explore(3 * triangle + k);
    }

    /// <summary>Digs for a point that is to split a half-edge of a segment. On an arc it lies a little to one side.</summary>
    public void DigAlong(int edge, Point p)
    {
        Begin(p, edge);
        DigBeside(edge);
        secondSideFrom = rim.Count;
        if (mesh.Twin(edge) != None)
            DigBeside(mesh.Twin(edge));
    }

    /// <summary>True if the point sees the whole rim from inside, so that the fan is a valid mesh.</summary>
    public bool CanFill()
    {
        foreach (int edge in Rim)
        {
            if (Predicates.Orientation(mesh.Start(edge), mesh.End(edge), point) <= 0)
                return false;
        }
        return isSound;
    }

    /// <summary>Fills the hole with a fan from the vertex, which lies at the point that was dug for.</summary>
    public void Fill(int vertex)
    {
        int count = rim.Count, split = splitEdge == None ? None : mesh.Segment(splitEdge);
        bool isClosed = splitEdge == None || secondSideFrom < count;
        if (saved.Length < 4 * count)
            saved = new int[8 * count];
        for (int i = 0; i < count; i++)
            (saved[4 * i], saved[4 * i + 1], saved[4 * i + 2], saved[4 * i + 3]) = (mesh.Origin(rim[i]), mesh.Origin(Next(rim[i])), mesh.Twin(rim[i]), mesh.Segment(rim[i]));
        while (triangles.Count < count)
            triangles.Add(mesh.AddTriangle());
        for (int i = 0; i < count; i++)
        {
            int edge = 3 * triangles[i], before = 3 * triangles[i == 0 ? count - 1 : i - 1] + 1;
            mesh.SetCorners(triangles[i], saved[4 * i], saved[4 * i + 1], vertex);
            mesh.Join(edge, saved[4 * i + 2], saved[4 * i + 3]);
            if (i > 0 || isClosed)
                mesh.Join(edge + 2, before, i == 0 || i == secondSideFrom ? split : None);
            else
            {
                mesh.Join(edge + 2, None, split);
                mesh.Join(before, None, split);
            }
        }
    }

    private void Begin(Point p, int edge)
    {
        (point, splitEdge, secondSideFrom, isSound) = (p, edge, None, true);
        triangles.Clear();
        rim.Clear();
    }

    private void DigBeside(int edge)
    {
        triangles.Add(edge / 3);
        Explore(Next(edge));
        Explore(Previous(edge));
    }

    // Depth first and right side first, which meets the rim in anticlockwise order.
    private void Explore(int start)
    {
        pending.Add(start);
        while (pending.Count > 0)
        {
            int edge = pending.RemoveLast();
            int other = mesh.Twin(edge);
            if (other == None || mesh.Segment(edge) != None || Predicates.InCircle(mesh.Start(other), mesh.End(other), mesh.Apex(other), point) <= 0)
                rim.Add(edge);
            else if (triangles.Contains(other / 3))
                isSound = false; // The hole would swallow a vertex.
            else
            {
                triangles.Add(other / 3);
                pending.Add(Previous(other));
                pending.Add(Next(other));
            }
        }
    }
}
