using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Documents;

/// <summary>Checks the nodes of a case file against the declared parameters, and converts them to base units.</summary>
/// <param name="openFile">Finds a file that the case names.</param>
internal sealed class Binder(Func<string, TableOptions, DataFile> openFile)
{
    /// <summary>For a table that names no file.</summary>
    public static Binder OfNumbers { get; } = new((_, _) => throw new InvalidOperationException());

    /// <exception cref="InputException">A key is unknown or missing, or a value does not fit.</exception>
    public Arguments Table(CaseNode node, IReadOnlyList<Parameter> parameters, string key)
    {
        if (node is not TableNode table)
            throw new InputException(key, $"must be a table with the keys {string.Join(", ", parameters.Select(parameter => parameter.Name))}, such as {{ {parameters.ElementAtOrDefault(0)?.Name} = ... }}.");
        var values = new Dictionary<string, object>();
        parameters = WithFileOptions(table, parameters);
        foreach (var (name, value) in table.Entries)
        {
            var parameter = parameters.FirstOrDefault(candidate => candidate.Name == name) ?? throw UnknownKey(key, name, parameters.Select(known => known.Name));
            values[name] = Value(value, parameter.Declared.Shape, Join(key, name));
        }
        foreach (var file in parameters)
        {
            if (file.Declared.Shape is FileShape && values.GetValueOrDefault(file.Name) is DataFile { Name: var path })
                values[file.Name] = openFile(path, TableOptions.Of(Join(key, file.Name), file, values));
        }
        var arguments = new Arguments(key, parameters, values);
        return parameters.FirstOrDefault(parameter => !parameter.Declared.IsOptional && !arguments.Has(parameter)) is { } missing
            ? throw arguments.Refuse(missing, $"is missing. Add it: {missing.Meaning}.")
            : arguments;
    }

    public static InputException UnknownKey(string table, string name, IEnumerable<string> known) => new(Join(table, name), $"this key is unknown. {Prose.Suggest(name, [.. known])}");

    public object Value(CaseNode node, Shape shape, string key) => shape switch
    {
        NumberShape { IsWhole: true } whole => (int)Number(node, whole, key),
        NumberShape number => (object)Number(node, number, key),
        TextShape text => Text(node, text, key),
        RowShape row => Row(node, row, key),
        ListShape list => List(node, list, key),
        MapShape map => (node as TableNode ?? throw new InputException(key, "must be a table, such as { wall = 20 }.")).Entries
            .ToDictionary(entry => entry.Key, entry => (double)Value(entry.Value, map.Item, Join(key, entry.Key))),
        FileShape => openFile(node is TextNode { Value: { Length: > 0 } path } && !path.Contains('\0') ? path : throw new InputException(key, "must be a file's path, in quotes."), new(key)),
        GrowthUnitsShape => Parsed(node, key, UnitParser.Growth),
        AmountShape => Finite(node is NumberNode bare ? new(bare.Value, IsForce: false) : Parsed(node, key, Amount.Parse), key),
        _ => Table(node, ((TableShape)shape).Fields, key),
    };

    // Only those that the case uses, so that they crowd no listing.
    private static IReadOnlyList<Parameter> WithFileOptions(TableNode table, IReadOnlyList<Parameter> parameters) => !parameters.Any(parameter => parameter.Declared.Shape is FileShape) ? parameters :
    [
        .. parameters,
        .. parameters.Where(file => table.Entries.ContainsKey(file.Name)).SelectMany(TableOptions.KeysOf).Where(option => table.Entries.ContainsKey(option.Name) && parameters.All(own => own.Name != option.Name)),
    ];

    private static string Join(string table, string name) => table.Length == 0 ? name : $"{table}.{name}";

    private static T Parsed<T>(CaseNode node, string key, Func<string, T> parse)
    {
        try
        {
            return parse((node as TextNode)?.Value ?? "");
        }
        catch (FormatException failure)
        {
            throw new InputException(key, failure.Message);
        }
    }

    private static Amount Finite(Amount amount, string key) => amount with { Value = Finite(amount.Value, key) };

    private static double Finite(double value, string key) => Math.Abs(value) < 1e100 ? value : throw new InputException(key, "must be a finite number, of a size below 1e100.");

    private static double Number(CaseNode node, NumberShape shape, string key)
    {
        double value = Finite(node is NumberNode bare ? bare.Value : Parsed(node, key, text => UnitParser.Measure(text, shape.Quantity)), key);
        if (shape.IsWhole && !double.IsInteger(value))
            throw new InputException(key, $"must be a whole number, {shape.Range}.");
        return shape.Allows(value) ? value : throw new InputException(key, $"must be {shape.Range} {Unit.Describe(shape.Quantity).Symbol}".TrimEnd() + ".");
    }

    private static string Text(CaseNode node, TextShape shape, string key)
    {
        if (node is NumberNode number && shape.Options.Count == 0)
            return number.Brief;
        if (node is not TextNode { Value: var text })
            throw new InputException(key, shape.Options.Count == 0 ? "must be text in quotes." : $"must be one of {string.Join(", ", shape.Options.Select(Toml.Quoted))}.");
        return shape.Options.Count == 0
            ? text
            : shape.Options.FirstOrDefault(option => option.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(key, $"is not one of the choices. {Prose.Suggest(text, shape.Options)}");
    }

    private object Row(CaseNode node, RowShape shape, string key)
    {
        if (node is not ListNode && shape.Required <= 1)
            return shape.Build([Value(node, shape.Columns[0].Declared.Shape, key)]);
        if (node is not ListNode { Items: var items } || items.Count < shape.Required || items.Count > shape.Columns.Count)
        {
            var forms = Enumerable.Range(shape.Required, shape.Columns.Count - shape.Required + 1)
                .Select(count => count == 1 ? "one number" : $"[{string.Join(", ", shape.Columns.Take(count).Select(column => column.Name))}]");
            throw new InputException(key, $"must be {string.Join(" or ", forms)}.");
        }
        return shape.Build([.. items.Select((item, i) => Value(item, shape.Columns[i].Declared.Shape, $"{key}[{i + 1}]"))]);
    }

    private object List(CaseNode node, ListShape shape, string key) => node is ListNode { Items: var items }
        ? shape.Build([.. items.Select((item, i) => Value(item, shape.Item, $"{key}[{i + 1}]"))])
        : throw new InputException(key, "must be a list. Put square brackets round it, even for one item.");
}
