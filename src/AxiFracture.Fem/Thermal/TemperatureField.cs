using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// The temperature on one mesh at every time, as a few fixed fields with amplitudes:
/// T − T_free = (T₀ − T_free) + Σ g(t) φ + Σ z(t) v, with a steady field φ for each edge and the <see cref="DecayModes"/> v.
/// Each z obeys dz/dt + λ z = −Σ vᵀCφ dg/dt, which is solved exactly.
/// </summary>
internal sealed class TemperatureField
{
    private readonly HeatHistory history;
    private readonly DecayModes? modes;

    // The z just after each break.
    private readonly List<double[]> states = [];

    /// <param name="problem">The body.</param>
    /// <param name="mesh">With no crack.</param>
    /// <param name="unknowns">Its ordering.</param>
    /// <param name="history">The heating.</param>
    /// <param name="earliestSeconds">See <see cref="DecayModes"/>.</param>
    /// <param name="vectorsPerShift">Likewise.</param>
    public TemperatureField(CrackProblem problem, Mesh mesh, Unknowns unknowns, HeatHistory history, double earliestSeconds, int vectorsPerShift)
    {
        this.history = history;
        double[] uniform = [.. Enumerable.Repeat(1.0, unknowns.Count)];
        double[][] steady = [];
        if (history.Heat.Edges.Count > 0)
        {
            using var equation = new HeatEquation(problem, mesh, unknowns, history.Heat);
            using var factor = equation.Factor(shiftPerSecond: 0);
            steady = [.. history.Heat.Edges.Select((_, edge) => equation.Steady(factor, edge))];
            modes = equation.Capacity is null ? null : new(equation, factor, steady, earliestSeconds, vectorsPerShift);
        }
        Fields = [.. steady.Prepend(uniform).Concat(modes?.Fields ?? []).Select(field => unknowns.Spread(field, 1))];
        if (modes is not null)
            PassBreaks();
    }

    /// <summary>By node: the uniform field, each φ and each v.</summary>
    public double[][] Fields { get; }

    /// <summary>1/λ of the slowest mode; zero if nothing changes with time.</summary>
    public double SlowestSeconds => modes is null ? 0 : 1 / modes.RatesPerSecond[0];

    /// <summary>Of each field, in K. An infinite time gives the steady state.</summary>
    public double[] AmplitudesAt(double seconds)
    {
        int last = Array.FindLastIndex(history.BreaksSeconds, earlier => earlier < seconds);
        bool isDecaying = modes is not null && last >= 0 && double.IsFinite(seconds);
        double[] decaying = isDecaying ? Advanced(last, seconds) : new double[modes?.Fields.Length ?? 0];
        return [history.Heat.InitialCelsius - history.StressFreeCelsius, .. history.Before(seconds), .. decaying];
    }

    // A step in g leaves the temperature as it was, so z steps the other way.
    private void PassBreaks()
    {
        foreach (var (i, seconds) in history.BreaksSeconds.Index())
        {
            double[] z = i == 0 ? new double[modes!.Fields.Length] : Advanced(i - 1, seconds);
            double[] step = history.After(seconds);
            Vectors.AddScaled(step, -1, history.Before(seconds));
            for (int mode = 0; mode < z.Length; mode++)
                z[mode] -= Vectors.Dot(modes!.Shares[mode], step);
            states.Add(z);
        }
    }

    // From just after a break to a time no later than the next, over which each g is linear.
    private double[] Advanced(int fromBreak, double seconds)
    {
        double elapsed = seconds - history.BreaksSeconds[fromBreak];
        double[] change = history.Before(seconds);
        Vectors.AddScaled(change, -1, history.After(history.BreaksSeconds[fromBreak]));
        var z = new double[modes!.Fields.Length];
        for (int mode = 0; mode < z.Length; mode++)
        {
            double decays = modes.RatesPerSecond[mode] * elapsed;
            z[mode] = states[fromBreak][mode] * Math.Exp(-decays) - Vectors.Dot(modes.Shares[mode], change) * MeanOfDecay(decays);
        }
        return z;
    }

    // (1 − e^−x)/x, by its series where the subtraction would lose its digits.
    private static double MeanOfDecay(double x) => x < 1e-5 ? 1 - x / 2 : (1 - Math.Exp(-x)) / x;
}
