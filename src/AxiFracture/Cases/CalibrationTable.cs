using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Formats.Documents;

namespace AxiFracture.Cases;

/// <summary>The <c>[calibration]</c> table.</summary>
internal sealed class CalibrationTable
{
    public const string Name = "calibration";
    public const string UsualSolver = "supernodal";

    // K may be known down to a crack of no length, which cannot be sampled. A range that the tool picks therefore
    // starts no lower than the longest crack over this.
    private const double WidestSpan = 1000;

    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter
        .Row("range", [EndOfRange("first"), EndOfRange("last")], "First and last relative crack length a/L at which to give K")
        .Default(new[] { 0.15, 0.8 });

    private static readonly Parameter<int> Points = Parameter
        .Count("points", 1, Limit.CrackLengths.Greatest, "Number of crack lengths in the range of a/L")
        .Default(40);

    private static readonly Parameter<string> Spacing = Parameter
        .Choice("spacing", ["linear", "log"], "Spacing of the crack lengths; \"log\" gives more short cracks; default: linear")
        .Optional().Example("\"log\"");

    private static readonly Parameter<IReadOnlyList<double>> Lengths = Parameter
        .ListOf(Parameter.Number("lengths", Quantity.Length, "Crack lengths a at which to give K, instead of range and points").Positive())
        .Optional().Example("[2, 5, 9]");

    private static readonly Parameter<IReadOnlyList<double>> Ratios = Parameter
        .ListOf(Parameter.Number("a_over_l", Quantity.Ratio, "Relative crack lengths a/L at which to give K, instead of range and points").Positive())
        .Optional().Example("[0.1, 0.25, 0.5]");

    private static readonly Parameter<double> Tolerance = Parameter
        .Number("tolerance", Quantity.Ratio, "Error allowed in the geometry factor Y, relative to the magnitude of (Y1, Y2, Y3)")
        .Positive().AtMost(0.1).Default(ErrorBudget.UsualTolerance);

    private static readonly Parameter<string> Method = Parameter
        .Choice(
            "method",
            ["checked", "double-node", "virtual-extension"],
            "Method for K; \"checked\" uses \"double-node\" and checks it with \"virtual-extension\"")
        .Default("checked");

    private static readonly Parameter<string> Solver = Parameter
        .Choice("solver", [UsualSolver, "csparse"], "Solver of the finite-element equations; \"csparse\" is slower, and serves as a check")
        .Default(UsualSolver);

    private static readonly Parameter<string> Mesher = Parameter
        .Text("mesher", "Mesh generator, from those that `axifracture list` shows")
        .Default(DelaunayMesher.Id);

    private static readonly Parameter<string> TStress = Parameter
        .Choice("t_stress", ["find", "skip"], "Whether to compute the T-stress; default: find, but skip in a study with method = \"double-node\"")
        .Optional().Example("\"skip\"");

    private readonly CaseReader reader;
    private readonly CaseTable table;
    private readonly Parameter<double> tolerance;
    private readonly Parameter[] keys;
    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="usualTolerance">In place of that of a crack right across.</param>
    public CalibrationTable(CaseReader reader, double? usualTolerance = null)
    {
        this.reader = reader;
        tolerance = usualTolerance is { } usual ? Tolerance.Default(usual) : Tolerance;
        keys = [.. Parameters.Select(key => key == Tolerance ? tolerance : key)];
        table = reader.Open(Name)
            .Superseding([Lengths, Ratios], [Range, Points, Spacing])
            .Superseding([Lengths], [Ratios]);
        given = reader.Read(table, keys);
        if (ListKey is not { } listKey)
            return;

        bool hasRange = given.Has(Range) || given.Has(Points) || given.Has(Spacing);
        bool hasBothLists = given.Has(Lengths) && given.Has(Ratios);
        if (hasRange || hasBothLists)
        {
            throw given.Refuse(listKey, "cannot stand beside range or points, or another list. "
                + "Give either the lengths, or values of a/L, or a range of a/L with its points.");
        }

        // Read again, so that the resolved input does not show defaults that were not used.
        given = reader.Read(table, [.. keys.Except([Range, Points])]);
    }

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [Range, Points, Spacing, Lengths, Ratios, Tolerance, Method, Solver, Mesher, TStress];

    /// <summary>The keys that matter where K is known already.</summary>
    public static IReadOnlyList<Parameter> Sampling { get; } = [Points, Lengths];

    public string MesherId => given[Mesher];

    public CalibrationOptions Options => new()
    {
        Tolerance = given[tolerance],
        Method = given[Method] switch
        {
            "checked" => CrackMethod.Checked,
            "double-node" => CrackMethod.DoubleNode,
            _ => CrackMethod.VirtualExtension,
        },
        Solver = given[Solver] == "csparse" ? SolverKind.CSparse : SolverKind.Supernodal,
    };

