using AxiFracture.Paths;

namespace AxiFracture.Reports.Paths;

/// <summary>What a checker needs of a crack's path.</summary>
internal sealed class PathWorkings(PathResult result, UnitSystem units) : IWorkings
{
    private const string HoopFormula = "2 arctan(−2 Y2 / (Y1 + √(Y1² + 8 Y2²)))";

    public string Heading => "The crack's path";

    public IEnumerable<Block> Method()
    {
        var (rule, source) = result.Method.Split(' ')[0] switch
        {
            "max-hoop" => ("the hoop stress round its tip is greatest", Literature.ErdoganAndSih),
            "min-strain-energy" => ("the strain energy density round its tip is least", Literature.Sih),
            "min-plastic-zone" => ("the plastic zone round its tip is narrowest", Literature.GaoAndChen),
            _ => ("its new tip has no sliding, so that K_II is zero", Literature.Manual),
        };
        string solved = result.IsOfEquivalentCrack ? "K is that of an equivalent straight crack." : "The body is meshed and solved again for each step.";
        yield return $"The crack grows in short steps, each in the direction in which {rule}. {solved}\n";
        yield return "While Y2 is small beside Y1, every such criterion gives nearly the turn of the greatest hoop stress, anticlockwise:\n";
        yield return new Equation($"θ = {HoopFormula}");
        yield return Literature.ErdoganAndSih;
        yield return source;
    }

    public IEnumerable<Step> Steps()
    {
        var tip = result.Points[0];
        var (y1, y2) = (tip.Y1.Value, tip.Y2.Value);
        var degrees = new DisplayUnit("degrees");
        return
        [
            new("Initial crack, a", Step.Given, tip.LengthMm, units.Length),
            new("Y1", "from the solution", y1),
            new("Y2", "from the solution", y2),
            new("Turn by the greatest hoop stress", HoopFormula, double.RadiansToDegrees(2 * Math.Atan2(-2 * y2, y1 + Math.Sqrt(y1 * y1 + 8 * y2 * y2))), degrees),
            new("Turn that was taken", $"by {result.Method}", tip.KinkDegrees.Value, degrees),
        ];
    }

    public IEnumerable<Check> Checks() =>
    [
        Check.OfError("Error of Y, at any point", result.Points.Max(tip => tip.Y.RelativeError)),
        new("The path again, with twice the step", $"moves by at most {units.Length.Text(result.Points.Max(tip => tip.DriftMm), 2)}"),
    ];
}
