using AxiFracture.Cases;
using AxiFracture.FitLaw;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Text;
using AxiFracture.Hosting;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Runs;

namespace AxiFracture.Cli.Cases;

/// <summary>The growth law of a case.</summary>
internal sealed class LawCase
{
    private const string Table = GrowthTable.Name;

    private readonly CaseFile file;
    private readonly Workspace work;
    private readonly LoadedPlugin plugin;

    public LawCase(CaseFile file, Workspace work)
    {
        (this.file, this.work) = (file, work);
        plugin = work.Use<IGrowthLaw>(file.Selector(Table, GrowthTable.Law), $"{Table}.{GrowthTable.Law.Name}");
        Preset = Presets.Expand(file, Table, plugin.Descriptor);
    }

    public string Id => plugin.Descriptor.Id;

    public Preset? Preset { get; }

    /// <summary>The units that the case gives, if it does.</summary>
    public GrowthUnits? Units => Peek(GrowthUnits.Key) is TextNode ? (GrowthUnits)file.Value(Table, GrowthUnits.Key) : null;

    public GrowthRate Rate() => plugin.Rate(Read());

    /// <summary>Fits the constants that the law needs and the case leaves out, and those that it names; returns the table with them.</summary>
    public (LawFit Fit, Arguments Table) Fit(IReadOnlyList<RatePoint> data, IReadOnlyList<string> named)
    {
        var numbers = plugin.Descriptor.Parameters.Where(key => key.Declared.Shape is NumberShape { IsWhole: false }).ToList();
        if (named.FirstOrDefault(name => !numbers.Exists(key => key.Name == name)) is { } unknown)
            throw new InputException(TestData.FreeKey, $"\"{Id}\" has no constant \"{unknown}\". {Prose.Suggest(unknown, numbers.ConvertAll(key => key.Name))}");
        FreeConstant[] free = [.. numbers.Where(key => named.Contains(key.Name) || (!key.Declared.IsOptional && Peek(key) is null)).Select(key => Free(key, data))];
        if (free.Length == 0 || data.Count <= free.Length)
        {
            throw free.Length == 0
                ? new InputException(Table, $"leaves no constant of \"{Id}\" to fit. Leave out those that are to be found, or name them in {TestData.FreeKey}.")
                : new InputException(TestData.FileKey, $"gives {data.Count} rates, too few for {free.Length} constants. Add data, or give some constants in [{Table}].");
        }
        if (plugin.Descriptor.Parameters.Contains(GrowthUnits.Key) && Units is null)
            file.Put($"{Table}.{GrowthUnits.Key.Name}", new TextNode("", "m/cycle, MPa*m^0.5"));
        Write(free.Select(constant => (constant.Name, constant.Starts[0])));
        var given = Read();
        var fit = new LawFitter(free, values => Attempt(given.With(free.Select(constant => constant.Name).Zip(values))), data).Fit();
        Write(fit.Constants.Select(constant => (constant.Name, Integrity.Digits.Round(constant.Value, 7))));
        return (fit, Read());
    }

    private CaseNode? Peek(Parameter key) => file.Peek($"{Table}.{key.Name}");

    private Arguments Read()
    {
        var given = file.Table(Table, GrowthTable.Parameters(plugin.Descriptor));
        work.Warn(GrowthTable.UnitCautions(file, given));
        return given;
    }

    private void Write(IEnumerable<(string Name, double Value)> constants)
    {
        foreach (var (name, value) in constants)
        {
            bool isK = plugin.Descriptor.Parameters.Any(key => key.Name == name && key.Declared.Shape is NumberShape { Quantity: Quantity.StressIntensity });
            file.Put($"{Table}.{name}", isK ? new TextNode("", $"{Toml.Number(value)} MPa*m^0.5") : new NumberNode("", value));
        }
    }

    // Constants that the law refuses together are a place for the search to back away from.
    private GrowthRate Attempt(Arguments given)
    {
        try
        {
            return plugin.Rate(given);
        }
        catch (InputException)
        {
            return new(_ => 0);
        }
    }

    // A K among the constants is a threshold below the data, or a toughness above it.
    private FreeConstant Free(Parameter key, IReadOnlyList<RatePoint> data)
    {
        var range = (NumberShape)key.Declared.Shape;
        double[] starts = Peek(key) is not null ? [(double)file.Value(Table, key)]
            : range.Quantity == Quantity.StressIntensity ? [0.5 * data.Min(point => point.Cycle.DeltaK), 2 * data.Max(point => point.Cycle.KMax)]
            : [double.TryParse(key.Declared.Example, System.Globalization.CultureInfo.InvariantCulture, out double example) ? example : key.Declared.Default as double? ?? 1];
        return new(key.Name, Array.FindAll(starts, range.Allows) is { Length: > 0 } allowed ? allowed
            : throw new InputException($"{Table}.{key.Name}", $"needs a value to search from. Give one, and name it in {TestData.FreeKey}."), range);
    }
}
