namespace AxiFracture.Reports;

/// <summary>What a checker needs of one job, as this run did it.</summary>
internal interface IWorkings
{
    /// <summary>Such as "Fatigue life".</summary>
    string Heading { get; }

    /// <summary>Its formulas, assumptions and sources.</summary>
    IEnumerable<Block> Method();

    /// <summary>The steps by which one point can be found again on a calculator.</summary>
    IEnumerable<Step> Steps();

    /// <summary>What is known of its accuracy.</summary>
    IEnumerable<Check> Checks();
}

/// <param name="Quantity">What is found.</param>
/// <param name="How">Its formula, or where it comes from.</param>
/// <param name="Value">With its unit.</param>
internal sealed record Step(string Quantity, string How, string Value)
{
    /// <summary>More than an error may support, so that the arithmetic can be followed.</summary>
    public const int Digits = 5;

    public const string Given = "given";

    public Step(string quantity, string how, double value, DisplayUnit? unit = null)
        : this(quantity, how, (unit ?? DisplayUnit.None).Text(value, Digits))
    {
    }

    /// <summary>The root in K = Y σ √(πa).</summary>
    public static Step RootOf(double crackMm, UnitSystem units) => new(
        "√(πa)", $"a is taken in {(units.LengthInK.Symbol == "in" ? "inches" : "metres")}", $"{Prose.Number(Math.Sqrt(Math.PI * units.LengthInK.Of(crackMm)), Digits)} √{units.LengthInK.Symbol}");

    /// <summary>The Y of a K in MPa√m.</summary>
    public static double YOf(double k, double stressMPa, double crackMm) => k / KOf(y: 1, stressMPa, crackMm);

    /// <summary>In MPa√m.</summary>
    public static double KOf(double y, double stressMPa, double crackMm) => y * stressMPa * Math.Sqrt(Math.PI * UnitSystem.Si.LengthInK.Of(crackMm));
}

/// <param name="Name">What was checked.</param>
/// <param name="Finding">What was found.</param>
internal sealed record Check(string Name, string Finding)
{
    /// <summary>That of a relative error, which is NaN if it is unknown.</summary>
    public static Check OfError(string name, double error) => new(name, double.IsFinite(error) ? $"at most {Prose.Percent(error)}" : "not known");
}
