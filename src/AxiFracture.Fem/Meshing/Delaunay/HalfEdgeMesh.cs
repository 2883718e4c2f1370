namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>
/// Triangles in flat arrays. Half-edge 3t + k leaves corner k of triangle t, with the triangle on its left.
/// Its twin runs the other way in the neighbour, and is −1 on the rim.
/// </summary>
internal sealed class HalfEdgeMesh(int expectedPoints)
{
    public const int None = -1;

    private Point[] points = new Point[expectedPoints];
    private int[] leaving = new int[expectedPoints];
    private int[] origin = new int[6 * expectedPoints], twin = new int[6 * expectedPoints], segment = new int[6 * expectedPoints];

    public int PointCount { get; private set; }

    public int TriangleCount { get; private set; }

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public Point PointAt(int vertex) => points[vertex];

    public int Origin(int edge) => origin[edge];

    public Point Start(int edge) => points[origin[edge]];

    public Point End(int edge) => points[origin[Next(edge)]];

    public Point Apex(int edge) => points[origin[Previous(edge)]];

    public int Twin(int edge) => twin[edge];

    /// <summary>The requested segment that the half-edge lies on, or <see cref="None"/>.</summary>
    public int Segment(int edge) => segment[edge];

    /// <summary>Some half-edge that leaves the vertex.</summary>
    public int Leaving(int vertex) => leaving[vertex];

    public int AddPoint(Point p)
    {
        if (PointCount == points.Length)
        {
            Array.Resize(ref points, 2 * PointCount);
            Array.Resize(ref leaving, 2 * PointCount);
        }
        points[PointCount] = p;
        return PointCount++;
    }

    public int AddTriangle()
    {
        if (3 * TriangleCount == origin.Length)
        {
            Array.Resize(ref origin, 6 * TriangleCount);
            Array.Resize(ref twin, 6 * TriangleCount);
            Array.Resize(ref segment, 6 * TriangleCount);
        }
        return TriangleCount++;
    }

    public void SetCorners(int triangle, int a, int b, int c)
    {
        int edge = 3 * triangle;
        (origin[edge], origin[edge + 1], origin[edge + 2]) = (a, b, c);
        (leaving[a], leaving[b], leaving[c]) = (edge, edge + 1, edge + 2);
    }

    public void Join(int edge, int other, int onSegment = None)
    {
        (twin[edge], segment[edge]) = (other, onSegment);
        if (other != None)
            (twin[other], segment[other]) = (edge, onSegment);
    }

    /// <summary>Swaps the diagonal of the two triangles at an edge, and returns a half-edge of the new diagonal.</summary>
    public int Flip(int edge)
    {
        int other = twin[edge], first = edge / 3, second = other / 3;
        int a = origin[edge], b = origin[other], c = origin[Previous(edge)], d = origin[Previous(other)];
        ReadOnlySpan<int> rim = [Previous(edge), Next(other), Previous(other), Next(edge)];
        ReadOnlySpan<int> twins = [twin[rim[0]], twin[rim[1]], twin[rim[2]], twin[rim[3]]];
        ReadOnlySpan<int> segments = [segment[rim[0]], segment[rim[1]], segment[rim[2]], segment[rim[3]]];
        SetCorners(first, c, a, d);
        SetCorners(second, d, b, c);
        ReadOnlySpan<int> moved = [3 * first, 3 * first + 1, 3 * second, 3 * second + 1];
        for (int i = 0; i < 4; i++)
            Join(moved[i], twins[i], segments[i]);
        Join(3 * first + 2, 3 * second + 2);
        return 3 * first + 2;
    }

    /// <summary>Drops the other triangles, and closes up the numbering.</summary>
    public void KeepOnly(bool[] isKept)
    {
        var renumbered = new int[TriangleCount];
        int kept = 0;
        for (int t = 0; t < TriangleCount; t++)
            renumbered[t] = isKept[t] ? kept++ : None;
        for (int edge = 0; edge < 3 * TriangleCount; edge++)
        {
            if (!isKept[edge / 3])
                continue;
            int to = 3 * renumbered[edge / 3] + edge % 3, other = twin[edge];
            (origin[to], segment[to]) = (origin[edge], segment[edge]);
            twin[to] = other != None && isKept[other / 3] ? 3 * renumbered[other / 3] + other % 3 : None;
            leaving[origin[to]] = to;
        }
        TriangleCount = kept;
    }
}
