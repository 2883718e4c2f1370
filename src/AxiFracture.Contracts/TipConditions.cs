namespace AxiFracture.Contracts;

/// <summary>What a criterion of mixed mode needs to know of a crack's tip, beside its K.</summary>
/// <param name="PoissonsRatio">Of the material there.</param>
/// <param name="IsPlaneStress">False in plane strain.</param>
/// <param name="IsSheared">True under torque or shear, or in a shell, where K_I alone is no measure of how the crack is driven.</param>
internal sealed record TipConditions(double PoissonsRatio, bool IsPlaneStress = false, bool IsSheared = false);
