namespace AxiFracture.Results;

/// <summary>
/// Named values of a result, in order. A number is an <see cref="Uncertain"/>, or an integer for a count. The others are text,
/// truth values, tables of the input, further fields, and lists of any of these.
/// </summary>
internal sealed class Fields : Dictionary<string, object?>
{
    public const string PointsName = "points";

    /// <summary>The rows of <c>points</c>; none if there is no such field.</summary>
    public IReadOnlyList<Fields> Points => this.GetValueOrDefault(PointsName) as IReadOnlyList<Fields> ?? [];

    /// <summary>What an object of a result holds; null if it is no object.</summary>
    public static Fields? MembersOf(object? value)
    {
        if (value is Fields own)
            return own;
        var fields = new Fields();
        if (value is Arguments table)
        {
            foreach (var parameter in table.Parameters)
            {
                if (table.ValueOf(parameter) is { } given)
                    fields[parameter.Name] = AsExact(given);
            }
            return fields;
        }
        if (value is not IReadOnlyDictionary<string, double> numbers)
            return null;
        foreach (var (name, number) in numbers)
            fields[name] = Uncertain.Exact(number);
        return fields;
    }

    /// <summary>The value as a number with its error; null if it is no finite number.</summary>
    public static Uncertain? AsNumber(object? value) => value switch
    {
        Uncertain number when double.IsFinite(number.Value) => number,
        int count => Uncertain.Exact(count),

        // A number that comes with no error is never taken for exact.
        double bare when double.IsFinite(bare) => new(bare, double.NaN),
        _ => null,
    };

    /// <summary>Adds a value, and its error as a field of its own with the ending <c>_error</c>.</summary>
    public void AddWithError(string name, Uncertain value)
    {
        Add(name, value);
        Add($"{name}_error", Uncertain.Exact(value.ErrorOrNaN));
    }

    /// <summary>The value at a path such as <c>crack_angle.degrees</c>; null if it, or anything on the way, is missing.</summary>
    public object? At(string path)
    {
        object? value = this;
        foreach (string name in path.Split('.'))
            value = MembersOf(value)?.GetValueOrDefault(name);
        return value is Uncertain number && !double.IsFinite(number.Value) ? null : value;
    }

    private static object AsExact(object given) => given is double number ? Uncertain.Exact(number) : given;
}
