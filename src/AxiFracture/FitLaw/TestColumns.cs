using AxiFracture.Formats.Tables;

namespace AxiFracture.FitLaw;

/// <summary>Which column of a file of test data holds what. A column that the file lacks is null.</summary>
/// <param name="table">The file.</param>
/// <param name="listed">The role of each column, if the case lists them; else the file's header tells.</param>
internal sealed class TestColumns(CellTable table, IReadOnlyList<string>? listed)
{
    // The headers that are taken for each role. The first is the role's name in a case.
    private static readonly string[] SpecimenNames = ["specimen", "test", "id", "replicate"];
    private static readonly string[] CycleNames = ["cycles", "n", "cycle"];
    private static readonly string[] KilocycleNames = ["kilocycles", "kcycles"];
    private static readonly string[] LengthNames = ["a", "cracklength", "length", "crack"];
    private static readonly string[] RangeNames = ["delta_k", "deltak", "dk", "krange"];
    private static readonly string[] RateNames = ["rate", "da/dn", "dadn", "growthrate"];
    private static readonly string[] RatioNames = ["r", "ratio", "loadratio", "stressratio"];

    /// <summary>What a case may say that a column holds.</summary>
    public static IReadOnlyList<string> Roles { get; } =
    [
        SpecimenNames[0], CycleNames[0], KilocycleNames[0], LengthNames[0], RangeNames[0], RateNames[0], RatioNames[0],
        "skip",
    ];

    public int? Specimen => Find(SpecimenNames);

    /// <summary>Of cycles or of kilocycles; the later, if the file has both.</summary>
    public int? Cycles => new[] { Find(CycleNames), Find(KilocycleNames) }.Max();

    public bool CountsKilocycles => Find(KilocycleNames) is { } column && column == Cycles;

    public int? Length => Find(LengthNames);

    public int? DeltaK => Find(RangeNames);

    public int? Rate => Find(RateNames);

    public int? Ratio => Find(RatioNames);

    public bool HoldRates => DeltaK is not null && Rate is not null;

    public bool HoldLengths => Length is not null && Cycles is not null;

    private int? Find(string[] names)
    {
        int column = listed is null ? table.Find(names) : listed.ToList().IndexOf(names[0]);
        return column >= 0 ? column : null;
    }
}
