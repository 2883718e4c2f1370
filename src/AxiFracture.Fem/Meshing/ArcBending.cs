using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>Moves the midside nodes of straight sides onto the arcs that those stand for.</summary>
internal static class ArcBending
{
    // A side may turn by this share of what would fold its element.
    private const double MostFolding = 0.45;

    /// <param name="nodes">They are changed in place.</param>
    /// <param name="elements">Six nodes for each.</param>
    /// <param name="boundary">The sides on it.</param>
    /// <param name="innerArcs">The arcs of sides within the body, by where their straight middles are.</param>
    public static void Bend(Point[] nodes, int[] elements, List<Side> boundary, Dictionary<Point, Curve>? innerArcs = null)
    {
        var arcOf = new Curve?[nodes.Length];
        for (int node = 0; node < nodes.Length && innerArcs is not null; node++)
            arcOf[node] = innerArcs.GetValueOrDefault(nodes[node]);
        foreach (var side in boundary)
            arcOf[side.Middle] = side.Edge.Curve.Centre is null ? null : side.Edge.Curve;
        for (int slot = 0; slot < elements.Length; slot++)
        {
            if (arcOf[elements[slot]] is not { } arc)
                continue;
            int first = slot - slot % 6, k = slot % 6 - 3;
            var (a, b, c) = (nodes[elements[first + k]], nodes[elements[first + (k + 1) % 3]], nodes[elements[first + (k + 2) % 3]]);
            var bulge = arc.At(arc.Nearest(nodes[elements[slot]])) - nodes[elements[slot]];

            // The side's tangents turn by 4 × bulge. In the sliver at a cusp that would fold the element, so there it bends less.
            double folding = 4 * Math.Max(bulge.Cross(a - c), bulge.Cross(c - b) * -1) / (b - a).Cross(c - a);
            nodes[elements[slot]] += (folding > MostFolding ? MostFolding / folding : 1) * bulge;
        }
    }
}
