namespace AxiFracture.Fem.Cracks;

/// <summary>What is wanted of a double-node band beyond its K.</summary>
internal sealed record BandOptions
{
    public bool FindsT { get; init; }

    /// <summary>The factor of the jumps gives the faces' opening, the weight function and contact.</summary>
    public bool KeepsJumps { get; init; } = true;
}
