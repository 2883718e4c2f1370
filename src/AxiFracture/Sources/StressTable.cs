using AxiFracture.Cases;
using AxiFracture.Formats.Tables;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Sources;

/// <summary>A stress along the crack's line: the table <c>[residual]</c>, or <c>[crack_line]</c>.</summary>
internal sealed class StressTable
{
    public const string Residual = "residual";
    public const string CrackLine = "crack_line";

    /// <summary>A crack that passes the end of the stress by this share does so only by round-off.</summary>
    public const double RoundOff = 1e-9;

    // A longer power series loses its digits to cancellation; a table serves better.
    private const int MostCoefficients = 16;

    private static readonly Parameter<string> Profile = Parameter
        .Text("profile", "Name of a ready-made stress profile from `axifracture list`").Optional();

    private static readonly Parameter<IReadOnlyList<double>> Polynomial = Parameter
        .ListOf(Stress("polynomial", "Coefficients of the stress normal to the crack, in rising powers of depth/L")).Optional();

    private static readonly Parameter<IReadOnlyList<double>> OverYield = Parameter
        .ListOf(Parameter.Number("over_yield", Quantity.Ratio,
            "Coefficients of normal stress / yield strength, in rising powers of depth/L, instead of polynomial")).Optional();

    private static readonly Parameter<string> Origin = Parameter
        .Choice("origin", ["mouth", "far-side", "bore"], "Surface from which the depth in the stress polynomial is measured").Default("mouth");

    private static readonly Parameter<string> Bore = Parameter
        .Choice("bore", ["mouth", "far-side"], "Side of the wall on which the bore lies, for origin = \"bore\", if the joint does not define it").Optional();

    private static readonly Parameter<DataFile> File = Parameter
        .File("file", "File with columns of distance from the crack mouth, normal stress and optional shear stress").Optional();

    private static readonly Parameter<double> Scale = Parameter
        .Number("scale", Quantity.Ratio, "Factor that multiplies the whole stress profile, or k1").Default(1);

    private static readonly Parameter<double> Constant = Parameter
        .Number("k1", Quantity.StressIntensity, "Residual K_I that is the same at every crack length, instead of a stress; only in [residual]").Optional();

    private static readonly Parameter<double> Reference =
        Stress("reference_stress", "Reference stress σ in Y = K / (σ √(πa)); only in [crack_line]").Positive().Default(1);

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Points = Parameter
        .ListOf(Parameter.Row(
            "points",
            [Parameter.Number("distance", Quantity.Length, ""), Stress("normal", ""), Stress("shear", "").Optional()],
            "Rows of [distance from the crack mouth, normal stress, optional shear stress], instead of file"))
        .Optional();

    private readonly Arguments given;

    // The one key that gives the stress.
    private readonly Parameter kind;
    private readonly double scale;

    // Null unless the stress is given as rows: with its scale, and without.
    private readonly CrackLineStress? tabulated, unscaled;

    private StressTable(CaseReader reader, string name)
    {
        var banked = BankedTable.Of(reader.Open(name)).Filled(reader, Profile, Residual);
        Entry = banked.Entries.SingleOrDefault();
        var ownKey = name == Residual ? Constant : Reference;
        given = reader.Read(banked.Table, [Profile, Polynomial, OverYield, Origin, Bore, Points, File, Scale, ownKey]);

        kind = OnlyKind(given, name);
        if (kind != Polynomial && kind != OverYield && given.Has(Origin))
            throw given.Refuse(Origin, "belongs to a polynomial. Remove it; a table's distances run from the mouth.");

        scale = given[Scale];
        if (kind == OverYield)
            scale *= MaterialTable.Given(reader)[MaterialTable.YieldStrength];

        if (kind == File)
        {
            var table = (CellTable)given.Get(File).ReadTable();
            var file = new StressFile(table);
            Warnings = file.DoubtsOfUnits($"{given.Key}.{File.Name}");
            (tabulated, unscaled) = Through(file.Rows(), table.Refuse);
        }
        else if (kind == Points)
        {
            (tabulated, unscaled) = Through(given.Get(Points), RefusePoint);
        }

        Exception RefusePoint(int row, string fault) => new InputException($"{name}.{Points.Name}[{row + 1}]", fault);
    }

    private StressTable(StressTable original, double lineMm, CrackLineStress unscaledFromMouth)
    {
        (given, kind, scale) = (original.given, original.kind, original.scale);
        Entry = original.Entry;
        IsReversed = true;
        double[] knotsMm = [.. unscaledFromMouth.KnotsMm.Where(knot => knot < lineMm).Select(knot => lineMm - knot).Reverse()];
        var mirrored = new CrackLineStress(s => unscaledFromMouth.At(lineMm - s), knotsMm, lineMm);
        unscaled = mirrored;
        tabulated = mirrored with { At = s => original.scale * mirrored.At(s) };
    }

    public BankEntry? Entry { get; }

    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>In MPa√m; null where a stress is given.</summary>
    public double? ConstantK => kind == Constant ? scale * given[Constant] : null;

    public double ReferenceMPa => given[Reference];

    /// <summary>The whole factor on the stress as it is written.</summary>
    public double Factor => scale;

    /// <summary>Tables with the same text differ only in their <see cref="Factor"/>.</summary>
    public string UnscaledText
    {
        get
        {
            var fields = Fields.MembersOf(given)!;
            fields.Remove(Scale.Name);
            fields[nameof(IsReversed)] = IsReversed;
            return JsonText.Line(fields);
        }
    }

    /// <summary>How far from the mouth it is known.</summary>
    public double ReachMm => tabulated?.ReachMm ?? double.PositiveInfinity;

