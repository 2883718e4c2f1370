using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Plasticity;

/// <summary>A rigid, perfectly plastic body, cut into terms. It dissipates D(u) = Σ w |B u| under the velocities u.</summary>
internal interface IFlowModel
{
    /// <summary>In yield strengths: more than any pressure at collapse, so that a term of this weight keeps the volume exactly.</summary>
    const double GreatestPressure = 25;

    /// <summary>The w of each term: its yield strength times its volume.</summary>
    double[] Weights { get; }

    /// <summary>For each term, a size of strain that is usual for it, but for a common factor.</summary>
    double[] UsualStrains { get; }

    /// <summary>Writes B u of every term.</summary>
    void WriteStrains(double[] u, Vector256<double>[] strains);

    /// <summary>Σ Bᵀ s, from each term's stress times its volume.</summary>
    double[] Forces(Vector256<double>[] stresses);

    /// <summary>Factors Σ Bᵀ H B, from the H of each term.</summary>
    /// <exception cref="ComputationException">It has lost its precision.</exception>
    void Factor(Tangent[] tangents);

    /// <summary>The velocities under some forces, with the last factor.</summary>
    double[] Solve(double[] forces);
}
