using AxiFracture.Cases;
using AxiFracture.Fem.Surface;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Sources.Elliptical;

/// <summary>Solves the surface cracks of a calibration, under the case's loads and those of the influence coefficients.</summary>
internal sealed class SurfaceTabulation(SurfaceJoint joint, CaseLoads loads, SurfaceTable shape, SurfaceLimits limits, Workspace work)
{
    private const string Stage = "solving surface cracks";

    // G0 and G1 are refined to the tolerance. The higher ones weigh little in any real stress.
    private const int LastRefinedPower = 1;

    private readonly JointLoad[] all = [.. loads.All, .. Enumerable.Range(0, InfluenceRow.Powers).Select(n => PowerLoad(joint, n))];

    // Those of every front, and then the case's own.
    private readonly double[] degrees = [.. CrackFront.Degrees, Math.Max(CrackFront.StepDegrees, shape.Degrees)];

    private double MouthMm => joint.Body.LengthAt(0);

    public TabulatedK Of(double[] depthsMm, CrackStresses stresses, double stressMPa)
    {
        var series = new DepthSeries(depthsMm, MouthMm, limits.LineMm, knotsMm => Solve(Array.ConvertAll(knotsMm, AtOwnShape)));
        var values = new SeriesColumns(series, loads, stresses);
        var columns = new SurfaceColumns(series, values, loads, shape, joint.Body);
        var plate = stresses.Applied is null ? NominalPlate.Of(joint, shape, work) : null;
        var curve = columns.Curve(plate);
        work.Warn(FrontCautions.Of(depthsMm, depthMm => series.At(depthMm, loads.Primary), joint.Drawn.Joint.Options.Tolerance, isBuried: false));

        List<PointColumn> further =
        [
            .. PointColumn.OfCases(curve),
            .. columns.OfFront(plate, stressMPa),
            .. columns.OfResidual(),
            .. columns.OfInfluence(),
        ];
        int points = joint.IsSymmetric ? CrackFront.IndexOf(Ellipse.Deepest) + 1 : CrackFront.Degrees.Length;
        var fronts = new SurfaceFronts(CrackFront.Degrees[..points], depthMm => series.At(depthMm, loads.Primary))
        {
            Further = values.AlongFront(),
            Influence = Influence(depthsMm, series),
            AspectRatios = shape.AspectRatios,
            Y1Of = Y1Of,
        };
        return new(curve, stressMPa, further) { Surface = fronts, Heat = loads.Heat is null ? null : HeatOf(values) };
    }

    private static JointLoad PowerLoad(SurfaceJoint joint, int n) =>
        joint.OnFaces($"power {n}", SurfaceLoad.Power(n) with { MeetsTolerance = n <= LastRefinedPower });

    private TabulatedHeat HeatOf(SeriesColumns values)
    {
        return new(loads.Heat!, [At("", degrees.Length - 1), At("_surface", angle: 0)], joint.Drawn.Joint.Options.Tolerance);

        HeatedPoint At(string ending, int angle) => values.Heated(ending, angle, depthMm => (depthMm - MouthMm) * double.SinPi(degrees[angle] / 180));
    }

    private Ellipse AtOwnShape(double depthMm) => new(depthMm, shape.HalfLengthMm(depthMm));

    // For each crack, Y of each load, on the joint's own a and with the factor for the width.
    private CrackFront[][] Solve(Ellipse[] cracks)
    {
        var solved = new CrackFront[cracks.Length][];
        work.Context.RunAll(Stage, cracks.Length, i =>
        {
            var fromMouth = cracks[i] with { DepthMm = cracks[i].DepthMm - MouthMm };
            double factor = limits.Width.Factor(fromMouth);
            double toOwnDepth = Math.Sqrt(fromMouth.DepthMm / cracks[i].DepthMm);
            solved[i] = Array.ConvertAll(joint.Solve(fromMouth, all, degrees, work.Context.SharedAmong(cracks.Length)), front =>
            {
                var widened = front.Times(factor).WithErrorOf(FiniteWidth.ErrorOf(factor));
                return widened.Times(toOwnDepth) with { Energy = widened.Energy, EnergyError = widened.EnergyError };
            });
        });
        return solved;
    }

    private bool Fits(Ellipse crack) =>
        crack.DepthMm <= limits.DepthsAt(crack.AspectRatio, SurfaceTable.AspectRatiosKey).LongestMm * (1 + 1e-9);

    // NaN for a crack that does not fit.
    private double[] Y1Of(Ellipse[] cracks)
    {
        var fitting = Array.FindAll(cracks, Fits);
        var solved = fitting.Zip(Solve(fitting)).ToDictionary(pair => pair.First, pair => pair.Second[loads.Primary.Load].Y[^1].I);
        return Array.ConvertAll(cracks, crack => loads.Primary.Share * solved.GetValueOrDefault(crack, double.NaN));
    }

    private List<InfluenceRow> Influence(double[] depthsMm, DepthSeries series)
    {
        int first = loads.All.Count;
        if (shape.AspectRatios is not { } ratios)
            return [.. depthsMm.SelectMany(depthMm => RowsOf(AtOwnShape(depthMm), n => series.At(depthMm, new(first + n, 1))))];

        Ellipse[] asked = [.. from ratio in ratios from depthMm in depthsMm select new Ellipse(depthMm, depthMm / ratio)];
        var cracks = Array.FindAll(asked, Fits);
        if (cracks.Length == 0)
            throw new InputException(SurfaceTable.AspectRatiosKey, "gives no crack that fits the body. Give larger ratios, or shallower cracks.");
        if (cracks.Length < asked.Length)
            work.Warn($"{asked.Length - cracks.Length} cracks of {SurfaceTable.AspectRatiosKey} are too long for the body, and were left out.");
        work.Warn(RangeWarnings.OfAll(limits.Promised, cracks));
        return [.. cracks.Zip(Solve(cracks)).SelectMany(pair => RowsOf(pair.First, n => pair.Second[first + n]))];
    }

    private static IEnumerable<InfluenceRow> RowsOf(Ellipse crack, Func<int, CrackFront> ofPower)
    {
        CrackFront[] fronts = [.. Enumerable.Range(0, InfluenceRow.Powers).Select(ofPower)];
        return InfluenceRow.Degrees.Select(at => InfluenceRow.Of(crack, at, fronts, CrackFront.IndexOf(at)));
    }
}
