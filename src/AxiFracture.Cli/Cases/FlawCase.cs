using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Cli.Cases;

/// <summary>The crack of a case as a flaw of any size, under one mix of its load cases.</summary>
/// <remarks>A computed K comes in fixed pieces, each calibrated when it is first needed. So K at a size is the same whichever size was asked about.</remarks>
internal sealed class FlawCase
{
    private const int RingStepDegrees = 5, EllipseStepDegrees = 15;

    private readonly CrackCase crack;
    private readonly Func<IEnumerable<string>, IReadOnlyDictionary<string, double>?> mixOf;
    private readonly Strength material;
    private readonly double[] ends;
    private readonly Lazy<Piece>[] pieces;
    private readonly Func<Collapse?, IReadOnlyDictionary<string, double>?, ReferenceStress> referenceOf;
    private ReferenceStress? reference;

    /// <param name="crack">The crack.</param>
    /// <param name="table">The assessment.</param>
    /// <param name="material">What the flaw lies in.</param>
    /// <param name="mixOf">Gives the shares of the load cases from their names; null for the joint's own load.</param>
    /// <param name="work">For warnings.</param>
    public FlawCase(CrackCase crack, AssessmentTable table, Strength material, Func<IEnumerable<string>, IReadOnlyDictionary<string, double>?>? mixOf, Workspace work)
    {
        (this.crack, this.material, this.mixOf, ends) = (crack, material, mixOf ?? (_ => null), crack.PieceEnds());
        referenceOf = (own, mix) => new(crack, table, own, mix, work);
        pieces = [.. ends.Skip(1).Select((end, i) => new Lazy<Piece>(() => crack.Shape is null ? Through(ends[i], end, mixOf is not null) : Surface(ends[i], end)))];
    }

    /// <summary>At the shape of <c>[surface]</c>, if it is a surface crack.</summary>
    public Flaw Flaw => new(a => SitesOf(new(a, crack.Shape?.HalfLengthMm(a) ?? double.PositiveInfinity)), Range.ShortestMm, Range.LongestMm);

    public CrackRange Range => field ??= crack.Shape is not null && crack.Joint.Formula is { } formula && crack.Shape.Curve(formula) is var known
        ? new(known.ReferenceLengthMm, Math.Max(ends[0], known.ShortestMm), Math.Min(ends[^1], known.LongestMm), IncludesEnds: true)
        : new(crack.Range.ReferenceLengthMm, ends[0], ends[^1], IncludesEnds: true);

    /// <summary>Known once a size has been tried.</summary>
    public string Basis => reference!.Basis;

    /// <summary>The ways to fail of a connection with no crack.</summary>
    public static Flaw Of(Connection connection, Func<FailureMode, Strength> materialOf, double residualKI)
    {
        Site[] sites = [.. connection.Modes.Select(mode => new Site(mode.Name, materialOf(mode), stress => mode.K?.Invoke(stress) is var (i, ii) ? new(i, ii) : default, mode.NetStressMPa) { ResidualK = new(mode.K is null ? 0 : residualKI, 0) })];
        return new(_ => sites, 0, 0);
    }

    public Site[] SitesOf(Ellipse flaw)
    {
        int index = Math.Clamp(Array.FindIndex(ends, end => end >= flaw.DepthMm) is var next and >= 0 ? next - 1 : pieces.Length, 0, pieces.Length - 1);
        var tips = pieces[index].Value(flaw);
        double perMPa = reference!.At(flaw);
        return Array.ConvertAll(tips, tip => new Site(tip.Name, material, stress => stress * tip.K.Unit, stress => stress == 0 ? 0 : Math.Abs(stress) * perMPa) { ResidualK = tip.K.Steady, Error = tip.Error, ResidualError = tip.SteadyError });
    }

    private Piece Through(double firstMm, double lastMm, bool hasMix)
    {
        var (whole, residual, _) = crack.Through([firstMm, lastMm], hasMix ? Extras.LoadCases : Extras.None, isProvisional: true);
        var mix = mixOf(whole.Cases.Keys);
        var curve = mix is null ? whole : Superposition.Mix(whole, mix);
        reference ??= referenceOf(crack.Joint.Collapse, mix);
        return flaw =>
        {
            var (a, (steady, steadyError)) = (flaw.DepthMm, residual?.Invoke(flaw.DepthMm) ?? default);
            var front = Math.Sqrt(Math.PI * a / 1000) * curve.FrontAt(a);
            int step = front.Swing == default ? 360 : front.Swing.III == 0 ? 180 : RingStepDegrees;
            var tips = new Tip[360 / step];
            for (int i = 0; i < tips.Length; i++)
            {
                string name = step == 360 ? "the tip" : crack.Joint.Shell is null ? $"the front at {i * step}°" : i == 0 ? "the outer half of the wall" : "the inner half of the wall";
                tips[i] = new(name, new(front.At(i * step), steady), curve.Error?.Invoke(a) ?? double.NaN, steadyError);
            }
            return tips;
        };
    }

    private Piece Surface(double firstMm, double lastMm)
    {
        var (solution, residual) = crack.Surface(firstMm, lastMm);
        var mix = mixOf(solution.Cases.Keys);
        var surface = new SurfaceProblem(mix is null ? solution : solution with { Y = Superposition.Mix(solution, mix) }, 0, ShapeRule.Free, 0) { Steady = residual, SteadyKI = crack.ConstantResidualK };
        int step = solution.HasWholeFront && residual is null ? EllipseStepDegrees : 90;
        reference ??= referenceOf(solution.Collapse, mix);
        return flaw => [.. Enumerable.Range(0, 90 / step + 1).Select(i => i * step).Select(degrees => (degrees, k: surface.At(flaw, degrees, 0))).Select(point => new Tip(
            point.degrees == 0 ? "the surface point" : point.degrees == 90 ? "the deepest point" : $"the front at {point.degrees}°", point.k, solution.Error ?? double.NaN, Math.Abs(point.k.Steady.I) * (solution.Error ?? 0)))];
    }

    private delegate Tip[] Piece(Ellipse flaw);

    private sealed record Tip(string Name, TipK K, double Error, double SteadyError);
}
