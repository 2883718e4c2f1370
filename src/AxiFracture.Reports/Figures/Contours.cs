using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

// Where a level crosses the side between two nodes; or a node itself, if both are the same.
using Place = (int Above, int Below);

namespace AxiFracture.Reports.Figures;

/// <summary>
/// The regions of a mesh in which a nodal value passes a level. Each element counts as four straight triangles.
/// </summary>
internal sealed class Contours
{
    // The element's nodes at the corners of those four.
    private static readonly int[] Quarters = [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5];

    private readonly Mesh mesh;
    private readonly double[] values;
    private readonly int[] corners;
    private readonly HashSet<(int From, int To)> rim = [];

    public Contours(Mesh mesh, double[] values)
    {
        this.mesh = mesh;
        this.values = values;
        corners = new int[Quarters.Length * mesh.ElementCount];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            for (int k = 0; k < Quarters.Length; k++)
                corners[Quarters.Length * element + k] = mesh.Element(element)[Quarters[k]];
        }

        // An inner side is met once in each sense, so only the rim is left.
        for (int first = 0; first < corners.Length; first += 3)
        {
            for (int k = 0; k < 3; k++)
            {
                var (from, to) = Side(first, k);
                if (!rim.Remove((to, from)))
                    rim.Add((from, to));
            }
        }
    }

    /// <summary>The value that a share of the area within a box lies below.</summary>
    public double Quantile(double share, Box within)
    {
        var means = new double[corners.Length / 3];
        var areas = new double[means.Length];
        double remaining = 0;
        for (int i = 0; i < means.Length; i++)
        {
            int[] triangle = corners[(3 * i)..(3 * i + 3)];
            means[i] = (values[triangle[0]] + values[triangle[1]] + values[triangle[2]]) / 3;
            areas[i] = within.DistanceTo(mesh.Nodes[triangle[0]]) == 0 ? TwiceArea(triangle) : 0;
            remaining += share * areas[i];
        }
        Array.Sort(means, areas);
        for (int i = 0; i < means.Length; i++)
        {
            remaining -= areas[i];
            if (areas[i] > 0 && remaining <= 0)
                return means[i];
        }
        return 0;
    }

    /// <summary>The closed outlines of all that lies above a level.</summary>
    public List<Point[]> Above(double level)
    {
        var next = new Dictionary<Place, Place>();
        LinkAcrossTriangles(level, next);
        LinkAlongRim(level, next);

        List<Point[]> loops = [];
        foreach (var start in next.Keys.ToList())
        {
            if (!next.ContainsKey(start))
                continue;
            List<Point> loop = [];
            for (var place = start; next.Remove(place, out var following); place = following)
                loop.Add(PointAt(place, level));
            loops.Add([.. loop]);
        }
        return loops;
    }

    // In each triangle that the level cuts, from where its sides fall below the level to where they rise again.
    private void LinkAcrossTriangles(double level, Dictionary<Place, Place> next)
    {
        for (int first = 0; first < corners.Length; first += 3)
        {
            Place falls = default, rises = default;
            bool isCut = false;
            for (int k = 0; k < 3; k++)
            {
                var (from, to) = Side(first, k);
                if (IsAbove(from, level) == IsAbove(to, level))
                    continue;
                isCut = true;
                if (IsAbove(from, level))
                    falls = (from, to);
                else
                    rises = (to, from);
            }
            if (isCut)
                next[falls] = rises;
        }
    }

    private void LinkAlongRim(double level, Dictionary<Place, Place> next)
    {
        foreach (var (from, to) in rim)
        {
            if (!IsAbove(from, level) && !IsAbove(to, level))
                continue;
            Place start = IsAbove(from, level) ? (from, from) : (to, from);
            Place end = IsAbove(to, level) ? (to, to) : (from, to);
            next[start] = end;
        }
    }

    private (int From, int To) Side(int firstCorner, int k) =>
        (corners[firstCorner + k], corners[firstCorner + (k + 1) % 3]);

    private bool IsAbove(int node, double level) => values[node] > level;

    private Point PointAt(Place place, double level)
    {
        var (above, below) = place;
        if (above == below)
            return mesh.Nodes[above];
        double share = (values[above] - level) / (values[above] - values[below]);
        return mesh.Nodes[above] + share * (mesh.Nodes[below] - mesh.Nodes[above]);
    }

    private double TwiceArea(int[] triangle)
    {
        var origin = mesh.Nodes[triangle[0]];
        return (mesh.Nodes[triangle[1]] - origin).Cross(mesh.Nodes[triangle[2]] - origin);
    }
}
