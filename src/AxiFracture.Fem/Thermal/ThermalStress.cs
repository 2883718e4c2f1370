using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// The thermal stress on the crack line of the uncracked body at some moments, refined in space and in time until two solutions
/// agree. The crack does not disturb the heat, so that stress on its faces gives its K.
/// </summary>
internal sealed class ThermalStress
{
    /// <summary>The share of the tolerance of K that the heat's own error may take.</summary>
    public const double ShareOfHeat = 0.5;

    // That for what the shapes leave out of a stress. A deep crack magnifies it.
    private const double ShareOfShapes = 0.004;

    // A K is held to the tolerance of no less than that of this share of its moment's stress; and a moment's stress counts as at
    // least this share of the greatest, and this share of E α ΔT.
    private const double LeastShareOfStress = 0.2, LeastShareOfGreatest = 0.03, LeastShareOfRestraint = 0.01;

    // Below this share of E α ΔT a stress is round-off, as in a free body at one temperature.
    private const double RoundOff = 1e-8;

    // The error falls as h³ or faster, so it is under the difference over (1.5³ − 1). This allows for h^2.4.
    private const double ErrorOverDifference = 0.6;

    // The density that usually meets the usual tolerance, the order of convergence, and the least that is used.
    private const double UsualDensity = 2.25, Order = 3.5, LeastDensity = 1.5;

    // A mesh with more unknowns is not refined. The error is then stated as it is.
    private const int MostUnknownsRefined = 70_000;

    // Only cracks between these shares of the line call for a finer mesh.
    private const double ShallowestRefined = 0.004, DeepestRefined = 0.7;

    private readonly double lineMm, tolerance, restraintMPa;
    private readonly LineHeat fine;
    private readonly double[][] stresses;
    private readonly double[][] celsius;

    // By moment and depth of the gauge: the error of K/√(πa).
    private readonly double[][] errors;

    private ThermalStress(CrackProblem problem, double[] seconds, bool isSearch, LineHeat coarse, LineHeat fine, double tolerance)
    {
        this.fine = fine;
        this.tolerance = tolerance;
        lineMm = problem.Body.ExitMm;
        restraintMPa = new HeatHistory(problem.Body.Section.Heat!).RangeKelvin
            * problem.Body.Layout.Present.Max(material => Math.Abs(material.YoungsModulusMPa * material.ExpansionPerKelvin));
        Seconds = seconds;
        IsSearch = isSearch;
        stresses = Array.ConvertAll(seconds, fine.StressAt);
        celsius = new double[seconds.Length][];

        Shapes = new(fine.DistancesMm);
        SizesMPa = Array.ConvertAll(stresses, Shapes.SizeOf);
        Greatest = Array.IndexOf(SizesMPa, SizesMPa.Max());
        double leastMPa = Math.Max((isSearch ? 1 : LeastShareOfGreatest) * SizesMPa.Max(), LeastShareOfRestraint * restraintMPa);
        LeastStressesMPa = Array.ConvertAll(SizesMPa, size => LeastShareOfStress * Math.Max(size, leastMPa));
        errors = new double[seconds.Length][];
        Excess = Compare(coarse);
    }

    public double[] Seconds { get; }

    /// <summary>The share of a peak in time that may be missed between two moments.</summary>
    public double Miss { get; private set; }

    /// <summary>That of the finest mesh.</summary>
    public double Density { get; private init; }

    /// <inheritdoc cref="Moments.EarliestSeconds"/>
    public double EarliestSeconds { get; private init; }

    /// <inheritdoc cref="Moments.IsSearch"/>
    public bool IsSearch { get; }

    /// <summary>The moment with the greatest stress.</summary>
    public int Greatest { get; }

    public StressShapes Shapes { get; }

    /// <summary>For each moment, the root of the mean square of its stress.</summary>
    public double[] SizesMPa { get; }

    /// <summary>For each moment, the stress to whose K a smaller K is held.</summary>
    public double[] LeastStressesMPa { get; }

    /// <summary>Of its rows, from the mouth. One that is repeated is a step.</summary>
    public double[] DistancesMm => fine.DistancesMm;

    /// <summary>The share of the tolerance of K that its error does take, up to <see cref="ShareOfHeat"/>.</summary>
    public double ShareTaken => ShareOfHeat * Math.Min(1, Excess);

    private double[] WorstErrors => field ??= [.. StressGauge.Shares.Select((_, depth) => errors.Max(row => row[depth]))];

    // The greatest error, over what is allowed.
    private double Excess { get; }

