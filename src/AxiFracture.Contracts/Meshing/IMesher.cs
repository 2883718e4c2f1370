namespace AxiFracture.Contracts;

/// <summary>
/// Fills a region with straight-sided triangles. The host adds the crack band, the tip rosette and the midside nodes,
/// so a mesher knows nothing of cracks. The same request must always give the same mesh.
/// </summary>
public interface IMesher : IPlugin
{
    /// <summary>Triangulates the region.</summary>
    /// <exception cref="ComputationException">No mesh could be made.</exception>
    Triangulation Triangulate(MeshRequest request);
}

/// <summary>A region to triangulate: all that lies to the left of its boundary segments.</summary>
/// <param name="Points">Points that must be vertices of the mesh. Segments refer to them by index.</param>
/// <param name="Segments">Lines that must be edges of the mesh, already about as short as the size asks.</param>
/// <param name="SizeMm">The edge length wanted at a point.</param>
/// <param name="MaxPoints">The count of vertices at which to give up.</param>
public sealed record MeshRequest(
    IReadOnlyList<Point> Points, IReadOnlyList<MeshSegment> Segments, Func<Point, double> SizeMm, int MaxPoints)
{
    /// <summary>The run that asks.</summary>
    internal RunContext Context { get; init; } = RunContext.Usual;
}

/// <summary>A line between two points of a <see cref="MeshRequest"/>.</summary>
/// <param name="From">The index of its first point.</param>
/// <param name="To">The index of its last point.</param>
public sealed record MeshSegment(int From, int To)
{
    /// <summary>The centre of the arc that it stands for. A point that splits it must lie on that arc.</summary>
    public Point? Centre { get; init; }

    /// <summary>True if the region lies on both sides of it.</summary>
    public bool IsInterior { get; init; }

    /// <summary>True if it must not be split, because other elements join it from outside.</summary>
    public bool IsFixed { get; init; }
}

/// <summary>A mesh of straight-sided triangles.</summary>
/// <param name="Points">The request's points, in their order, and then the new ones.</param>
/// <param name="Corners">Three point indices for each triangle, anticlockwise.</param>
/// <param name="SegmentPoints">For each segment of the request, the points along it, from its first to its last.</param>
public sealed record Triangulation(IReadOnlyList<Point> Points, IReadOnlyList<int> Corners, IReadOnlyList<IReadOnlyList<int>> SegmentPoints);
