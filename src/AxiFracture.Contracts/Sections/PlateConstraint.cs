namespace AxiFracture.Contracts;

/// <summary>Whether a plate or a specimen yields in plane stress or in plane strain. Its K is the same in both.</summary>
public static class PlateConstraint
{
    private const string PlaneStress = "plane-stress";

    /// <summary>For a joint to list among its parameters.</summary>
    public static Parameter<string> Key { get; } = Parameter
        .Choice("constraint", [PlaneStress, "plane-strain"], "Stress state for the limit load, J and yielding; plane stress is conservative")
        .Default(PlaneStress);

    /// <summary>A <see cref="Section.AtYield"/> that follows that key.</summary>
    public static Func<Section, Section> Read(Arguments given)
    {
        var analysis = given[Key] == PlaneStress ? Analysis.PlaneStress : Analysis.PlaneStrain;
        return section => section with { Analysis = analysis };
    }
}
