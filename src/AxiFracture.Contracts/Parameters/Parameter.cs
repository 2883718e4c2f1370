namespace AxiFracture.Contracts;

/// <summary>A key of a case file, declared once. It is required unless it has a default or is optional.</summary>
public abstract class Parameter
{
    private protected Parameter(Declaration declaration) => Declared = declaration;

    /// <summary>The key, in lower case with underscores.</summary>
    public string Name => Declared.Name;

    /// <summary>What it means, in a line.</summary>
    public string Meaning => Declared.Meaning;

    internal Declaration Declared { get; }

    /// <summary>A number with no default.</summary>
    public static Parameter<double> Number(string name, Quantity quantity, string meaning) => Of<double>(name, meaning, new NumberShape(quantity));

    /// <summary>A length, received in mm.</summary>
    public static Parameter<double> Length(string name, double defaultMm, string meaning) => Number(name, Quantity.Length, meaning).Default(defaultMm);

    /// <summary>An angle, received in degrees.</summary>
    public static Parameter<double> Angle(string name, double defaultDegrees, string meaning) => Number(name, Quantity.Angle, meaning).Default(defaultDegrees);

    /// <summary>A whole number between two limits, both allowed.</summary>
    public static Parameter<int> Count(string name, int least, int most, string meaning) =>
        Of<int>(name, meaning, new NumberShape(Quantity.Ratio, IsWhole: true) { Lower = new(least, true), Upper = new(most, true) });

    /// <summary>Any text.</summary>
    public static Parameter<string> Text(string name, string meaning) => Of<string>(name, meaning, new TextShape([]));

    /// <summary>A file, by its path from the case file.</summary>
    public static Parameter<DataFile> File(string name, string meaning) => Of<DataFile>(name, meaning, new FileShape());

    /// <summary>One of some words, received as spelt here.</summary>
    public static Parameter<string> Choice(string name, IReadOnlyList<string> options, string meaning) => Of<string>(name, meaning, new TextShape([.. options]));

    /// <summary>A point or a vector, written <c>[x, y]</c>.</summary>
    public static Parameter<Point> Pair(string name, Quantity quantity, string meaning) =>
        Of<Point>(name, meaning, new RowShape([Number("x", quantity, ""), Number("y", quantity, "")], 2, xy => new Point((double)xy[0], (double)xy[1])));

    /// <summary>
    /// A few numbers in brackets, each with its own quantity and range. Optional columns at the end may be left out,
    /// and a single number needs no brackets.
    /// </summary>
    public static Parameter<IReadOnlyList<double>> Row(string name, IReadOnlyList<Parameter<double>> columns, string meaning) =>
        Of<IReadOnlyList<double>>(name, meaning, new RowShape([.. columns], columns.Count(column => !column.Declared.IsOptional), ArrayOf<double>));

    /// <summary>A list of any length, with the name and meaning of its item.</summary>
    public static Parameter<IReadOnlyList<T>> ListOf<T>(Parameter<T> item) =>
        Of<IReadOnlyList<T>>(item.Name, item.Meaning, new ListShape(item.Declared.Shape, ArrayOf<T>));

    /// <summary>A table of numbers under any keys, with the name and meaning of its item.</summary>
    public static Parameter<IReadOnlyDictionary<string, double>> MapOf(Parameter<double> item) =>
        Of<IReadOnlyDictionary<string, double>>(item.Name, item.Meaning, new MapShape(item.Declared.Shape));

    /// <summary>A table with keys of its own.</summary>
    public static Parameter<Arguments> Table(string name, IReadOnlyList<Parameter> fields, string meaning) => Of<Arguments>(name, meaning, new TableShape(Distinct(fields)));

    internal static IReadOnlyList<Parameter> Distinct(IReadOnlyList<Parameter> parameters)
    {
        var names = new HashSet<string>();
        foreach (var parameter in parameters)
        {
            if (!names.Add(parameter.Name))
                throw new ArgumentException($"The parameter \"{parameter.Name}\" is declared twice.", nameof(parameters));
        }
        return [.. parameters];
    }

    private static Parameter<T> Of<T>(string name, string meaning, Shape shape) =>
        name.Length > 0 && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '_')
            ? new(new(name, meaning, shape))
            : throw new ArgumentException($"The name \"{name}\" must be made of lower-case letters, digits and underscores.", nameof(name));

    private static T[] ArrayOf<T>(object[] items)
    {
        var typed = new T[items.Length];
        Array.Copy(items, typed, items.Length);
        return typed;
    }
}

/// <summary>A parameter whose value is received as a <typeparamref name="T"/>. Each method returns a changed copy.</summary>
public sealed class Parameter<T> : Parameter
{
    internal Parameter(Declaration declaration)
        : base(declaration)
    {
        if (declaration is { Shape: NumberShape range, Default: double value } && !range.Allows(value))
            throw new ArgumentException($"The default of \"{Name}\" is not {range.Range}.", nameof(declaration));
    }

    /// <summary>Gives it the value that it has when the case file leaves it out.</summary>
    public Parameter<T> Default(T value) => new(Declared with { Default = value, IsOptional = true });

    /// <summary>Lets the case file leave it out; see <see cref="Arguments.Has"/>.</summary>
    public Parameter<T> Optional() => new(Declared with { IsOptional = true });

    /// <summary>Gives the value that <c>new</c> writes in place of the default, and that <c>fit-law</c> searches from.</summary>
    /// <param name="toml">The value, as a case file would write it.</param>
    /// <param name="isWritten">True if <c>new</c> should set even an optional key, and not just show it in a comment.</param>
    public Parameter<T> Example(string toml, bool isWritten = false) => new(Declared with { Example = toml, IsExampleWritten = isWritten });
}

internal sealed record Declaration(string Name, string Meaning, Shape Shape)
{
    public object? Default { get; init; }

    public bool IsOptional { get; init; }

    public string? Example { get; init; }

    public bool IsExampleWritten { get; init; }
}
