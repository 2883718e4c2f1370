using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Thermal;

/// <summary>The temperature and the thermal stress along the crack line of the uncracked body, at every time, from one mesh.</summary>
internal sealed class LineHeat
{
    // A finer mesh also gets more vectors for each shift, so that two of them differ in time as well as in space.
    private const double VectorsAtNoDensity = 2.3, VectorsPerDensity = 1.1;

    private readonly TemperatureField temperature;
    private readonly double stressFreeCelsius;

    // The times whose stresses were solved for; null if those of the fields were.
    private readonly double[]? solvedSeconds;

    // By field or time, and row. A stress has its normal part at every row, and then its shear.
    private readonly double[][] stresses;

    // By field and row.
    private readonly double[][] rises;

    /// <param name="problem">The body.</param>
    /// <param name="history">Its heating.</param>
    /// <param name="earliestSeconds">The least time after a change at which the field must be right; infinite in the steady state.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    /// <param name="onlySeconds">The times at which the stress will be asked for; null for any.</param>
    public LineHeat(CrackProblem problem, HeatHistory history, double earliestSeconds, double density, IReadOnlyList<double>? onlySeconds)
    {
        double layerMm = double.IsFinite(earliestSeconds)
            ? Math.Sqrt(problem.Body.Layout.Present.Min(Conduction.DiffusivityOf) * earliestSeconds)
            : double.PositiveInfinity;
        var meshed = new HeatMesh(problem, layerMm, density);
        var unknowns = new Unknowns(meshed.Mesh, withJumps: false);
        int vectorsPerShift = (int)Math.Round(VectorsAtNoDensity + VectorsPerDensity * density);
        temperature = new(problem, meshed.Mesh, unknowns, history, earliestSeconds, vectorsPerShift);

        using var elasticity = new ThermalElasticity(problem, meshed, unknowns);
        DistancesMm = elasticity.DistancesMm;

        // Each takes a solve, so the fewer are taken.
        solvedSeconds = onlySeconds?.Count < temperature.Fields.Length ? [.. onlySeconds] : null;
        stresses = solvedSeconds is null
            ? Array.ConvertAll(temperature.Fields, StressOf)
            : Array.ConvertAll(solvedSeconds, seconds => StressOf(Sum(temperature.Fields, seconds, start: 0)));
        rises = Array.ConvertAll(temperature.Fields, elasticity.OnLine);
        stressFreeCelsius = history.StressFreeCelsius;
        Unknowns = 2 * meshed.Mesh.Nodes.Length;

        double[] StressOf(double[] rise)
        {
            var (shear, normal) = elasticity.StressOf(rise);
            return [.. normal, .. shear];
        }
    }

    /// <summary>Of its rows, from the mouth. One that is repeated is a step.</summary>
    public double[] DistancesMm { get; }

    public int Unknowns { get; }

    /// <inheritdoc cref="TemperatureField.SlowestSeconds"/>
    public double SlowestSeconds => temperature.SlowestSeconds;

    /// <summary>In MPa: the normal stress at every row, and then the shear.</summary>
    public double[] StressAt(double seconds) => solvedSeconds is null ? Sum(stresses, seconds, start: 0) : [.. stresses[Array.IndexOf(solvedSeconds, seconds)]];

    public double[] CelsiusAt(double seconds) => Sum(rises, seconds, start: stressFreeCelsius);

    private double[] Sum(double[][] byField, double seconds, double start)
    {
        var sum = new double[byField[0].Length];
        Array.Fill(sum, start);
        double[] amplitudes = temperature.AmplitudesAt(seconds);
        for (int i = 0; i < amplitudes.Length; i++)
            Vectors.AddScaled(sum, amplitudes[i], byField[i]);
        return sum;
    }
}
