using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>How a body flows at collapse.</summary>
/// <param name="Mesh">The finest mesh.</param>
/// <param name="Velocities">Two for each node.</param>
/// <param name="Shares">Each element's share of the dissipation.</param>
/// <param name="AreasMm2">And its area.</param>
internal sealed record Mechanism(Mesh Mesh, double[] Velocities, double[] Shares, double[] AreasMm2)
{
    public static Point CentreOf(Mesh mesh, int element)
    {
        var nodes = mesh.Element(element);
        return 1.0 / 3 * (mesh.Nodes[nodes[0]] + mesh.Nodes[nodes[1]] + mesh.Nodes[nodes[2]]);
    }

    public Point CentreOf(int element) => CentreOf(Mesh, element);

    /// <summary>The sum of the squares of the shares: one over the number of elements that flow.</summary>
    public double Concentration => Vectors.Dot(Shares, Shares);

    /// <summary>The share of the dissipation that lies within a distance of a point.</summary>
    public double ShareNear(Point at, double withinMm) => Shares.Where((_, element) => CentreOf(element).DistanceTo(at) < withinMm).Sum();
}