    /// <param name="problem">A body that has heat.</param>
    /// <param name="moments">When.</param>
    /// <param name="tolerance">That of K.</param>
    public static ThermalStress Solve(CrackProblem problem, Moments moments, double tolerance)
    {
        var history = new HeatHistory(problem.Body.Section.Heat!);
        double crossingSeconds = problem.Body.ExitMm * problem.Body.ExitMm / problem.Body.Layout.Present.Max(Conduction.DiffusivityOf);
        double earliestSeconds = moments.EarliestSeconds(history, crossingSeconds);
        double density = Math.Max(LeastDensity, UsualDensity * Math.Pow(ErrorBudget.UsualTolerance / tolerance, 1 / Order));
        LineHeat? coarse = null, fine = null;
        while (true)
        {
            problem.Context.RunEach(
                "solving the heat",
                () => fine = new(problem, history, earliestSeconds, density, moments.GivenSeconds),
                () => coarse ??= new(problem, history, earliestSeconds, density / ErrorBudget.DensityRatio, moments.GivenSeconds));
            var (seconds, miss) = moments.Times(history, earliestSeconds, fine!.SlowestSeconds);
            var found = new ThermalStress(problem, seconds, moments.IsSearch, coarse!, fine, tolerance)
            {
                Miss = miss,
                Density = density,
                EarliestSeconds = earliestSeconds,
            };
            if (found.Excess <= 1 || fine.Unknowns > MostUnknownsRefined)
                return found.WithShapes();
            coarse = fine;
            density *= ErrorBudget.DensityRatio;
        }
    }

    /// <summary>How far its error may move K/√(πa) of a crack that reaches a distance from the mouth, in MPa.</summary>
    public double ErrorAt(int moment, double distanceMm) => Around(errors[moment], distanceMm);

    /// <summary>The same for any moment.</summary>
    public double WorstErrorAt(double distanceMm) => Around(WorstErrors, distanceMm);

    /// <summary>The temperature at each row.</summary>
    public double[] Celsius(int moment) => celsius[moment] ??= fine.CelsiusAt(Seconds[moment]);

    /// <summary>The stress across the line at each row, in MPa.</summary>
    public double[] Normal(int moment) => stresses[moment][..DistancesMm.Length];

    /// <summary>The stress of one moment.</summary>
    public CrackLineStress OnLine(int moment) => OnLine(stresses[moment]);

    public CrackLineStress OnLine(double[] stress) =>
        CrackLineStress.Through(DistancesMm, [.. DistancesMm.Select((_, row) => new Modes(stress[row], stress[DistancesMm.Length + row]))]);

    /// <summary>One moment's stress as a load on the faces.</summary>
    public FaceProfile OnFaces(int moment) => OnFaces(stresses[moment]);

    public FaceProfile OnFaces(double[] stress)
    {
        FaceStress[] rows = [.. DistancesMm.Select((s, row) => new FaceStress(s, stress[row], stress[DistancesMm.Length + row]))];
        return new([new(rows, HeatChecks.Key) { IsSmooth = true }]);
    }

    private double Around(double[] byDepth, double distanceMm)
    {
        int next = Array.BinarySearch(StressGauge.Shares, distanceMm / lineMm) is var found && found >= 0 ? found : ~found;
        return Math.Max(byDepth[Math.Max(0, next - 1)], byDepth[Math.Min(byDepth.Length - 1, next)]);
    }

    private double Compare(LineHeat coarse)
    {
        var (onFine, onCoarse) = (new StressGauge(fine.DistancesMm), new StressGauge(coarse.DistancesMm));
        double excess = 0;
        for (int moment = 0; moment < Seconds.Length; moment++)
        {
            var (own, other) = (onFine.Of(stresses[moment]), onCoarse.Of(coarse.StressAt(Seconds[moment])));
            errors[moment] = new double[own.Length];
            for (int depth = 0; depth < own.Length && SizesMPa[moment] > RoundOff * restraintMPa; depth++)
            {
                errors[moment][depth] = ErrorOverDifference * own[depth].DistanceTo(other[depth]);
                double allowed = ShareOfHeat * tolerance * Math.Max(own[depth].Length, LeastStressesMPa[moment]);
                if (StressGauge.Shares[depth] is >= ShallowestRefined and <= DeepestRefined)
                    excess = Math.Max(excess, errors[moment][depth] / allowed);
            }
        }
        return double.IsFinite(excess) ? excess : throw new ComputationException("The thermal stress is not finite. Check the material's units.");
    }

    private ThermalStress WithShapes()
    {
        for (int moment = 0; moment < Seconds.Length; moment++)
        {
            if (SizesMPa[moment] <= RoundOff * restraintMPa)
                Array.Clear(stresses[moment]);
        }
        double[] allowedMPa = Array.ConvertAll(LeastStressesMPa, least => ShareOfShapes * tolerance * least / LeastShareOfStress);
        var gauge = new StressGauge(DistancesMm);
        foreach (var (moment, rest) in Shapes.Fit(stresses, allowedMPa).Index())
            Vectors.AddScaled(errors[moment], 1, Array.ConvertAll(gauge.Of(rest), k => k.Length));
        return this;
    }
}
