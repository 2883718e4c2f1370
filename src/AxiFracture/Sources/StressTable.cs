using AxiFracture.Cases;
using AxiFracture.Formats.Tables;
using AxiFracture.Plugins;

namespace AxiFracture.Sources;

/// <summary>A stress along the crack's line: the table <c>[residual]</c>, or <c>[crack_line]</c>.</summary>
internal sealed class StressTable
{
    public const string Residual = "residual", CrackLine = "crack_line";

    private static readonly Parameter<string> Profile = Parameter.Text("profile", "A profile from the data bank that `list` shows").Optional();
    private static readonly Parameter<IReadOnlyList<double>> Polynomial = Parameter.ListOf(Stress("polynomial", "The normal stress, in rising powers of depth/L")).Optional();
    private static readonly Parameter<IReadOnlyList<double>> OverYield = Parameter.ListOf(Parameter.Number("over_yield", Quantity.Ratio, "The same, as a share of the yield strength")).Optional();
    private static readonly Parameter<string> Origin = Parameter.Choice("origin", ["mouth", "far-side", "bore"], "Where the polynomial's depth is zero").Default("mouth");
    private static readonly Parameter<string> Bore = Parameter.Choice("bore", ["mouth", "far-side"], "Which side the bore is on, where the joint does not show it").Optional();
    private static readonly Parameter<DataFile> File = Parameter.File("file", "A table of the distance from the mouth, the normal stress, and any shear").Optional();
    private static readonly Parameter<double> Scale = Parameter.Number("scale", Quantity.Ratio, "A factor on it all").Default(1);
    private static readonly Parameter<double> Constant = Parameter.Number("k1", Quantity.StressIntensity, "Or a K_I that is the same at every length").Optional();
    private static readonly Parameter<double> Reference = Stress("reference_stress", "The σ of Y = K / (σ √(πa))").Positive().Default(1);

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Points = Parameter.ListOf(Parameter.Row(
        "points", [Parameter.Number("distance", Quantity.Length, ""), Stress("normal", ""), Stress("shear", "").Optional()], "Or those rows, here in the case")).Optional();

    private readonly Arguments given;
    private readonly Parameter kind;
    private readonly double scale;
    private readonly CrackLineStress? tabulated;

    private StressTable(CaseReader reader, string name)
    {
        var banked = BankedTable.Of(reader.Open(name)).Filled(reader, Profile, Residual);
        Entry = banked.Entries.SingleOrDefault();
        given = reader.Read(banked.Table, [Profile, Polynomial, OverYield, Origin, Bore, Points, File, Scale, name == Residual ? Constant : Reference]);
        Parameter[] kinds = Array.FindAll<Parameter>([OverYield, Polynomial, Points, File, Constant], given.Has);
        kind = kinds.Length == 1 ? kinds[0] : throw new InputException(kinds.Length == 0 ? name : $"{name}.{kinds[1].Name}",
            $"{(kinds.Length == 0 ? "gives no stress" : "cannot stand beside another kind of stress")}. Give one of: profile; polynomial; over_yield; points; file{(name == Residual ? "; k1" : "")}.");
        if (kind != Polynomial && kind != OverYield && given.Has(Origin))
            throw given.Refuse(Origin, "belongs to a polynomial. Remove it; a table's distances run from the mouth.");
        scale = given[Scale] * (kind == OverYield ? MaterialTable.Given(reader)[MaterialTable.YieldStrength] : 1);
        tabulated = kind == File ? Rows((CellTable)given.Get(File).ReadTable()) : kind == Points ? Through(given.Get(Points), (row, fault) => new InputException($"{name}.{Points.Name}[{row + 1}]", fault)) : null;
    }

