using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Reports.Figures;

/// <summary>The regions of a mesh in which a nodal value passes a level. Each element counts as four straight triangles.</summary>
internal sealed class Contours
{
    private static readonly int[] Quarters = [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5];

    private readonly Mesh mesh;
    private readonly double[] values;
    private readonly int[] corners;
    private readonly HashSet<(int From, int To)> rim = [];

    public Contours(Mesh mesh, double[] values)
    {
        (this.mesh, this.values) = (mesh, values);
        corners = [.. Enumerable.Range(0, mesh.ElementCount).SelectMany(element => Quarters.Select(k => mesh.Elements[6 * element + k]))];
        for (int i = 0; i < corners.Length; i++)
        {
            var (from, to) = (corners[i], corners[i - i % 3 + (i + 1) % 3]);
            if (!rim.Remove((to, from)))
                rim.Add((from, to));
        }
    }

    /// <summary>The value that a share of the area within a box lies below.</summary>
    public double Quantile(double share, Box within)
    {
        var pieces = corners.Chunk(3).Where(three => within.DistanceTo(mesh.Nodes[three[0]]) == 0)
            .Select(three => (Value: three.Average(node => values[node]), Area: (mesh.Nodes[three[1]] - mesh.Nodes[three[0]]).Cross(mesh.Nodes[three[2]] - mesh.Nodes[three[0]])))
            .OrderBy(piece => piece.Value).ToList();
        double left = share * pieces.Sum(piece => piece.Area);
        return pieces.Find(piece => (left -= piece.Area) <= 0).Value;
    }

    /// <summary>The closed outlines of all that lies above a level.</summary>
    public List<Point[]> Above(double level)
    {
        // A place is a node, as (node, node), or the crossing on a side, as (node above, node below).
        var next = new Dictionary<(int, int), (int, int)>();
        for (int first = 0; first < corners.Length; first += 3)
        {
            ((int, int) Leaves, (int, int) Enters) cut = default;
            for (int k = 0; k < 3; k++)
            {
                var (a, b) = (corners[first + k], corners[first + (k + 1) % 3]);
                cut = IsAbove(a) == IsAbove(b) ? cut : IsAbove(a) ? ((a, b), cut.Enters) : (cut.Leaves, (b, a));
            }
            if (cut != default)
                next[cut.Leaves] = cut.Enters;
        }
        foreach (var (a, b) in rim.Where(side => IsAbove(side.From) || IsAbove(side.To)))
            next[IsAbove(a) ? (a, a) : (b, a)] = IsAbove(b) ? (b, b) : (a, b);

        List<Point[]> loops = [];
        foreach (var start in next.Keys.ToList().Where(next.ContainsKey))
        {
            List<Point> loop = [];
            for (var place = start; next.Remove(place, out var following); place = following)
                loop.Add(At(place.Item1, place.Item2));
            loops.Add([.. loop]);
        }
        return loops;

        bool IsAbove(int node) => values[node] > level;

        Point At(int a, int b) => a == b ? mesh.Nodes[a] : mesh.Nodes[a] + (values[a] - level) / (values[a] - values[b]) * (mesh.Nodes[b] - mesh.Nodes[a]);
    }
}
