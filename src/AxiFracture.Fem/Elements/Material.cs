namespace AxiFracture.Fem.Elements;

/// <summary>An isotropic, linear elastic material.</summary>
internal sealed record Material(double YoungsModulusMPa, double PoissonsRatio)
{
    public static Material Steel { get; } = new(210_000, 0.3);
}
