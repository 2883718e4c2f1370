using AxiFracture.Fem.Paths;
using AxiFracture.Formats.Text;
using AxiFracture.Paths;

namespace AxiFracture.Reports.Paths;

/// <summary>The report of <c>path</c>.</summary>
internal sealed class PathReport(PathResult result, UnitSystem units) : IReport
{
    public string Question => $"Which way does a crack of {units.Length.Text(result.Points[0].LengthMm, 5)} grow in this joint, and with what K?";

    public Headline Headline => new($"Turns {Turn}", string.Join(' ', Sentences().Take(2)));

    public IEnumerable<IWorkings> Workings => [new PathWorkings(result, units)];

    private Uncertain Kink => result.Points[0].KinkDegrees;

    private string Turn => $"{Numerals.Of(Math.Abs(Kink.Value), Kink.ErrorOrNaN)}° {(Kink.Value < 0 ? "clockwise" : "anticlockwise")}";

    public IEnumerable<Block> Summary() => [$"{Wording.Lead(result.Subject, units)}\n", Table(), $"\n{string.Join('\n', Sentences())}\n"];

    public IEnumerable<ResultFile> Files() =>
    [
        new(".csv", CsvTable.Of(result.PointRows())),
        new(".svg", PathPicture.Svg(result, units.Length)),
        new("-curve.svg", PathPicture.Curve(result, units.Length)),
    ];

    private Columns Table()
    {
        var (length, plain) = (units.Length, DisplayUnit.None);
        int decimals = PlainText.DecimalsFor(length.Of(result.Path.StepMm), 3);
        string[] ofTStress = result.Points[0].TOverSigma is null ? [] : ["T/σ"];
        string[] header = [length.Heading("a"), length.Heading("x"), length.Heading("y"), "Y1", "Y2", "error (%)", .. ofTStress];
        return new([header, .. result.Points.Select(Row)], ToTheRight: true);

        string[] Row(PathTip tip) =>
        [
            .. new[] { tip.LengthMm, tip.XMm.Value, tip.YMm.Value }.Select(mm => PlainText.Fixed(length.Of(mm), decimals)),
            plain.Cell(tip.Y1),
            plain.Cell(tip.Y2),
            PlainText.Digits(100 * tip.Y.RelativeError, 2),
            .. ofTStress.Select(_ => plain.Cell(tip.TOverSigma!)),
        ];
    }

    private IEnumerable<string> Sentences()
    {
        double grownMm = result.Points[^1].LengthMm - result.Points[0].LengthMm;
        string ending = result.Path.Stop switch
        {
            PathStop.Extension => ", as asked.",
            PathStop.Boundary => " before it meets a boundary.",
            _ => " before it closes.",
        };
        yield return $"By {result.Method}, the crack first turns {Turn}, and grows {units.Length.Text(grownMm, 4)}{ending}";

        double driftMm = result.Points.Max(tip => tip.DriftMm);
        yield return $"Steps are at most {units.Length.Text(result.Path.StepMm, 3)}. Twice the step moves the path by {units.Length.Text(driftMm, 2)}.";
        if (result.IsOfEquivalentCrack)
        {
            yield return "K is that of an equivalent straight crack, which the stated error does not cover. "
                + "x is along the axis, and the turn is as seen from outside. "
                + $"The path ends at {PlainText.Fixed(result.EndDegrees.Value, 1)}° to the axis.";
        }
    }
}
