namespace AxiFracture.Laws;

/// <summary>Measured rates over ΔK and R.</summary>
public sealed class RateTable : IGrowthLaw
{
    private static readonly Parameter<DataFile> File = Parameter
        .File("file", "File with a row of load ratios R, then rows of da/dN and its ΔK at each R, or of ΔK and its da/dN").Optional().Example("\"rates.dadn\"");

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Rows = Parameter
        .ListOf(Parameter.ListOf(Keys.Ratio("rows", "Rate table, instead of file: a row of load ratios R, then rows of da/dN and its ΔK at each R")))
        .Optional().Example("[[0, 0.5], [1e-10, 2.2, 1.8], [1e-8, 10, 8], [1e-5, 100, 70]]", isWritten: true);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("rate-table", "da/dN from a table over ΔK and R", [File, Rows, Keys.Units])
    {
        Notes = "Two columns with no row of ratios hold for every R. Rates are interpolated on log-log axes, and linearly in R.\n"
            + "Below the table nothing grows, above it the crack breaks, and beyond its ratios the nearest is used; each gets a warning.",
    };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        if (given.Has(File) == given.Has(Rows))
            throw given.Refuse(File, given.Has(File) ? "cannot stand beside rows. Remove one of them." : "is missing. Name a file of rates.");
        var units = given.Get(Keys.Units);
        var grid = given.Has(File)
            ? new RateFile(given.Get(File).ReadTable(), units).Grid()
            : new RateGrid(
                [.. given.Get(Rows).Select(row => row.ToArray())],
                _ => units.MPaSqrtMPerKUnit,
                _ => units.MetresPerRateUnit,
                (row, fault) => given.Refuse(Rows, $"in row {row + 1}, {fault}"));
        return new(grid.MetresPerCycle) { Caution = grid.Caution };
    }
}
