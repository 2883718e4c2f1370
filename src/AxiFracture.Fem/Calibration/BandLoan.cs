using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>The two bands on which one body met its tolerance, or nearly did.</summary>
/// <param name="FirstDensity">That at which its calibration began, which stands for the tolerance.</param>
/// <param name="Density">That of the finer.</param>
/// <param name="Fine">It gives K.</param>
/// <param name="Coarse">It gives the error.</param>
internal sealed record BandPair(double FirstDensity, double Density, MovableBand Fine, MovableBand Coarse);

/// <summary>How the calibrations of many similar bodies share the meshes of one of them.</summary>
internal abstract record BandLoan
{
    /// <summary>That one adds its bands to a list.</summary>
    public sealed record Lending(List<BandPair> Pairs) : BandLoan;

    /// <summary>The others try those first. The list is made only if it is asked for.</summary>
    public sealed record Borrowing(Func<List<BandPair>> Pairs) : BandLoan;
}
