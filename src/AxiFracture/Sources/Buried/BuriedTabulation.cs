using AxiFracture.Cases;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources.Elliptical;

namespace AxiFracture.Sources.Buried;

/// <summary>Solves the buried cracks of a calibration, and makes its curves and columns.</summary>
internal sealed class BuriedTabulation
{
    private const string Stage = "solving buried cracks";

    private readonly BuriedLine line;
    private readonly BuriedTable flaw;
    private readonly CaseLoads loads;
    private readonly double ligamentMm;
    private readonly DepthSeries series;

    // Each by the ending of its columns' names. The farthest point is the curve's own.
    private readonly NamedPoint farthest;
    private readonly NamedPoint[] others;

    public BuriedTabulation(BuriedLine line, BuriedTable flaw, CaseLoads loads, double[] halfHeightsMm, double ligamentMm, Workspace work)
    {
        this.line = line;
        this.flaw = flaw;
        this.loads = loads;
        this.ligamentMm = ligamentMm;
        farthest = Named("", BuriedPoints.Farthest);
        others = [Named("_near", BuriedPoints.Nearest), .. flaw.IsEllipse ? new[] { Named("_end", BuriedPoints.End) } : []];
        series = new(halfHeightsMm, mouthMm: 0, ligamentMm, Solve);
        work.Warn(FrontCautions.Of(halfHeightsMm, PrimaryAt, line.Tolerance, isBuried: true));

        NamedPoint Named(string ending, double degrees) => new(ending, line.Points.IndexOf(degrees));

        CrackFront[][] Solve(double[] sizesMm)
        {
            var solved = new CrackFront[sizesMm.Length][];
            var ofEach = work.Context.SharedAmong(sizesMm.Length);
            work.Context.RunAll(Stage, sizesMm.Length, i => solved[i] = line.Solve(flaw.SizeAt(sizesMm[i]), loads.All, ofEach));
            return solved;
        }
    }

    public TabulatedK Table(CrackStresses stresses, double stressMPa)
    {
        var values = new SeriesColumns(series, loads, stresses);
        var curve = CurveOf(loads.Primary) with { Cases = loads.Cases.ToDictionary(named => named.Key, named => CurveOf(named.Value)) };
        List<PointColumn> columns = [.. others.SelectMany(point => AtPoint(values, point)), .. PointColumn.OfCases(curve)];
        foreach (var (name, part) in values.NamedCases)
            columns.AddRange(others.Select(point => values.Column($"y1{point.Ending}_{name}", null, part, point.Index, Mode.I)));
        if (values.HasResidual)
        {
            columns.AddRange(values.OfResidual(farthest.Index));
            columns.AddRange(others.Select(point => values.OfResidual(point.Index)[0] with { Name = $"k1{point.Ending}_residual_mpa_sqrt_m", Header = null }));
        }
        if (flaw.IsEllipse)
            columns.AddRange([new("c_mm", "c (mm)", a => Uncertain.Exact(flaw.SizeAt(a).HalfLengthMm)), values.OfEnergy(stressMPa)]);

        var fronts = new SurfaceFronts(line.Points.Degrees[..line.PointCount], PrimaryAt)
        {
            Further = values.AlongFront(),
            Buried = line.Points,
        };
        HeatedPoint[] heated = loads.Heat is null ? [] : [.. others.Prepend(farthest).Select(point => Heated(values, point))];
        var heat = loads.Heat is null ? null : new TabulatedHeat(loads.Heat, heated, line.Tolerance) { IsTurned = line.IsTurned };
        return new(curve, stressMPa, columns) { Surface = fronts, Heat = heat };
    }

    private HeatedPoint Heated(SeriesColumns values, NamedPoint point) => values.Heated(
        point.Ending, point.Index, halfHeightMm => line.AsSolved(flaw.CentreMm + halfHeightMm * double.SinPi(line.Points.Degrees[point.Index] / 180)));

    private CrackFront PrimaryAt(double halfHeightMm) => series.At(halfHeightMm, loads.Primary);

    private PointColumn[] AtPoint(SeriesColumns values, NamedPoint point) =>
    [
        values.Column($"y1{point.Ending}", $"Y1 {point.Ending[1..]}", loads.Primary, point.Index, Mode.I),
        values.Column($"y2{point.Ending}", null, loads.Primary, point.Index, Mode.II),
        values.Column($"y3{point.Ending}", null, loads.Primary, point.Index, Mode.III),
    ];

    private KCurve CurveOf(LoadPart part) => series.Curve(ligamentMm, part, farthest.Index);

    private sealed record NamedPoint(string Ending, int Index);
}
