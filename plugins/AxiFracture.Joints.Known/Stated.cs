namespace AxiFracture.Joints.Known;

/// <summary>What a user may add to any curve that they bring.</summary>
internal static class Stated
{
    public static readonly Parameter<double> Error = Parameter
        .Number("error", Quantity.Ratio, "Relative error of Y, which gives a lower and an upper bound of the life")
        .AtLeast(0).Below(1).Optional().Example("0.01");
    public static readonly Parameter<double> Force = Parameter
        .Number("reference_force", Quantity.Force, "Force that gives σ = 1 MPa; needed only to give loads as forces").Positive().Optional().Example("1250");

    public static KCurve Apply(Arguments given, KCurve curve)
    {
        var (own, stated) = (curve.Error, given.Has(Error) ? given[Error] : 0);
        return curve with
        {
            Error = given.Has(Error) ? a => stated + (own?.Invoke(a) ?? 0) : own,
            StressMPaPerNewton = given.Has(Force) ? 1 / given[Force] : curve.StressMPaPerNewton,
        };
    }
}
