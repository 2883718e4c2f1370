using System.Globalization;

namespace AxiFracture.Contracts;


/// <summary>A stated bound on the size of an input, well above real use. <c>--limit</c> changes it for one run.</summary>
/// <param name="Name">What that option calls it.</param>
/// <param name="Usual">The most that is allowed without it.</param>
/// <param name="Greatest">The most that the code can index, or the stack can hold.</param>
internal sealed record Limit(string Name, int Usual, int Greatest)
{
    public const string Option = "--limit";

    public static readonly Limit CaseMegabytes = new("case-megabytes", 4, 1000), DrawingMegabytes = new("drawing-megabytes", 256, 1000), TableMegabytes = new("table-megabytes", 1024, 1_000_000);
    public static readonly Limit Nesting = new("nesting", 50, 500), OutlinePoints = new("outline-points", 20_000, 10_000_000), Unknowns = new("unknowns", 1_600_000, 100_000_000);
    public static readonly Limit TableCells = new("table-cells", 100_000_000, 2_000_000_000), CrackLengths = new("crack-lengths", 10_000, 10_000_000), SweepRows = new("sweep-rows", 1_000_000, 1_000_000_000);
    public static readonly Limit[] All = [CaseMegabytes, DrawingMegabytes, TableMegabytes, Nesting, OutlinePoints, Unknowns, TableCells, CrackLengths, SweepRows];

    // It follows a run into the threads that the run starts, and leaves other runs in the process alone.
    private static readonly AsyncLocal<Limit[]?> Changed = new();

    public int Most => Array.Find(Changed.Value ?? [], other => other.Name == Name)?.Usual ?? Usual;

    /// <summary>The end of a refusal.</summary>
    public string Mend => $"The limit is {Most}; {Option} {Name}=N raises it.";

    /// <param name="settings">Each is a name, an equals sign and a number.</param>
    /// <exception cref="InputException">One is not.</exception>
    public static void Change(string[] settings)
    {
        var changed = Array.ConvertAll(settings, Parse);
        Array.Reverse(changed);
        Changed.Value = changed;
    }

    private static Limit Parse(string setting)
    {
        string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
        var limit = Array.Find(All, known => known.Name.Equals(parts[0].Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{Option} {setting}", $"there is no such limit. {Prose.Suggest(parts[0], Array.ConvertAll(All, known => known.Name))}");
        return parts.Length == 2 && double.TryParse(parts[1], NumberStyles.Float, CultureInfo.InvariantCulture, out double most) && double.IsInteger(most) && most >= 1 && most <= limit.Greatest
            ? limit with { Usual = (int)most }
            : throw new InputException($"{Option} {setting}", $"must be a whole number from 1 to {limit.Greatest}, as in {Option} {limit.Name}={Math.Min(2L * limit.Usual, limit.Greatest)}.");
    }
}
