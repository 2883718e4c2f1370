using AxiFracture.Fem.Paths;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Results;

namespace AxiFracture.Reports.Paths;

/// <summary>The result of <c>path</c>.</summary>
internal sealed class PathResult(Subject subject, CrackPath path, string criterion) : IResult
{
    public IEnumerable<string> Warnings => path.Body.Warnings.Concat(path.Stop switch
    {
        PathStop.Closed => [$"The crack is closed or unloaded at a = {Prose.Number(path.Points[^1].LengthMm)} mm, so its path ends there. A path is grown under the joint's own loads."],
        _ when DriftMm > 0.01 * Grown => [$"Twice the step moves the path by {Prose.Number(DriftMm, 2)} mm, so it is sensitive here. Shorten path.step until that settles."],
        _ => [],
    });

    /// <summary>Y along the path, for a life. On the smooth path K_II is zero, and the first tip has the K of its kink.</summary>
    public KCurve Curve()
    {
        if (path.Points.Count < 2)
            throw new ComputationException("The joint's loads do not open the initial crack, so it has no path to grow along. Use life.along = \"straight\".");
        KRow[] rows = [.. path.Points.Select(point => new KRow(point.LengthMm, InfinitesimalKink.At(Front.OfShell(point.Y).LargerEnd, point.KinkRadians).I, 0, point.Error))];
        return KCurve.Through(path.Body.ReferenceLengthMm, rows) with { StressMPaPerNewton = path.Body.StressMPaPerNewton };
    }

    private bool IsShell => path.Body.Shell is not null;

    private double DriftMm => path.Points.Max(point => point.DriftMm);

    private double EndDegrees => (path.Points.Count > 1 ? path.Points[^1].Tip - path.Points[^2].Tip : path.Body.Direction).Degrees;

    private double Grown => path.Points[^1].LengthMm - path.Points[0].LengthMm;

    public IEnumerable<Block> Summary()
    {
        int decimals = PlainText.DecimalsFor(path.StepMm, 4), yDecimals = PlainText.DecimalsFor(path.Points.Max(point => point.Y.Size), 5);
        double kink = path.Points[0].KinkRadians;
        string[] Row(PathPoint point) =>
        [
            .. new[] { point.LengthMm, point.Tip.X, point.Tip.Y }.Select(value => PlainText.Fixed(value, decimals)),
            PlainText.Fixed(point.Y.I, yDecimals), PlainText.Fixed(point.Y.II, yDecimals), PlainText.Digits(100 * point.Error, 2),
        ];
        yield return $"{subject.ToText()}\n";
        yield return new Columns([["a (mm)", "x (mm)", "y (mm)", "Y1", "Y2", "error (%)"], .. path.Points.Select(Row)], ToTheRight: true);
        yield return $"\nBy {criterion}, the crack first turns {PlainText.Fixed(double.RadiansToDegrees(Math.Abs(kink)), 2)}° {(kink < 0 ? "" : "anti")}clockwise, and grows {Prose.Number(Grown)} mm"
            + path.Stop switch { PathStop.Extension => ", as asked.\n", PathStop.Boundary => " before it meets a boundary.\n", _ => " before it closes.\n" }
            + $"Steps are at most {Prose.Number(path.StepMm, 4)} mm. Twice the step moves the path by {Prose.Number(DriftMm, 2)} mm.\n"
            + (IsShell ? $"K is that of an equivalent straight crack, which the stated error does not cover. x is along the axis, and the turn is as seen from outside. The path ends at {PlainText.Fixed(EndDegrees, 1)}° to the axis.\n" : "");
    }

    public JsonFields ToJson() => new()
    {
        ["crack_angle"] = subject.Aim?.ToJson(),
        ["stop"] = path.Stop.ToString().ToLowerInvariant(),
        ["end_degrees"] = EndDegrees,
        ["step_mm"] = path.StepMm,
        ["points"] = Points().ToJson(),
    };

    public IEnumerable<ResultFile> ToFiles() => [(".csv", Points().ToCsv()), (".svg", PathPicture.Svg(path, subject.Heading, criterion)), ("-curve.svg", PathPicture.Curve(path, subject.Heading))];

    private NumberTable Points()
    {
        var table = new NumberTable("x_mm", "y_mm", "a_mm", "y1", "y2", "error", "drift_mm", "kink_degrees");
        table = IsShell ? new([.. table.Names, "y1_bending", "y2_bending"]) : table;
        foreach (var point in path.Points)
            table.Add([point.Tip.X, point.Tip.Y, point.LengthMm, point.Y.I, point.Y.II, point.Error, point.DriftMm, double.RadiansToDegrees(point.KinkRadians), .. IsShell ? [point.Y.BendingI, point.Y.BendingII] : Array.Empty<double>()]);
        return table;
    }
}
