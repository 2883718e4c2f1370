namespace AxiFracture.Joints.Handbook;

/// <summary>The long rectangle that most handbook cases are, with its crack at y = 0.</summary>
internal static class Strip
{
    public static readonly Parameter<double> Width = Parameter.Length("width", 100, "Full width of the plate").Positive();
    public static readonly Parameter<double> Thickness =
        Parameter.Length("thickness", 10, "Thickness, used only to convert a force into the stress σ").Positive();

    /// <summary>
    /// Pulled at "end" and on rollers at "base"; its sides are "left" and "right". The base reacts whatever moment the end
    /// applies and the end is free to turn, so a long strip has free ends.
    /// </summary>
    public static Section Pulled(Analysis analysis, double left, double right, double halfLength, Crack crack) =>
        new(analysis, [new(left, -halfLength, "base"), new(right, -halfLength, "right"), new(right, halfLength, "end"), new(left, halfLength, "left")], crack)
        {
            Supports = [Support.Along("base", Fix.Y)],
            Loads = [Load.Normal("end", 1)],
            EndlessEdges = ["base", "end"],
        };

    /// <summary>A whole plate, from x = left. Stresses that balance die away as e^(−4.2 y/W), there and back (Saint-Venant).</summary>
    public static Section WholePlate(Arguments given, double left, Crack crack) =>
        Plate(given, left, left + given[Width], crack, Support.At(new(left + given[Width], -2.5 * given[Width]), Fix.X));

    /// <summary>The half of a symmetric plate with x ≥ 0.</summary>
    public static Section HalfPlate(Arguments given, Crack crack) => Plate(given, 0, given[Width] / 2, crack, Support.Along("left", Fix.X));

    private static Section Plate(Arguments given, double left, double right, Crack crack, Support sideways)
    {
        var plate = Pulled(Analysis.PlaneStrain, left, right, 2.5 * given[Width], crack);
        return plate with
        {
            Supports = [.. plate.Supports, sideways],
            ThicknessMm = given[Thickness],
            ReferenceForceNewtons = given[Width] * given[Thickness],
            AtYield = PlateConstraint.Read(given),
        };
    }
}
