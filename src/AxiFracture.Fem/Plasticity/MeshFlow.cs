using System.Runtime.Intrinsics;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>The flow of a body on one mesh, with two velocities at each node.</summary>
internal sealed class MeshFlow : IFlowModel, IDisposable
{
    private readonly PlasticElements elements;
    private readonly TangentSystem system;
    private readonly List<LocalLimit> corners;

    /// <param name="problem">The body, with its yield strengths.</param>
    /// <param name="mesh">Its mesh.</param>
    /// <param name="corners">Those that the flow is to be kept out of.</param>
    /// <param name="ends">Likewise.</param>
    public MeshFlow(CrackProblem problem, Mesh mesh, List<LocalLimit> corners, BentEnds ends)
    {
        this.corners = corners;
        elements = new(problem, mesh);
        system = new(problem, elements);
        Weights = new double[elements.TermCount];
        UsualStrains = new double[elements.TermCount];
        for (int element = 0, term = 0; element < mesh.ElementCount; element++)
        {
            double sizeMm = Math.Sqrt(elements.AreasMm2[element]);
            double yieldMPa = ends.StrengtheningAt(Mechanism.CentreOf(mesh, element)) * (mesh.Materials?[element] ?? problem.Material).YieldMPa;
            if (StrengtheningOf(element, sizeMm) is > 1 and var factor)
                elements.Strengthen(element, factor);
            for (int own = 0; own < elements.TermsOfElement; own++, term++)
            {
                double scale = elements.IsOfVolume(term) ? IFlowModel.GreatestPressure : 1;
                Weights[term] = scale * yieldMPa * elements.VolumesMm3[term];

                // Across a line of slip the strain goes as 1/h.
                UsualStrains[term] = 1 / (scale * sizeMm);
            }
        }
    }

    public double[] Weights { get; }

    public double[] UsualStrains { get; }

    public void WriteStrains(double[] u, Vector256<double>[] strains) => elements.WriteStrains(u, strains);

    public double[] Forces(Vector256<double>[] stresses) => elements.Forces(stresses);

    public void Factor(Tangent[] tangents) => system.Factor(tangents);

    public double[] Solve(double[] forces) => system.Solve(forces);

    public void Dispose() => system.Dispose();

    public Mechanism MechanismOf(LeastDissipation flow) => new(elements.Mesh, flow.Velocities, SharesOf(flow.Dissipations), elements.AreasMm2);

    /// <summary>Each element's share of some dissipations of the terms, without the changes of volume.</summary>
    public double[] SharesOf(double[] dissipations)
    {
        var shares = new double[elements.Mesh.ElementCount];
        double sum = 0;
        for (int term = 0; term < dissipations.Length; term++)
        {
            if (elements.IsOfVolume(term))
                continue;
            shares[term / elements.TermsOfElement] += dissipations[term];
            sum += dissipations[term];
        }
        Vectors.Scale(shares, 1 / sum);
        return shares;
    }

    /// <summary>The share of the dissipation that is a change of volume, which no real flow has.</summary>
    public double SwellingShareOf(LeastDissipation flow)
    {
        double sum = 0;
        for (int term = 0; term < Weights.Length; term++)
            sum += elements.IsOfVolume(term) ? flow.Dissipations[term] : 0;
        return sum / flow.Factor;
    }

    /// <summary>For each element, its greatest von Mises stress over its yield strength.</summary>
    public double[] StressLevelsOf(LeastDissipation flow)
    {
        var levels = new double[elements.Mesh.ElementCount];
        for (int term = 0; term < Weights.Length; term++)
        {
            int element = term / elements.TermsOfElement;
            levels[element] = Math.Max(levels[element], flow.StressLevelOf(term));
        }
        return levels;
    }

    /// <summary>True for an element deep in the tip of a corner whose own limit is known.</summary>
    public bool IsHidden(int element)
    {
        foreach (var corner in corners)
        {
            if (corner.Hides(elements.Mesh, element))
                return true;
        }
        return false;
    }

    private double StrengtheningOf(int element, double sizeMm)
    {
        double most = 1;
        foreach (var corner in corners)
            most = Math.Max(most, corner.StrengtheningOf(elements.Mesh, element, sizeMm));
        return most;
    }
}
