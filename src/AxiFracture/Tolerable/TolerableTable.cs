using AxiFracture.Cases;

namespace AxiFracture.Tolerable;

/// <summary>The <c>[tolerable]</c> table.</summary>
internal sealed class TolerableTable
{
    public const string Name = "tolerable";

    // The usual lengths are these times a power of ten, between two multiples of the wall.
    private const double ShortestInWalls = 0.5, LongestInWalls = 20;
    private static readonly double[] RoundNumbers = [1, 1.5, 2, 3, 5, 7];

    private static readonly double[] UsualCycles = [1e4, 1e5, 1e6];

    private static readonly Parameter<IReadOnlyList<double>> CycleCounts = Parameter
        .ListOf(Parameter.Number("cycles", Quantity.Ratio,
            "Numbers of cycles to chart, one curve each; default: 1e4, 1e5 and 1e6, given a law and [loading]").Positive())
        .Optional();

    private static readonly Parameter<IReadOnlyList<double>> Lengths = Parameter
        .ListOf(Parameter.Number("lengths", Quantity.Length, "Full flaw lengths to chart; default: from 0.5 to 20 times the wall thickness").Positive())
        .Optional();

    private readonly Arguments given;

    public TolerableTable(CaseReader reader)
    {
        given = reader.Read(Name, [CycleCounts, Lengths]);
        if (HasLengths && given.Get(Lengths).Count == 0)
            throw given.Refuse(Lengths, "is empty. Give lengths, such as [10, 20, 50], or remove it.");
        bool canGrow = LawTable.IsGiven(reader) && reader.Case.Has(LoadingTable.Name);
        double[] usualCycles = canGrow ? UsualCycles : [];
        Cycles = given.Has(CycleCounts) ? [.. given.Get(CycleCounts).Distinct().Order()] : usualCycles;
        HasLife = canGrow || Cycles.Count > 0;
    }

    public static string LengthsKey => $"{Name}.{Lengths.Name}";

    /// <summary>Rising; none for a chart of the present alone.</summary>
    public IReadOnlyList<double> Cycles { get; }

    /// <summary>True if the case has a law and a loading, or needs them.</summary>
    public bool HasLife { get; }

    public bool HasLengths => given.Has(Lengths);

    /// <summary>Rising.</summary>
    public IEnumerable<double> LengthsMm(double wallMm) => HasLengths ? given.Get(Lengths).Distinct().Order() : UsualLengthsMm(wallMm);

    public static IEnumerable<double> UsualLengthsMm(double wallMm) =>
        from power in Enumerable.Range((int)Math.Floor(Math.Log10(ShortestInWalls * wallMm)), 4)
        from number in RoundNumbers
        let lengthMm = power < 0 ? number / Math.Pow(10, -power) : number * Math.Pow(10, power)
        where lengthMm >= ShortestInWalls * wallMm && lengthMm <= LongestInWalls * wallMm
        select lengthMm;
}
