using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Plasticity;

/// <summary>
/// The limit load on one mesh: the least of D(u) = Σ w |B u| over the velocities u on which the loads do unit work, where w is each
/// term's yield strength times its volume. Each |e| is smoothed to ρ = √(|e|² + μ²), and μ falls with each step of Newton's method.
/// That method also carries each term's stress y, with |y| ≤ 1, which keeps it fast as μ falls (Chan, Golub and Mulet 1999).
/// </summary>
internal sealed class LeastDissipation
{
    // In yield strengths: more than any pressure at collapse, so that the volume is kept exactly.
    private const double GreatestPressure = 25;

    // The factors on μ after a long step and after a short one, and the length that parts them.
    private const double Shrinking = 0.3, SlowShrinking = 0.7, LongStep = 0.4;

    // While the gap is above this share, mechanisms that are nearly as easy as the true one still move.
    private const double GapOfRivals = 0.06;

    private const int MostSteps = 60, MostHalvings = 12;

    private readonly PlasticElements elements;
    private readonly double[] forces, weights, smoothings;
    private readonly Vector256<double>[] duals;
    private Vector256<double>[] strains = [];

    /// <param name="problem">The body, with its yield strengths.</param>
    /// <param name="elements">Its mesh.</param>
    /// <param name="forces">The loads.</param>
    /// <param name="tolerance">The share by which the result may lie above the mesh's own least.</param>
    public LeastDissipation(CrackProblem problem, PlasticElements elements, double[] forces, double tolerance)
    {
        this.elements = elements;
        this.forces = forces;
        weights = new double[elements.TermCount];
        smoothings = new double[weights.Length];
        duals = new Vector256<double>[weights.Length];
        for (int term = 0; term < weights.Length; term++)
        {
            int element = term / elements.TermsOfElement;
            double yieldMPa = (elements.Mesh.Materials?[element] ?? problem.Material).YieldMPa;
            double scale = elements.IsOfVolume(term) ? GreatestPressure : 1;
            weights[term] = scale * yieldMPa * elements.VolumesMm3[term];

            // Across a line of slip the strain goes as 1/h, so each term's μ does too.
            smoothings[term] = 1 / (scale * Math.Sqrt(elements.AreasMm2[element]));
        }

        using var system = new TangentSystem(problem, elements);
        Start(system);
        for (int step = 0; !(Step(system) <= tolerance); step++)
        {
            if (step == MostSteps)
                throw new ComputationException("The search for the mechanism of collapse did not settle.");
        }
    }

    /// <summary>The factor on the loads.</summary>
    public double Factor { get; private set; }

    /// <summary>How far that may lie above the mesh's own least, as a share.</summary>
    public double Gap { get; private set; }

    /// <summary>Two for each node.</summary>
    public double[] Velocities { get; private set; } = [];

    /// <summary>Each element's share of the dissipation.</summary>
    public double[] Shares => SharesOf(strains);

    /// <summary>The same at an earlier step, when rival mechanisms had some too.</summary>
    public double[] RivalShares { get; private set; } = [];

    /// <summary>The share of the dissipation that is a change of volume, which no real flow has.</summary>
    public double SwellingShare =>
        Enumerable.Range(0, weights.Length).Where(elements.IsOfVolume).Sum(term => weights[term] * Smoothed(strains[term], 0)) / Factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Smoothed(Vector256<double> e, double smoothing) => Math.Sqrt(Vector256.Dot(e, e) + smoothing * smoothing);

    // From a viscous flow, with a μ that is as large as its strains.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(TangentSystem system)
    {
        var tangents = new Tangent[weights.Length];
        for (int term = 0; term < tangents.Length; term++)
            tangents[term] = new(Vector256.Create(weights[term] / smoothings[term]), default, default);
        system.Factor(tangents);
        Velocities = system.Solve(forces);
        Vectors.Scale(Velocities, 1 / Vectors.Dot(forces, Velocities));
        strains = elements.Strains(Velocities);
        Vectors.Scale(smoothings, Dissipation(strains, length: 0, smoothing: 0) / Vectors.Dot(weights, smoothings));
    }

    // Gives the gap that is left.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Step(TangentSystem system)
    {
        var tangents = new Tangent[weights.Length];
        var stresses = new Vector256<double>[weights.Length];
        for (int term = 0; term < weights.Length; term++)
        {
            double rho = Smoothed(strains[term], smoothings[term]), viscosity = weights[term] / rho;
            stresses[term] = viscosity * strains[term];
            tangents[term] = new(Vector256.Create(viscosity), duals[term], 1 / rho * stresses[term]);
        }
        system.Factor(tangents);

        // The multiplier keeps the work of the loads as it is.
        double[] internalForces = elements.Forces(stresses);
        double[] ofLoads = system.Solve(forces), change = system.Solve(internalForces);
        Vectors.AddScaled(change, -Vectors.Dot(forces, change) / Vectors.Dot(forces, ofLoads), ofLoads);
        Vectors.Scale(change, -1);
        var changes = elements.Strains(change);
        double gain = -Vectors.Dot(internalForces, change);
        double length = LengthAlong(changes, gain);

        double work = 0;
        for (int term = 0; term < weights.Length; term++)
        {
            var dual = 1 / weights[term] * (stresses[term] + tangents[term].Times(changes[term]));
            duals[term] = 1 / Math.Max(1, Math.Sqrt(Vector256.Dot(dual, dual))) * dual;
            strains[term] += length * changes[term];
            work += weights[term] * Vector256.Dot(strains[term], strains[term]) / Smoothed(strains[term], smoothings[term]);
        }
        Vectors.AddScaled(Velocities, length, change);

        // Once the smoothed problem is solved, its stresses are in balance and within yield, and their work is a lower bound.
        Factor = Dissipation(strains, length: 0, smoothing: 0) / Vectors.Dot(forces, Velocities);
        Gap = (Factor - work + Math.Abs(gain) / 2) / Factor;
        if (Gap > GapOfRivals || RivalShares.Length == 0)
            RivalShares = Shares;
        if (Factor - work > gain / 4)
            Vectors.Scale(smoothings, length > LongStep ? Shrinking : SlowShrinking);
        return double.IsFinite(Gap) ? Gap : throw Sparse.ICholesky.LostPrecision();
    }

    // Armijo's rule.
    private double LengthAlong(Vector256<double>[] changes, double gain)
    {
        const double Sufficient = 0.05, Backing = 0.6;

        double before = Dissipation(changes, length: 0, smoothing: 1), length = 1;
        for (int halving = 0; halving < MostHalvings && Dissipation(changes, length, smoothing: 1) > before - Sufficient * length * gain; halving++)
            length *= Backing;
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Dissipation(Vector256<double>[] changes, double length, double smoothing)
    {
        double sum = 0;
        for (int term = 0; term < weights.Length; term++)
            sum += weights[term] * Smoothed(strains[term] + length * changes[term], smoothing * smoothings[term]);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] SharesOf(Vector256<double>[] all)
    {
        var shares = new double[elements.Mesh.ElementCount];
        for (int term = 0; term < all.Length; term++)
            shares[term / elements.TermsOfElement] += elements.IsOfVolume(term) ? 0 : weights[term] * Smoothed(all[term], 0);
        Vectors.Scale(shares, 1 / shares.Sum());
        return shares;
    }
}