    /// <summary>The key in full by which the case gives the stress.</summary>
    public string Key => $"{given.Key}.{(given.Has(Profile) ? Profile : kind).Name}";

    private bool IsReversed { get; }

    /// <summary>Null if the case has no such table.</summary>
    public static StressTable? Read(CaseReader reader, string name) => reader.Case.Has(name) ? new(reader, name) : null;

    /// <summary>The stress for cracks up to a length a.</summary>
    /// <param name="ligamentMm">The L of depth/L.</param>
    /// <param name="mouthMm">The depth at the mouth.</param>
    /// <param name="longestMm">The longest crack.</param>
    /// <param name="startsAtBore">Whether the crack runs outward from a bore; null if the joint does not show it.</param>
    public CrackLineStress UpTo(double ligamentMm, double mouthMm, double longestMm, bool? startsAtBore) =>
        tabulated is null ? OfPolynomial(ligamentMm, mouthMm, longestMm, startsAtBore, scale) : Reaching(tabulated, longestMm - mouthMm);

    /// <summary>The same without its <see cref="Factor"/>.</summary>
    public CrackLineStress UnscaledUpTo(double ligamentMm, double mouthMm, double longestMm, bool? startsAtBore) =>
        unscaled is null ? OfPolynomial(ligamentMm, mouthMm, longestMm, startsAtBore, 1) : Reaching(unscaled, longestMm - mouthMm);

    /// <summary>The same stress, by the distance from the far end of a crack line. The other arguments are those of <see cref="UpTo"/>.</summary>
    public StressTable Reversed(double lineMm, double ligamentMm, double mouthMm, bool? startsAtBore) =>
        kind == Constant ? this : new(this, lineMm, UnscaledUpTo(ligamentMm, mouthMm, mouthMm + lineMm, startsAtBore));

    private CrackLineStress OfPolynomial(double ligamentMm, double mouthMm, double longestMm, bool? startsAtBore, double factor)
    {
        double[] coefficients = [.. given.Get(kind == Polynomial ? Polynomial : OverYield)];
        if (coefficients.Length is 0 or > MostCoefficients || longestMm > ligamentMm * (1 + RoundOff))
        {
            throw given.Refuse(kind, $"must have from 1 to {MostCoefficients} coefficients, "
                + "and covers only depths up to L. Give a table instead.");
        }
        bool isFromMouth = RunsFromMouth(startsAtBore);
        return new CrackLineStress(StressAt, KnotsMm: [], ReachMm: ligamentMm - mouthMm);

        Modes StressAt(double fromMouthMm)
        {
            double relativeDepth = (mouthMm + fromMouthMm) / ligamentMm;
            double x = isFromMouth ? relativeDepth : 1 - relativeDepth;
            return new Modes(factor * MathNet.Numerics.Polynomial.Evaluate(x, coefficients), 0);
        }
    }

    private static Parameter<double> Stress(string name, string meaning) =>
        Parameter.Number(name, Quantity.Stress, meaning);

    private static Parameter OnlyKind(Arguments given, string name)
    {
        string mend = $"Give one of: profile; polynomial; over_yield; points; file{(name == Residual ? "; k1" : "")}.";
        var present = Array.FindAll<Parameter>([OverYield, Polynomial, Points, File, Constant], given.Has);
        return present switch
        {
            [] => throw new InputException(name, $"gives no stress. {mend}"),
            [var only] => only,
            [_, var rival, ..] => throw given.Refuse(rival, $"cannot stand beside another kind of stress. {mend}"),
        };
    }

    private CrackLineStress Reaching(CrackLineStress stress, double neededMm)
    {
        if (stress.ReachMm >= neededMm * (1 - RoundOff))
            return stress;
        throw given.Refuse(kind, $"ends {Prose.Number(stress.ReachMm)} mm from the mouth, "
            + $"but the crack may reach {Prose.Number(neededMm)} mm, and a stress is never extrapolated. "
            + "Add rows that far, or ask for shorter cracks.");
    }

    // Whether the polynomial's depth is zero on the mouth's side of the wall.
    private bool RunsFromMouth(bool? startsAtBore)
    {
        if (given[Origin] != "bore")
            return given[Origin] == "mouth";
        if (given.Has(Bore))
            return given[Bore] == "mouth";
        return startsAtBore ?? throw given.Refuse(Bore, "is missing. This profile runs from the bore, "
            + "and the joint does not show where that is. Add bore = \"mouth\" or \"far-side\".");
    }

    // Each row is a distance, a normal stress, and perhaps a shear.
    private (CrackLineStress Scaled, CrackLineStress Unscaled) Through(
        IReadOnlyList<IReadOnlyList<double>> rows, Func<int, string, Exception> refuse)
    {
        double[] distancesMm = [.. rows.Select(row => row[0])];
        if (distancesMm.Length < 2 || distancesMm[0] != 0)
        {
            throw refuse(0, "the stress must start at the mouth, at distance 0, and have at least two rows. "
                + "It is never extrapolated.");
        }
        for (int row = 1; row < distancesMm.Length; row++)
        {
            if (distancesMm[row] < distancesMm[row - 1])
            {
                throw refuse(row, "this row is nearer the mouth than the one before. "
                    + "Put the rows in order of distance; repeat a distance for a step.");
            }
        }
        Modes[] stresses = [.. rows.Select(row => new Modes(row[1], row.Count > 2 ? row[2] : 0))];
        var scaled = CrackLineStress.Through(distancesMm, Array.ConvertAll(stresses, stress => scale * stress));
        return (scaled, CrackLineStress.Through(distancesMm, stresses));
    }
}
