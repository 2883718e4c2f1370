namespace AxiFracture.Fem.Meshing;

/// <summary>The largest mesh that is attempted: about eight unknowns to a vertex, and under 4 GB.</summary>
internal static class MeshLimit
{
    public const int Vertices = 200_000;

    public static ComputationException Exceeded(Point near) =>
        new($"The mesh would need more than {Vertices} vertices; it ran out near {near}. "
            + "Shorten long thin parts that lie far from the crack, leave out tiny features, or raise the tolerance.");
}