    /// <summary>The key that gives the lengths.</summary>
    public string LengthsKey => KeyOf((Parameter?)ListKey ?? Range);

    // Null if the lengths come from a range.
    private Parameter<IReadOnlyList<double>>? ListKey => Array.Find([Lengths, Ratios], given.Has);

    /// <summary>The key that lists the values of a field of the result's points; null if none does.</summary>
    public static string? KeyToSample(string field) => field switch
    {
        "a_over_l" => KeyOf(Ratios),
        "a_mm" => KeyOf(Lengths),
        _ => null,
    };

    /// <summary>A study that leaves out the checks is after speed, and T would need them back.</summary>
    public bool FindsTStress(bool isInStudy) => given.Has(TStress) ? given[TStress] == "find" : !(isInStudy && Options.Method == CrackMethod.DoubleNode);

    public double[] LengthsMm(CrackRange allowed) =>
        ListKey is { } key ? ListedLengthsMm(key, allowed) : SpacedLengthsMm(allowed);

    private static Parameter<double> EndOfRange(string name) => Parameter.Number(name, Quantity.Ratio, "").Positive();

    private static string KeyOf(Parameter key) => $"{Name}.{key.Name}";

    private static bool Covers(CrackRange allowed, double first, double last) =>
        first * allowed.ReferenceLengthMm >= allowed.ShortestMm && last * allowed.ReferenceLengthMm <= allowed.LongestMm;

    // A range of a/L is cut to that in which K is known, or becomes that range if the two do not meet.
    private static (double First, double Last) CutTo(CrackRange allowed, double first, double last)
    {
        double least = Math.Max(allowed.ShortestMm, allowed.LongestMm / WidestSpan) / allowed.ReferenceLengthMm;
        double most = allowed.LongestMm / allowed.ReferenceLengthMm;
        bool overlaps = least < last && most > first;
        return overlaps ? (Math.Max(first, least), Math.Min(last, most)) : (least, most);
    }

    private double[] ListedLengthsMm(Parameter<IReadOnlyList<double>> key, CrackRange allowed)
    {
        var values = given.Get(key);
        RefuseTooMany(key, values.Count);
        if (values.Count == 0)
            throw given.Refuse(key, "is empty. Give at least one length.");

        double mmPerUnit = key == Lengths ? 1 : allowed.ReferenceLengthMm;
        return [.. values.Select((value, i) => allowed.Check(value * mmPerUnit, $"{KeyOf(key)}[{i + 1}]"))];
    }

    private double[] SpacedLengthsMm(CrackRange allowed)
    {
        int count = given.Get(Points);
        RefuseTooMany(Points, count);
        var (first, last) = RangeWithin(allowed);
        if (last < first)
            throw given.Refuse(Range, "must rise. Put the smaller a/L first.");
        if (count == 1 && last > first)
            throw given.Refuse(Points, "cannot span a range. Ask for two or more, or give one length as lengths = [a].");

        bool isLogarithmic = given.Has(Spacing) && given[Spacing] == "log";
        var lengthsMm = new double[count];
        for (int i = 0; i < count; i++)
            lengthsMm[i] = allowed.Check(allowed.ReferenceLengthMm * RatioAt(i), KeyOf(Range));
        return lengthsMm;

        double RatioAt(int i)
        {
            if (i == 0)
                return first;
            double share = i / (count - 1.0);

            // The power would miss the last end by round-off.
            bool isLast = i == count - 1;
            return isLogarithmic && !isLast ? first * Math.Pow(last / first, share) : double.Lerp(first, last, share);
        }
    }

    // Only the default gives way to the range in which K is known.
    private (double First, double Last) RangeWithin(CrackRange allowed)
    {
        double first = given.Get(Range)[0];
        double last = given.Get(Range)[1];
        if (given.Has(Range) || !allowed.IncludesEnds || Covers(allowed, first, last))
            return (first, last);

        // Read again, so that the resolved input shows the range that was used.
        var cut = CutTo(allowed, first, last);
        var ends = new ListNode("", [new NumberNode("", cut.First), new NumberNode("", cut.Last)]);
        reader.Read(table.With(Range.Name, ends), keys);
        return cut;
    }

    private void RefuseTooMany(Parameter key, int count)
    {
        var limits = reader.Context.Limits;
        if (count > limits[Limit.CrackLengths])
        {
            throw given.Refuse(key, "asks for too many crack lengths; the fit covers the whole curve however few there are. "
                + limits.Mend(Limit.CrackLengths));
        }
    }
}
