using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Formats.Documents;

namespace AxiFracture.Cases;

/// <summary>The <c>[calibration]</c> table.</summary>
internal sealed class CalibrationTable
{
    public const string Name = "calibration", UsualSolver = "supernodal";

    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter
        .Row("range", [Parameter.Number("first", Quantity.Ratio, "").Positive(), Parameter.Number("last", Quantity.Ratio, "").Positive()], "First and last a/L")
        .Default(new[] { 0.15, 0.8 });

    private static readonly Parameter<int> Points = Parameter.Count("points", 1, Limit.CrackLengths.Greatest, "How many lengths, evenly spaced over the range").Default(40);

    private static readonly Parameter<string> Spacing = Parameter.Choice("spacing", ["linear", "log"], "\"log\" crowds them toward the shortest").Optional().Example("\"log\"");

    private static readonly Parameter<IReadOnlyList<double>> Lengths =
        Parameter.ListOf(Parameter.Number("lengths", Quantity.Length, "Crack lengths, in place of range and points").Positive()).Optional().Example("[2, 5, 9]");

    private static readonly Parameter<IReadOnlyList<double>> Ratios = Parameter.ListOf(Parameter.Number("a_over_l", Quantity.Ratio, "Or values of a/L").Positive()).Optional().Example("[0.1, 0.25, 0.5]");

    private static readonly Parameter<double> Tolerance =
        Parameter.Number("tolerance", Quantity.Ratio, "Error allowed in Y, relative to the size of (Y1, Y2, Y3)").Positive().AtMost(0.1).Default(1e-3);

    private static readonly Parameter<string> Method =
        Parameter.Choice("method", ["checked", "double-node", "virtual-extension"], "How K is found; \"checked\" runs the second and checks it with the third").Default("checked");

    private static readonly Parameter<string> Solver = Parameter.Choice("solver", [UsualSolver, "csparse"], "The sparse Cholesky; CSparse's is a slower second opinion").Default(UsualSolver);
    private static readonly Parameter<string> Mesher = Parameter.Text("mesher", "The mesher, from those that `list` shows").Default(DelaunayMesher.Id);

    private readonly CaseReader reader;
    private readonly CaseTable table;
    private readonly Arguments given;

    public CalibrationTable(CaseReader reader)
    {
        this.reader = reader;
        table = reader.Open(Name).Superseding([Lengths, Ratios], [Range, Points, Spacing]).Superseding([Lengths], [Ratios]);
        given = reader.Read(table, Parameters);
        if (Listed is not { } listed)
            return;
        if (given.Has(Range) || given.Has(Points) || given.Has(Spacing) || (given.Has(Lengths) && given.Has(Ratios)))
            throw given.Refuse(listed, "cannot stand beside range or points, or another list. Give either the lengths, or values of a/L, or a range of a/L with its points.");
        given = reader.Read(table, [.. Parameters.Except([Range, Points])]);
    }

    public static IReadOnlyList<Parameter> Parameters { get; } = [Range, Points, Spacing, Lengths, Ratios, Tolerance, Method, Solver, Mesher];

    /// <summary>The keys that matter where K is known already.</summary>
    public static IReadOnlyList<Parameter> Sampling { get; } = [Points, Lengths];

    public string MesherId => given[Mesher];

    public CalibrationOptions Options => new()
    {
        Tolerance = given[Tolerance],
        Method = given[Method] switch { "checked" => CrackMethod.Checked, "double-node" => CrackMethod.DoubleNode, _ => CrackMethod.VirtualExtension },
        Solver = given[Solver] == "csparse" ? SolverKind.CSparse : SolverKind.Supernodal,
    };

    private Parameter<IReadOnlyList<double>>? Listed => given.Has(Lengths) ? Lengths : given.Has(Ratios) ? Ratios : null;

    /// <summary>The key that lists the values of a field of the result's points; null if none does.</summary>
    public static string? KeyToSample(string field) => field == Ratios.Name ? $"{Name}.{Ratios.Name}" : field == "a_mm" ? $"{Name}.{Lengths.Name}" : null;

    public double[] LengthsMm(CrackRange allowed)
    {
        if ((Listed is null ? given.Get(Points) : given.Get(Listed).Count) > reader.Context.Limits[Limit.CrackLengths])
            throw given.Refuse((Parameter?)Listed ?? Points, $"asks for too many crack lengths; the fit covers the whole curve however few there are. {reader.Context.Limits.Mend(Limit.CrackLengths)}");
        if (Listed is { } key)
        {
            return given.Get(key) is { Count: > 0 } listed
                ? [.. listed.Select((value, i) => allowed.Check(key == Lengths ? value : value * allowed.ReferenceLengthMm, $"{Name}.{key.Name}[{i + 1}]"))]
                : throw given.Refuse(key, "is empty. Give at least one length.");
        }

        var (first, last, count) = (given.Get(Range)[0], given.Get(Range)[1], given.Get(Points));
        if (!given.Has(Range) && allowed.IncludesEnds && (first * allowed.ReferenceLengthMm < allowed.ShortestMm || last * allowed.ReferenceLengthMm > allowed.LongestMm))
        {
            // The default is cut to the range in which K is known, or becomes that range if the two do not meet.
            var (least, most) = (Math.Max(allowed.ShortestMm, allowed.LongestMm / 1000) / allowed.ReferenceLengthMm, allowed.LongestMm / allowed.ReferenceLengthMm);
            (first, last) = least < last && most > first ? (Math.Max(first, least), Math.Min(last, most)) : (least, most);
            reader.Read(table.With(Range.Name, new ListNode("", [new NumberNode("", first), new NumberNode("", last)])), Parameters);
        }
        if (last < first)
            throw given.Refuse(Range, "must rise. Put the smaller a/L first.");
        if (count == 1 && last > first)
            throw given.Refuse(Points, "cannot span a range. Ask for two or more, or give one length as lengths = [a].");
        var lengths = new double[count];
        for (int i = 0; i < count; i++)
            lengths[i] = allowed.ReferenceLengthMm * (i == 0 ? first : given.Has(Spacing) && given[Spacing] == "log" && i < count - 1 ? first * Math.Pow(last / first, i / (count - 1.0)) : double.Lerp(first, last, i / (count - 1.0)));
        return Array.ConvertAll(lengths, length => allowed.Check(length, $"{Name}.{Range.Name}"));
    }
}
