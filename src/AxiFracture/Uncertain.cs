using AxiFracture.Integrity.Assessment;

namespace AxiFracture;

/// <summary>A value, and how far it may be out.</summary>
public sealed class Uncertain
{
    /// <param name="value">NaN for a value that does not exist, which JSON and CSV leave empty.</param>
    /// <param name="error">NaN if it is unknown.</param>
    internal Uncertain(double value, double error)
    {
        Value = value;
        ErrorOrNaN = error;
    }

    /// <summary>The value.</summary>
    public double Value { get; }

    /// <summary>
    /// Its numerical error, in the same unit: zero for a value that was given or is exact, and null where the source of K
    /// states none. It does not cover how well the model stands for the real part.
    /// </summary>
    public double? Error => double.IsNaN(ErrorOrNaN) ? null : ErrorOrNaN;

    /// <summary>In the form that sums and products carry along.</summary>
    internal double ErrorOrNaN { get; }

    /// <summary>Such as "1.12 ± 0.001".</summary>
    public override string ToString() => Error is { } error and not 0
        ? $"{Prose.Number(Value)} ± {Prose.Number(error, 2)}"
        : Prose.Number(Value);

    internal static Uncertain Exact(double? value) => new(value ?? double.NaN, 0);

    internal static Uncertain Relative(double value, double? relativeError) => new(value, Math.Abs(value) * relativeError ?? double.NaN);

    /// <summary>With the distance to the farther of its bounds as its error.</summary>
    internal static Uncertain Of(Bounded found) =>
        new(found.Value, Math.Max(Math.Abs(found.Most - found.Value), Math.Abs(found.Value - found.Least)));

    internal Uncertain Times(double factor) => new(factor * Value, Math.Abs(factor) * ErrorOrNaN);

    /// <summary>Null if the value does not exist.</summary>
    internal Uncertain? IfAny() => double.IsNaN(Value) ? null : this;
}
