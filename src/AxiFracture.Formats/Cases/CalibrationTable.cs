using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Formats.Cases;

/// <summary>The <c>[calibration]</c> table.</summary>
internal sealed class CalibrationTable
{
    public const string Name = "calibration";

    private const int MostPoints = 10_000;

    // Nearer than this share of the ligament to either end, the mesh's finest elements would be lost in round-off.
    private const double NearestEnd = 1e-6;

    private static readonly Parameter<IReadOnlyList<double>> Range = Parameter
        .Row("range", [Parameter.Number("first", Quantity.Ratio, "").Positive(), Parameter.Number("last", Quantity.Ratio, "").Positive()], "First and last a/L")
        .Default(new[] { 0.15, 0.8 });

    private static readonly Parameter<int> Points = Parameter.Count("points", 1, MostPoints, "How many lengths, evenly spaced over the range").Default(40);

    private static readonly Parameter<IReadOnlyList<double>> Lengths =
        Parameter.ListOf(Parameter.Number("lengths", Quantity.Length, "Crack lengths, in place of range and points").Positive()).Optional().Example("[2, 5, 9]");

    private static readonly Parameter<double> Tolerance =
        Parameter.Number("tolerance", Quantity.Ratio, "Error allowed in Y, relative to the size of (Y1, Y2, Y3)").Positive().AtMost(0.1).Default(1e-3);

    private static readonly Parameter<string> Method =
        Parameter.Choice("method", ["checked", "double-node", "virtual-extension"], "How K is found; \"checked\" runs the second and checks it with the third").Default("checked");

    private static readonly Parameter<string> Solver = Parameter.Choice("solver", ["supernodal", "csparse"], "The sparse Cholesky; CSparse's is a slower second opinion").Default("supernodal");
    private static readonly Parameter<string> Mesher = Parameter.Text("mesher", "The mesher, from those that `list` shows").Default(DelaunayMesher.Id);

    private readonly Arguments given;

    public CalibrationTable(CaseFile file)
    {
        file.Supersede(Name, [Lengths], [Range, Points]);
        given = file.Table(Name, Parameters);
        if (!given.Has(Lengths))
            return;
        if (given.Has(Range) || given.Has(Points))
            throw given.Refuse(Lengths, "cannot stand beside range or points. Give either the lengths, or a range of a/L with its points.");
        given = file.Table(Name, [.. Parameters.Except([Range, Points])]);
    }

    public static IReadOnlyList<Parameter> Parameters { get; } = [Range, Points, Lengths, Tolerance, Method, Solver, Mesher];

    public string MesherId => given[Mesher];

    public string MethodName => given[Method];

    public CalibrationOptions Options => new()
    {
        Tolerance = given[Tolerance],
        Method = given[Method] switch { "checked" => CrackMethod.Checked, "double-node" => CrackMethod.DoubleNode, _ => CrackMethod.VirtualExtension },
        Solver = given[Solver] == "csparse" ? SolverKind.CSparse : SolverKind.Supernodal,
    };

    /// <summary>Refuses a crack length whose tip is not in the body.</summary>
    public static double Within(Body body, double lengthMm, string key)
    {
        double share = body.DistanceFromMouth(lengthMm) / body.ExitMm, first = Math.Max(0, body.LengthAt(0)), last = body.LengthAt(body.ExitMm);
        if (share is >= NearestEnd and <= 1 - NearestEnd)
            return lengthMm;
        string fault = share >= 1 ? "leaves the body" : share <= 0 ? "ends at or behind its mouth" : "ends within a millionth of the ligament of a boundary, too near to resolve";
        throw new InputException(key, $"a crack of {Prose.Number(lengthMm)} mm {fault}. "
            + $"Keep a between {Prose.Number(first)} and {Prose.Number(last)} mm, that is a/L between {Prose.Number(first / body.ReferenceLengthMm)} and {Prose.Number(last / body.ReferenceLengthMm)}.");
    }

    public double[] LengthsMm(Body body)
    {
        if (given.Has(Lengths))
        {
            return given.Get(Lengths) is { Count: > 0 and <= MostPoints } listed
                ? [.. listed.Select((length, i) => Within(body, length, $"{Name}.{Lengths.Name}[{i + 1}]"))]
                : throw given.Refuse(Lengths, $"must hold from 1 to {MostPoints} lengths.");
        }
        var (first, last, count) = (given.Get(Range)[0], given.Get(Range)[1], given.Get(Points));
        if (last < first)
            throw given.Refuse(Range, "must rise. Put the smaller a/L first.");
        if (count == 1 && last > first)
            throw given.Refuse(Points, "cannot span a range. Ask for two or more, or give one length as lengths = [a].");
        var lengths = new double[count];
        for (int i = 0; i < count; i++)
            lengths[i] = body.ReferenceLengthMm * (i == 0 ? first : double.Lerp(first, last, i / (count - 1.0)));
        Array.ForEach([lengths[0], lengths[^1]], length => Within(body, length, $"{Name}.{Range.Name}"));
        return lengths;
    }
}
