using AxiFracture.Fem.Geometry;

namespace AxiFracture.Results;

/// <summary>The joint and the one crack that a result is about, and how its K was found.</summary>
/// <param name="Crack">Its depth is the joint's a; NaN for a joint with no crack.</param>
/// <param name="WallMm">The wall that it lies in.</param>
/// <param name="Method">How K is found, and its error, in a few sentences.</param>
internal sealed record Portrait(CrackSize Crack, double WallMm, string Method)
{
    /// <summary>Null unless the joint has a section.</summary>
    public Body? Body { get; init; }

    /// <summary>Null unless the joint is a formula for an elliptical crack.</summary>
    public SurfaceSolution? Surface { get; init; }

    public CrackedShell? Shell { get; init; }
}
