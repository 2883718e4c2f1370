namespace AxiFracture.Joints.Handbook.NewmanRaju;

/// <summary>The keys that the corner and bore cracks share, and what follows from the choice of load.</summary>
internal static class FitKeys
{
    public static readonly Parameter<double> Thickness = Parameter.Length("thickness", 10, "Full thickness T of the plate").Positive();

    public static readonly Parameter<string> Load = Parameter
        .Choice("load", [LoadCase.Membrane, "tension", LoadCase.Bending], "Type of load for which Y1 is given; \"tension\" is the same as \"membrane\"")
        .Default(LoadCase.Membrane);

    /// <summary>The name of the load case that was chosen.</summary>
    public static string LoadOf(Arguments given) => given[Load] == LoadCase.Bending ? LoadCase.Bending : LoadCase.Membrane;

    public static WallStress Nominal(string load) => load == LoadCase.Bending ? new(Membrane: 0, Bending: 1) : new(Membrane: 1, Bending: 0);

    public static double? StressMPaPerNewton(string load, double grossAreaMm2) => load == LoadCase.Bending ? null : 1 / grossAreaMm2;
}
