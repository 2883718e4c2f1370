using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// K of a thermal stress, for a crack right across. Each of the stress's shapes is one more load on the faces, and each moment is
/// a sum of those, which the crack's meshes are refined for.
/// </summary>
internal sealed class ThermalCalibration
{
    // Of a search's many moments, about this many stand for the rest in the error.
    private const int MostJudgedInSearch = 12;

    // Of the tolerance. The meshes hold their error against the size of the curve nearby, which is more than a falling K.
    private const double MostShareOfMeshes = 0.6;

    // Beyond this, two meshes say little of the error.
    private const double LoosestTolerance = 0.02;

    private readonly ThermalStress stress;
    private readonly Body body;
    private readonly KCurve[] shapes = [];
    private readonly Dictionary<int, KCurve> judged = [];

    /// <param name="body">The body, with or without its other loads.</param>
    /// <param name="material">Its parent material.</param>
    /// <param name="stress">Its thermal stress.</param>
    /// <param name="lengthsMm">The joint's a, as for any calibration.</param>
    /// <param name="options">Likewise.</param>
    public ThermalCalibration(Body body, Material material, ThermalStress stress, double[] lengthsMm, CalibrationOptions options)
    {
        this.stress = stress;
        this.body = body;
        if (stress.Shapes.Shapes.Count == 0)
            return;

        int[] moments = JudgedMoments();
        var loaded = CutAtSteps(body.Unloaded()) with { Loadings = [Checked(), .. stress.Shapes.Shapes.Select(OfShape), .. moments.Select(OfMoment)] };
        var ofMeshes = options with { Extras = Extras.LoadCases, Tolerance = Math.Min(MostShareOfMeshes, 1 - stress.ShareTaken) * options.Tolerance };
        Computed = AsFinelyAsCanBe(tolerance => Calibrator.Calibrate(loaded, material, lengthsMm, ofMeshes with { Tolerance = tolerance }), ofMeshes.Tolerance);
        shapes = [.. stress.Shapes.Shapes.Select((_, shape) => Computed.Curve.Cases[$"shape {shape}"])];
        judged = moments.ToDictionary(moment => moment, moment => Computed.Curve.Cases[$"moment {moment}"]);
    }

    /// <summary>That of the moment with the greatest stress; null if there is no stress at all.</summary>
    public KCalibration? Computed { get; }

    /// <summary>K of each shape, in MPa√m.</summary>
    public Modes[] OfShapes(double lengthMm) => Array.ConvertAll(shapes, curve => curve.UnitK(lengthMm));

    /// <summary>How far K of one of the asked moments may be out, in MPa√m.</summary>
    public double ErrorAt(int moment, double lengthMm)
    {
        double ofHeat = stress.ErrorAt(moment, body.DistanceFromMouth(lengthMm));
        return Math.Sqrt(Math.PI * lengthMm / 1000) * (ofHeat + (judged.TryGetValue(moment, out var curve) ? ErrorOfY(curve, lengthMm) : 0));
    }

    /// <summary>The same for any moment of a search.</summary>
    public double ErrorAt(double lengthMm) => judged.Count == 0 ? 0 : judged.Keys.Max(moment => ErrorAt(moment, lengthMm));

    // The stress also steps where only the expansion changes, and K has a cusp there. No one curve can run through that.
    private static Body CutAtSteps(Body body)
    {
        var cut = body with { Layout = body.Layout.ForHeat() };
        return cut.CrossingsMm.Length > body.CrossingsMm.Length ? cut : body;
    }

    // A thermal stress is in balance, so its K may be too small a remainder to meet the tolerance on any mesh that fits.
    // It is then given with its larger error, as when the heat's own meshes run out.
    private static KCalibration AsFinelyAsCanBe(Func<double, KCalibration> calibrate, double tolerance)
    {
        const double Loosening = 20;

        try
        {
            return calibrate(tolerance);
        }
        catch (ComputationException) when (Loosening * tolerance <= LoosestTolerance)
        {
            return calibrate(Loosening * tolerance);
        }
    }

    // A curve's error is relative, which says little where it passes through zero. So it is taken at the knots on either side.
    private static double ErrorOfY(KCurve curve, double lengthMm)
    {
        var knots = curve.KnotsMm;
        double[] asArray = knots as double[] ?? [.. knots];
        int next = Array.BinarySearch(asArray, lengthMm) is var found && found >= 0 ? found : ~found;
        return Math.Max(At(knots[Math.Max(0, next - 1)]), At(knots[Math.Min(knots.Count - 1, next)]));

        double At(double a) => curve.Error!(a) * curve.Y(a).Size;
    }

    private int[] JudgedMoments()
    {
        int count = stress.Seconds.Length;
        int stride = stress.IsSearch ? Math.Max(1, count / MostJudgedInSearch) : 1;
        return [.. Enumerable.Range(0, count).Where(moment => moment % stride == 0 || moment == stress.Greatest)];
    }

    // Virtual extension checks the first case, so that one is a real moment.
    private Loading Checked() =>
        new(Name: null, ReferenceStressMPa: 1, stress.OnFaces(stress.Greatest)) { Scale = ErrorBudget.HeldTo(stress.LeastStressesMPa[stress.Greatest]) };

    private Loading OfShape(double[] shape, int index) =>
        new($"shape {index}", ReferenceStressMPa: 1, stress.OnFaces(shape)) { MeetsTolerance = false };

    private Loading OfMoment(int moment) => new($"moment {moment}", ReferenceStressMPa: 1, FaceProfile.None)
    {
        Blend = [0, .. stress.Shapes.Amplitudes.Select(amplitudes => amplitudes[moment])],
        Scale = ErrorBudget.HeldTo(stress.LeastStressesMPa[moment]),
    };
}
