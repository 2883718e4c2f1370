using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Units;

/// <summary>The size of a load: a stress in MPa, or, if its unit says so, a force in N.</summary>
internal sealed record Amount(double Value, bool IsForce)
{
    /// <summary>A key that takes one.</summary>
    public static Parameter<Amount> Key(string name, string meaning) =>
        new(new Declaration(name, meaning, new AmountShape()));

    /// <exception cref="FormatException">It is neither.</exception>
    public static Amount Parse(string text)
    {
        try
        {
            return new Amount(UnitParser.Measure(text, Quantity.Stress), IsForce: false);
        }
        catch (FormatException asStress)
        {
            try
            {
                return new Amount(UnitParser.Measure(text, Quantity.Force), IsForce: true);
            }
            catch (FormatException)
            {
                throw new FormatException($"{asStress.Message} A force needs its unit, as in \"5 kN\".");
            }
        }
    }

    /// <summary>As a joint's σ. A force is refused at the key if the joint has no stress for it.</summary>
    public double InMPa(double? stressMPaPerNewton, Arguments table, Parameter key)
    {
        if (!IsForce)
            return Value;
        if (stressMPaPerNewton is null)
        {
            throw table.Refuse(key, "is a force, but this joint does not say what stress a force gives. "
                + "Give a stress, or set the joint's reference_force if it has that key.");
        }
        return Value * stressMPaPerNewton.Value;
    }

    public override string ToString() => $"{Toml.Number(Value)} {(IsForce ? "N" : "MPa")}";
}

/// <summary>The shape of a key that takes an <see cref="Amount"/>.</summary>
internal sealed record AmountShape : Shape;
