using System.Globalization;

namespace AxiFracture.Contracts;

/// <summary>The value of each <see cref="Limit"/> in one run.</summary>
internal sealed class Limits
{
    private readonly Dictionary<string, int> changed;

    private Limits(Dictionary<string, int> changed) => this.changed = changed;

    public static Limits Usual { get; } = new([]);

    /// <summary>The full path of the one folder whose files may be read; null if any may.</summary>
    public string? Folder { get; private init; }

    /// <summary>The most that this run allows.</summary>
    public int this[Limit limit] => changed.TryGetValue(limit.Name, out int most) ? most : limit.Usual;

    /// <param name="settings">Each is a name, an equals sign and a number. Of two with one name, the later holds.</param>
    /// <exception cref="InputException">One is not.</exception>
    public static Limits Parse(IReadOnlyList<string> settings)
    {
        Dictionary<string, int> changed = [];
        foreach (string setting in settings)
        {
            string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            string key = $"{Limit.Option} {setting}";
            var limit = Named(parts[0], key);
            changed[limit.Name] = ValueOf(limit, parts.Length == 2 ? parts[1] : "", key);
        }
        return new(changed);
    }

    /// <summary>The same limits, with that folder.</summary>
    public Limits Within(string? folder) => new(changed) { Folder = folder };

    /// <summary>The end of a refusal.</summary>
    public string Mend(Limit limit) => $"The limit is {this[limit]}; {Limit.Option} {limit.Name}=N raises it.";

    private static Limit Named(string name, string key)
    {
        string spelling = name.Replace('_', '-');
        if (Array.Find(Limit.All, limit => limit.Name.Equals(spelling, StringComparison.OrdinalIgnoreCase)) is { } found)
            return found;
        string[] known = Array.ConvertAll(Limit.All, limit => limit.Name);
        throw new InputException(key, $"there is no such limit. {Prose.Suggest(name, known)}");
    }

    private static int ValueOf(Limit limit, string text, string key)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double most);
        if (isNumber && double.IsInteger(most) && most >= 1 && most <= limit.Greatest)
            return (int)most;
        string example = $"{Limit.Option} {limit.Name}={Math.Min(2L * limit.Usual, limit.Greatest)}";
        throw new InputException(key, $"must be a whole number from 1 to {limit.Greatest}, as in {example}.");
    }
}
