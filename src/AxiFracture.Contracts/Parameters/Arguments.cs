namespace AxiFracture.Contracts;

/// <summary>The values of one table of a case file: checked, in base units, with the defaults filled in.</summary>
public sealed class Arguments
{
    private readonly Dictionary<string, object> given;

    internal Arguments(string key, IReadOnlyList<Parameter> parameters, Dictionary<string, object> given) =>
        (Key, Parameters, this.given) = (key, parameters, given);

    /// <summary>Where the table stands in the case file, such as <c>joint.loads[2]</c>.</summary>
    public string Key { get; }

    internal IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The value of a number, in its base unit.</summary>
    public double this[Parameter<double> number] => Get(number);

    /// <summary>The value of a text or a choice.</summary>
    public string this[Parameter<string> text] => Get(text);

    /// <summary>The value of any parameter.</summary>
    /// <exception cref="InputException">It is optional, has no default and was left out.</exception>
    public T Get<T>(Parameter<T> parameter) => (T)(ValueOf(parameter) ?? throw Refuse(parameter, $"is missing. Add it: {parameter.Meaning}."));

    /// <summary>True if the case file gives the parameter itself.</summary>
    public bool Has(Parameter parameter) => given.ContainsKey(parameter.Name);

    /// <summary>The exception to throw for a value that does not fit the others.</summary>
    /// <param name="parameter">The parameter at fault.</param>
    /// <param name="message">What is wrong, and how to mend it.</param>
    public InputException Refuse(Parameter parameter, string message) => new(Key.Length == 0 ? parameter.Name : $"{Key}.{parameter.Name}", message);

    internal Arguments With(IEnumerable<(string Name, double Value)> numbers)
    {
        var changed = new Dictionary<string, object>(given);
        foreach (var (name, value) in numbers)
            changed[name] = value;
        return new(Key, Parameters, changed);
    }

    internal object? ValueOf(Parameter parameter) => given.GetValueOrDefault(parameter.Name) ?? parameter.Declared.Default;
}