    public BankEntry? Entry { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>In MPa√m; null where a stress is given.</summary>
    public double? ConstantK => kind == Constant ? scale * given[Constant] : null;

    public double ReferenceMPa => given[Reference];

    /// <summary>How far from the mouth it is known.</summary>
    public double ReachMm => tabulated?.ReachMm ?? double.PositiveInfinity;

    public string Key => given.Refuse(given.Has(Profile) ? Profile : kind, "").Key;

    /// <summary>Null if the case has no such table.</summary>
    public static StressTable? Read(CaseReader reader, string name) => reader.Case.Has(name) ? new(reader, name) : null;

    /// <summary>The stress for cracks up to a length a.</summary>
    /// <param name="ligamentMm">The L of depth/L.</param>
    /// <param name="mouthMm">The depth at the mouth.</param>
    /// <param name="longestMm">The longest crack.</param>
    /// <param name="startsAtBore">Whether the crack runs outward from a bore; null if the joint does not show it.</param>
    public CrackLineStress UpTo(double ligamentMm, double mouthMm, double longestMm, bool? startsAtBore)
    {
        if (tabulated is not null)
        {
            return tabulated.ReachMm >= (longestMm - mouthMm) * (1 - 1e-9) ? tabulated : throw given.Refuse(kind,
                $"ends {Prose.Number(tabulated.ReachMm)} mm from the mouth, but the crack may reach {Prose.Number(longestMm - mouthMm)} mm, and a stress is never extrapolated. Add rows that far, or ask for shorter cracks.");
        }
        double[] coefficients = [.. given.Get(kind == Polynomial ? Polynomial : OverYield)];
        if (coefficients.Length is 0 or > 16 || longestMm > ligamentMm * (1 + 1e-9))
            throw given.Refuse(kind, "must have from 1 to 16 coefficients, and covers only depths up to L. Give a table instead.");
        bool isFromMouth = given[Origin] != "bore" ? given[Origin] == "mouth" : given.Has(Bore) ? given[Bore] == "mouth" : startsAtBore
            ?? throw given.Refuse(Bore, "is missing. This profile runs from the bore, and the joint does not show where that is. Add bore = \"mouth\" or \"far-side\".");
        return new(s => new(scale * MathNet.Numerics.Polynomial.Evaluate(isFromMouth ? (mouthMm + s) / ligamentMm : 1 - (mouthMm + s) / ligamentMm, coefficients), 0), [], ligamentMm - mouthMm);
    }

    private static Parameter<double> Stress(string name, string meaning) => Parameter.Number(name, Quantity.Stress, meaning);

    private CrackLineStress Rows(CellTable table)
    {
        table.RefuseWideRows();
        int distance = table.Find("distance", "depth", "s", "x", "length", "position", "tiefe"), normal = table.Find("normal", "normalstress", "stress", "sigma", "σ", "residual", "residualstress", "value", "spannung", "eigenspannung"), shear = table.Find("shear", "shearstress", "tau", "τ");
        int[] named = [distance, normal, shear];
        if (distance < 0 || normal < 0)
        {
            (distance, normal, shear) = Enumerable.Range(0, table.Width(0)).Where(column => !table.IsRemark(column)).ToArray() switch
            {
                [var first, var second] when shear < 0 => normal == first || distance == second ? (second, first, -1) : (first, second, -1),
                [var first, var second, var third] when table.Names.All(name => name.Length == 0) => (first, second, third),
                var all => throw table.Refuse(0, $"it has {all.Length} columns of numbers, and its header does not say which is which. Head them distance, normal and, if there is one, shear."),
            };
        }
        (int Column, double Unit)[] read = [.. new[] { distance, normal, shear }.Where(column => column >= 0).Select(column => (column, table.UnitOf(column, column == distance ? Quantity.Length : Quantity.Stress) ?? 1))];
        foreach (var header in read.Select(cell => cell.Column).Except(named).Select(column => table.Headers.ElementAtOrDefault(column)).Where(header => header is { Unit: null, Name.Length: > 0 }))
            Warnings.Add($"The column \"{header!.Written}\" of {given.Key}.{File.Name} has no unit that is understood, so it was taken as {(header == table.Headers[distance] ? "mm" : "MPa")}. Put its unit in brackets.");
        return Through([.. Enumerable.Range(0, table.RowCount).Select(row => Array.ConvertAll(read, cell => cell.Unit * table[row, cell.Column]))], table.Refuse);
    }

    private CrackLineStress Through(IReadOnlyList<IReadOnlyList<double>> rows, Func<int, string, Exception> refuse)
    {
        if (rows.Count < 2 || rows[0][0] != 0)
            throw refuse(0, "the stress must start at the mouth, at distance 0, and have at least two rows. It is never extrapolated.");
        if (Enumerable.Range(1, rows.Count - 1).FirstOrDefault(row => rows[row][0] < rows[row - 1][0]) is var back and > 0)
            throw refuse(back, "this row is nearer the mouth than the one before. Put the rows in order of distance; repeat a distance for a step.");
        return CrackLineStress.Through([.. rows.Select(row => row[0])], [.. rows.Select(row => scale * new Modes(row[1], row.Count > 2 ? row[2] : 0))]);
    }
}
