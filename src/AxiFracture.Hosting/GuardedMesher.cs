namespace AxiFracture.Hosting;

/// <summary>A mesher whose work is checked, and whose failures carry its name. A mesh with a gap would give a wrong K quietly.</summary>
internal sealed class GuardedMesher(LoadedPlugin plugin) : IMesher
{
    public Descriptor Descriptor => plugin.Descriptor;

    public Triangulation Triangulate(MeshRequest request) => plugin.Guard(() =>
    {
        var mesh = ((IMesher)plugin.Instance).Triangulate(request);
        return Fills(mesh, request) ? mesh : throw new InvalidOperationException("Its mesh does not fill the region with anticlockwise triangles that keep the fixed segments.");
    });

    // The triangles' areas must add up to the area within the boundary.
    private static bool Fills(Triangulation mesh, MeshRequest request)
    {
        Point[] points = [.. mesh.Points];
        int[] corners = [.. mesh.Corners];
        double covered = 0, enclosed = 0;
        for (int i = 0; i < corners.Length; i += 3)
        {
            double area = (points[corners[i + 1]] - points[corners[i]]).Cross(points[corners[i + 2]] - points[corners[i]]);
            covered += area > 0 ? area : double.NaN;
        }
        for (int i = 0; i < request.Segments.Count; i++)
        {
            var (segment, chain) = (request.Segments[i], mesh.SegmentPoints[i]);
            if (chain[0] != segment.From || chain[^1] != segment.To || (segment.IsFixed && chain.Count > 2) || points[segment.From] != request.Points[segment.From])
                return false;
            for (int k = 1; k < chain.Count && !segment.IsInterior; k++)
                enclosed += (points[chain[k - 1]] - points[0]).Cross(points[chain[k]] - points[chain[k - 1]]);
        }
        return Math.Abs(covered - enclosed) <= 1e-8 * enclosed;
    }
}
