namespace AxiFracture.Fem.Meshing;

/// <summary>The largest mesh that a run attempts.</summary>
internal sealed class MeshLimit(Limits limits)
{
    // A mesh has about four nodes to a vertex, and most formulations two unknowns to a node.
    private const int UnknownsPerVertex = 8;

    public int Vertices { get; } = limits[Limit.Unknowns] / UnknownsPerVertex;

    public ComputationException Exceeded(Point near) => new(
        $"The mesh would need too many unknowns; it ran out near {near}. Shorten long thin parts that lie far from the crack, "
        + $"leave out tiny features, or raise the tolerance. {limits.Mend(Limit.Unknowns)}");
}
