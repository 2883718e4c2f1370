namespace AxiFracture.Fem.Paths;

/// <summary>How a path is to be grown; lengths are the joint's a.</summary>
/// <param name="InitialMm">The straight crack to start from.</param>
/// <param name="ExtensionMm">How far to grow.</param>
/// <param name="StepMm">The longest step; null for the usual one.</param>
/// <param name="KinkRadians">The criterion.</param>
internal sealed record PathRequest(
    double InitialMm, double ExtensionMm, double? StepMm, Func<Modes, double> KinkRadians)
{
    /// <summary>For a shell.</summary>
    public EquivalentCrack Equivalent { get; init; }
}
