using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Thermal;

/// <summary>
/// The stress that a field of temperature puts across the crack line of the uncracked body. It comes from the forces that hold
/// the two sides together, which converge much faster than the stress at a point does.
/// </summary>
/// <remarks>With σ = C ε − β T I, the heat loads each node by f_a = ∫ β T div N_a w dA.</remarks>
internal sealed class ThermalElasticity : IDisposable
{
    private const int Unknowns = 12;

    private readonly Mesh mesh;
    private readonly Point direction;
    private readonly FactoredMesh factored;
    private readonly LineProjection projection;

    // For each element, by node a and then node b: the force on a of 1 K at b.
    private readonly Point[] couplings;

    // The elements on the line's left that touch it, with their stiffness as Formulation.Stiffness writes it.
    private readonly List<(int Element, double[] Blocks)> beside = [];

    // For each node, its place along the line, or −1.
    private readonly int[] places;

    public ThermalElasticity(CrackProblem problem, HeatMesh meshed, Unknowns unknowns)
    {
        mesh = meshed.Mesh;
        direction = problem.Body.Direction;
        factored = new(mesh, problem.Formulation, problem.Solver, unknowns, problem.Context);
        projection = new(meshed.DistancesMm, meshed.CrossingsMm, s => problem.Formulation.Width(problem.Body.TipAt(s)));
        places = [.. Enumerable.Repeat(-1, mesh.Nodes.Length)];
        foreach (var (place, node) in meshed.LineNodes.Index())
            places[node] = place;

        couplings = new Point[36 * mesh.ElementCount];
        var ofElement = mesh.InEachElement(problem.Formulation);
        for (int element = 0; element < mesh.ElementCount; element++)
            Prepare(element, (InPlaneElasticity)(ofElement?[element] ?? problem.Formulation), mesh.Materials?[element] ?? problem.Material, problem);
    }

    /// <summary>Those of the rows that the other members give. One that is repeated is a step.</summary>
    public double[] DistancesMm => projection.RowsMm;

    /// <summary>The stress for each K where no strain is free, in MPa.</summary>
    public static double Beta(Material material, Analysis analysis) =>
        material.YoungsModulusMPa * material.ExpansionPerKelvin / (1 - (analysis == Analysis.PlaneStress ? 1 : 2) * material.PoissonsRatio);

    /// <summary>The shear and the normal stress at each row, in MPa.</summary>
    /// <param name="rise">At each node, above the temperature of no stress.</param>
    public (double[] Shear, double[] Normal) StressOf(double[] rise)
    {
        var forces = new double[2 * mesh.Nodes.Length];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            for (int a = 0; a < 6; a++)
            {
                var force = ForceOn(element, a, rise);
                forces[2 * mesh.Elements[6 * element + a]] += force.X;
                forces[2 * mesh.Elements[6 * element + a] + 1] += force.Y;
            }
        }
        var held = HoldingForces(factored.Solve(forces), rise);
        return (projection.Of(Array.ConvertAll(held, direction.Dot)), projection.Of(Array.ConvertAll(held, direction.Left.Dot)));
    }

    /// <summary>A field over the nodes, at each row.</summary>
    public double[] OnLine(double[] field)
    {
        var values = new double[projection.NodeCount];
        for (int node = 0; node < places.Length; node++)
        {
            if (places[node] >= 0)
                values[places[node]] = field[node];
        }
        return projection.Between(values);
    }

    public void Dispose() => factored.Dispose();

    private unsafe void Prepare(int element, InPlaneElasticity formulation, Material material, CrackProblem problem)
    {
        Span<Point> nodes = stackalloc Point[6];
        mesh.Gather(element, mesh.Nodes, nodes);
        double beta = Beta(material, problem.Body.Section.Analysis);
        foreach (var point in Triangle6.Quadrature)
        {
            var shape = point.On(nodes);
            double weight = beta * shape.Area * formulation.Width(shape.Position);
            for (int a = 0; a < 6; a++)
            {
                var divergence = shape.Gradients[a] + new Point(shape.Values[a] * formulation.Curvature(shape.Position), 0);
                for (int b = 0; b < 6; b++)
                    couplings[36 * element + 6 * a + b] += weight * shape.Values[b] * divergence;
            }
        }

        var members = mesh.Element(element);
        bool touchesLine = places[members[0]] >= 0 || places[members[1]] >= 0 || places[members[2]] >= 0;
        if (!touchesLine || direction.Cross(nodes[0] + nodes[1] + nodes[2] - 3 * problem.Body.Mouth) < 0)
            return;
        var blocks = new double[Unknowns * Unknowns];
        fixed (double* first = blocks)
            formulation.Stiffness(nodes, first);
        beside.Add((element, blocks));
    }

    private Point ForceOn(int element, int a, double[] rise)
    {
        Point force = default;
        for (int b = 0; b < 6; b++)
            force += rise[mesh.Elements[6 * element + b]] * couplings[36 * element + 6 * a + b];
        return force;
    }

    // At each place, ∫ N σ·n w ds, where n points to the left. It is what the elements on that side leave unbalanced.
    private Point[] HoldingForces(double[] u, double[] rise)
    {
        var held = new Point[projection.NodeCount];
        foreach (var (element, blocks) in beside)
        {
            var members = mesh.Element(element);
            for (int a = 0; a < 6; a++)
            {
                if (places[members[a]] < 0)
                    continue;
                var force = ForceOn(element, a, rise);
                for (int b = 0; b < 6; b++)
                {
                    var k = blocks.AsSpan(4 * (6 * a + b), 4);
                    var (x, y) = (u[2 * members[b]], u[2 * members[b] + 1]);
                    force -= new Point(k[0] * x + k[1] * y, k[2] * x + k[3] * y);
                }
                held[places[members[a]]] += force;
            }
        }
        return held;
    }
}
