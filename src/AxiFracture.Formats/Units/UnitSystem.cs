namespace AxiFracture.Formats.Units;

/// <summary>The unit in which each quantity is shown. Nothing is computed or stored in any but the base units.</summary>
internal sealed class UnitSystem
{
    public const string Option = "--units";

    private const double MmPerMetre = 1000;

    // The endings by which a result's fields name their units. Of two that fit, the first holds.
    private static readonly (string Ending, Quantity Quantity)[] FieldEndings =
    [
        ("_mpa_sqrt_m", Quantity.StressIntensity), ("_n_mm", Quantity.Moment), ("_mm", Quantity.Length), ("_mpa", Quantity.Stress), ("_n", Quantity.Force),
    ];

    private readonly Dictionary<Quantity, DisplayUnit> changed;

    private UnitSystem(Dictionary<Quantity, DisplayUnit> changed) => this.changed = changed;

    /// <summary>The base units.</summary>
    public static UnitSystem Si { get; } = new([]);

    public static UnitSystem Us => field ??= Si
        .With(Quantity.Length, "in")
        .With(Quantity.Force, "kip")
        .With(Quantity.Moment, "kip·in")
        .With(Quantity.Stress, "ksi")
        .With(Quantity.StressIntensity, "ksi√in")
        .With(Quantity.Temperature, "°F")
        .With(Quantity.Density, "lb/in³")
        .With(Quantity.Expansion, "1/°F")
        .With(Quantity.Conductivity, "Btu/(h·ft·°F)")
        .With(Quantity.Film, "Btu/(h·ft²·°F)")
        .With(Quantity.SpecificHeat, "Btu/(lb·°F)")
        .With(Quantity.Acceleration, "ft/s²");

    public bool IsBase => changed.Count == 0;

    /// <summary>The quantities that it shows in another unit than the base one.</summary>
    public IEnumerable<Quantity> Changed => changed.Keys;

    public DisplayUnit Length => this[Quantity.Length];

    public DisplayUnit Force => this[Quantity.Force];

    public DisplayUnit Moment => this[Quantity.Moment];

    public DisplayUnit Stress => this[Quantity.Stress];

    public DisplayUnit K => this[Quantity.StressIntensity];

    public DisplayUnit Temperature => this[Quantity.Temperature];

    public DisplayUnit Area => new($"{Length.Symbol}²", Math.Pow(Length.Size, 2));

    public DisplayUnit Volume => new($"{Length.Symbol}³", Math.Pow(Length.Size, 3));

    /// <summary>Of a growth rate, which is held in m/cycle.</summary>
    public DisplayUnit Rate => changed.ContainsKey(Quantity.Length) ? new($"{Length.Symbol}/cycle", Length.Size / MmPerMetre) : new("m/cycle");

    /// <summary>Of J and G, which are held in N/mm.</summary>
    public DisplayUnit EnergyPerArea => new($"{Force.Symbol}/{Length.Symbol}", Force.Size / Length.Size);

    /// <summary>The length under the root of K, so that K = Y σ √(πa) holds in the units that are shown.</summary>
    public DisplayUnit LengthInK => changed.ContainsKey(Quantity.StressIntensity) ? Length : new("m", MmPerMetre);

    public DisplayUnit this[Quantity quantity] => changed.GetValueOrDefault(quantity) ?? new(Unit.Describe(quantity).Symbol);

    /// <exception cref="InputException">There is none of that name.</exception>
    public static UnitSystem Named(string? name) => name?.ToLowerInvariant() switch
    {
        null or "si" => Si,
        "us" => Us,
        _ => throw new InputException($"{Option} {name}", "must be si, for mm and MPa, or us, for inches and ksi."),
    };

    /// <inheritdoc cref="DisplayUnit.Named" path="/exception"/>
    public UnitSystem With(Quantity quantity, string symbol) => new(new(changed) { [quantity] = DisplayUnit.Named(symbol, quantity) });

    /// <summary>For a field of a result, such as <c>critical_a_mm</c>: its name less the base unit, and the unit to show it in.</summary>
    public (string Name, DisplayUnit Unit) OfField(string field)
    {
        var (ending, quantity) = Array.Find(FieldEndings, known => field.EndsWith(known.Ending, StringComparison.Ordinal));
        return ending is null ? (field, DisplayUnit.None) : (field[..^ending.Length], this[quantity]);
    }

    /// <summary>The unit of a field within a result, such as <c>threshold.range_mpa</c>. Any part of the path may name it.</summary>
    public DisplayUnit OfPath(string path)
    {
        var ofParts = path.Split('.').Select(part => OfField(part).Unit);
        return ofParts.FirstOrDefault(unit => unit != DisplayUnit.None) ?? DisplayUnit.None;
    }
}
