using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Plasticity;

/// <summary>One mesh of a Ramberg-Osgood body. Its displacements are those of least potential energy, Π = Σ W V − f · u.</summary>
internal sealed class HardenedBody
{
    // Of the work of the loads: the gain in energy below which Newton's method has converged.
    private const double Converged = 1e-7;

    // A line search ends where the slope of Π is under this share of its first.
    private const double FlatEnough = 0.3;

    private const int MostSteps = 150, MostTrials = 30;

    private readonly RambergOsgood[] laws;

    public HardenedBody(CrackProblem problem, PlasticElements elements, Hardening hardening)
    {
        Elements = elements;
        var known = new Dictionary<Material, RambergOsgood>(ReferenceEqualityComparer.Instance);
        laws = new RambergOsgood[elements.Mesh.ElementCount];
        for (int element = 0; element < laws.Length; element++)
        {
            var material = elements.Mesh.Materials?[element] ?? problem.Material;
            laws[element] = known.TryGetValue(material, out var law) ? law : known[material] = new(material, hardening, elements.IsSheet);
        }
    }

    public PlasticElements Elements { get; }

    /// <summary>Moves some displacements to those under some forces.</summary>
    /// <exception cref="ComputationException">They did not settle.</exception>
    public void Solve(TangentSystem system, double[] forces, double[] u)
    {
        var strains = Elements.Strains(u);
        var tangents = new Tangent[strains.Length];
        var stresses = new Vector256<double>[strains.Length];

        // The last load's displacements have the right shape, but may be far too small.
        if (Vectors.Dot(forces, u) > 0)
            Advance([.. u], ofSlope: null);
        for (int step = 0; step < MostSteps; step++)
        {
            Linearise(strains, stresses, tangents);
            system.Factor(tangents);
            double[] residual = [.. forces];
            Vectors.AddScaled(residual, -1, Elements.Forces(stresses));
            double[] change = system.Solve(residual);
            double gain = Vectors.Dot(residual, change);
            Advance(change, gain);
            if (gain <= Converged * Vectors.Dot(forces, u))
                return;
        }
        throw new ComputationException("The elastic-plastic solution did not settle. The load may be far beyond collapse; lower it, or lower material.hardening.n.");

        void Advance(double[] change, double? ofSlope)
        {
            var changes = Elements.Strains(change);
            double work = Vectors.Dot(forces, change);
            double length = LengthAlong(trial => Power(strains, changes, trial) - work, -ofSlope ?? Power(strains, changes, 0) - work);
            Vectors.AddScaled(u, length, change);
            for (int term = 0; term < strains.Length; term++)
                strains[term] += length * changes[term];
        }
    }

    /// <summary>The strain energy of each element: all of it, or its plastic part alone.</summary>
    public double[] Energies(double[] u, bool isPlasticAlone = false)
    {
        var strains = Elements.Strains(u);
        var energies = new double[laws.Length];
        for (int term = 0; term < strains.Length; term++)
        {
            var response = Respond(term, strains[term]);
            energies[term / Elements.TermsOfElement] += Elements.VolumesMm3[term] * (response.PlasticEnergy + (isPlasticAlone ? 0 : response.ElasticEnergy));
        }
        return energies;
    }

    // Π is convex, so its slope rises along the line. The bracket doubles until it holds the zero, and then closes by turns of
    // the secant and of halving.
    private static double LengthAlong(Func<double, double> slopeAt, double first)
    {
        double low = 0, atLow = first, high = double.PositiveInfinity, atHigh = 0, length = 1;
        for (int trial = 0; trial < MostTrials && first < 0; trial++)
        {
            double slope = slopeAt(length);
            if (Math.Abs(slope) <= -FlatEnough * first)
                return length;
            if (slope < 0)
                (low, atLow) = (length, slope);
            else
                (high, atHigh) = (length, slope);
            double share = trial % 2 == 0 ? Math.Clamp(atLow / (atLow - atHigh), 0.1, 0.9) : 0.5;
            length = double.IsFinite(high) ? double.Lerp(low, high, share) : 2 * length;
        }
        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermResponse Respond(int term, Vector256<double> strain) =>
        Elements.IsOfVolume(term) ? laws[term / Elements.TermsOfElement].OfVolume(strain) : laws[term / Elements.TermsOfElement].Of(strain);

    private void Linearise(Vector256<double>[] strains, Vector256<double>[] stresses, Tangent[] tangents)
    {
        for (int term = 0; term < strains.Length; term++)
        {
            var (stress, tangent, _, _) = Respond(term, strains[term]);
            double volume = Elements.VolumesMm3[term];
            stresses[term] = volume * stress;
            tangents[term] = new(volume * tangent.Diagonal, volume * tangent.P, tangent.Q);
        }
    }

    // The slope of the strain energy along a line.
    private double Power(Vector256<double>[] strains, Vector256<double>[] changes, double length)
    {
        double sum = 0;
        for (int term = 0; term < strains.Length; term++)
            sum += Elements.VolumesMm3[term] * Vector256.Dot(Respond(term, strains[term] + length * changes[term]).Stress, changes[term]);
        return sum;
    }
}
