using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Plasticity;

/// <summary>
/// The limit load of one model: the least of D(u) = Σ w |B u| over the velocities u on which the loads do unit work.
/// Each |e| is smoothed to ρ = √(|e|² + μ²), and μ falls with each step of Newton's method.
/// That method also carries each term's stress y, with |y| ≤ 1, which keeps it fast as μ falls (Chan, Golub and Mulet 1999).
/// </summary>
internal sealed class LeastDissipation
{
    // The factors on μ after a long step and after a short one, and the length that parts them.
    private const double Shrinking = 0.3, SlowShrinking = 0.7, LongStep = 0.4;

    // A step this short shows that μ has fallen before the mechanism was in its place, as a hinge on a long wall may. So μ grows again.
    private const double JammedStep = 0.1, Loosening = 3;

    // While the gap is above this share, mechanisms that are nearly as easy as the true one still move.
    private const double GapOfRivals = 0.06;

    private const int MostSteps = 60, MostHalvings = 12;

    private readonly IFlowModel model;
    private readonly double[] forces, weights, smoothings;
    private readonly Vector256<double>[] strains, changes, stresses, duals;
    private readonly Tangent[] tangents;

    /// <param name="model">The body.</param>
    /// <param name="forces">The loads.</param>
    /// <param name="tolerance">The share by which the result may lie above the model's own least.</param>
    /// <exception cref="ComputationException">The search did not settle.</exception>
    public LeastDissipation(IFlowModel model, double[] forces, double tolerance)
    {
        this.model = model;
        this.forces = forces;
        weights = model.Weights;
        smoothings = [.. model.UsualStrains];
        strains = new Vector256<double>[weights.Length];
        changes = new Vector256<double>[weights.Length];
        stresses = new Vector256<double>[weights.Length];
        duals = new Vector256<double>[weights.Length];
        tangents = new Tangent[weights.Length];
        Dissipations = new double[weights.Length];
        RivalDissipations = new double[weights.Length];

        Start();
        for (int step = 0; step == 0 || Gap > tolerance; step++)
        {
            if (step == MostSteps)
                throw new ComputationException("The search for the mechanism of collapse did not settle.");
            Step();
            if (step == 0 || Gap > GapOfRivals)
                Dissipations.CopyTo(RivalDissipations, 0);
        }
    }

    /// <summary>The factor on the loads.</summary>
    public double Factor { get; private set; }

    /// <summary>How far that may lie above the model's own least, as a share.</summary>
    public double Gap { get; private set; }

    public double[] Velocities { get; private set; } = [];

    /// <summary>That of each term.</summary>
    public double[] Dissipations { get; }

    /// <summary>The same at an earlier step, when rival mechanisms had some too.</summary>
    public double[] RivalDissipations { get; }

    /// <summary>The size of a term's stress, which is 1 at yield.</summary>
    public double StressLevelOf(int term) => Smoothed(duals[term], 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Smoothed(Vector256<double> e, double smoothing) => Math.Sqrt(Vector256.Dot(e, e) + smoothing * smoothing);

    // From a viscous flow, with a μ that is as large as its strains.
    private void Start()
    {
        for (int term = 0; term < tangents.Length; term++)
            tangents[term] = new(Vector256.Create(weights[term] / smoothings[term]), default, default);
        model.Factor(tangents);
        Velocities = model.Solve(forces);
        Vectors.Scale(Velocities, 1 / Vectors.Dot(forces, Velocities));
        model.WriteStrains(Velocities, strains);
        Vectors.Scale(smoothings, Dissipation(length: 0, smoothing: 0) / Vectors.Dot(weights, smoothings));
    }

    private void Step()
    {
        double before = 0, borne = 0;
        for (int term = 0; term < weights.Length; term++)
        {
            double rho = Smoothed(strains[term], smoothings[term]), viscosity = weights[term] / rho;
            stresses[term] = viscosity * strains[term];
            tangents[term] = new(Vector256.Create(viscosity), duals[term], 1 / rho * stresses[term]);
            before += weights[term] * rho;
            borne += Vector256.Dot(stresses[term], strains[term]);
        }
        model.Factor(tangents);

        // The loads that the stresses bear are taken off first. In a slender body they would leave a step few digits.
        double[] unbalanced = model.Forces(stresses);
        Vectors.AddScaled(unbalanced, -borne, forces);

        // The multiplier keeps the work of the loads as it is.
        double[] ofLoads = model.Solve(forces), change = model.Solve(unbalanced);
        Vectors.AddScaled(change, -Vectors.Dot(forces, change) / Vectors.Dot(forces, ofLoads), ofLoads);
        Vectors.Scale(change, -1);
        model.WriteStrains(change, changes);
        double gain = -Vectors.Dot(unbalanced, change);
        double length = LengthAlong(before, gain);

        double work = 0, dissipation = 0;
        for (int term = 0; term < weights.Length; term++)
        {
            var dual = 1 / weights[term] * (stresses[term] + tangents[term].Times(changes[term]));
            duals[term] = 1 / Math.Max(1, Math.Sqrt(Vector256.Dot(dual, dual))) * dual;
            strains[term] += length * changes[term];
            work += weights[term] * Vector256.Dot(strains[term], strains[term]) / Smoothed(strains[term], smoothings[term]);
            Dissipations[term] = weights[term] * Smoothed(strains[term], 0);
            dissipation += Dissipations[term];
        }
        Vectors.AddScaled(Velocities, length, change);

        // Once the smoothed problem is solved, its stresses are in balance and within yield, and their work is a lower bound.
        Factor = dissipation / Vectors.Dot(forces, Velocities);
        Gap = (Factor - work + Math.Abs(gain) / 2) / Factor;
        if (!double.IsFinite(Gap))
            throw Sparse.ICholesky.LostPrecision();
        if (Factor - work > gain / 4)
            Vectors.Scale(smoothings, length > LongStep ? Shrinking : SlowShrinking);
        else if (length < JammedStep)
            Vectors.Scale(smoothings, Loosening);
    }

    // Armijo's rule.
    private double LengthAlong(double before, double gain)
    {
        const double Sufficient = 0.05, Backing = 0.6;

        double length = 1;
        for (int halving = 0; halving < MostHalvings && Dissipation(length, smoothing: 1) > before - Sufficient * length * gain; halving++)
            length *= Backing;
        return length;
    }

    private double Dissipation(double length, double smoothing)
    {
        double sum = 0;
        for (int term = 0; term < weights.Length; term++)
            sum += weights[term] * Smoothed(strains[term] + length * changes[term], smoothing * smoothings[term]);
        return sum;
    }
}
