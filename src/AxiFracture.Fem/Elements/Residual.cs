using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Elements;

/// <summary>
/// What a displacement leaves unbalanced. A slender body moves far more than it strains, and the rounded entries of its stiffness resist
/// that rigid motion like weak springs. Forces that are found from the stress do not, so they can correct such a solution.
/// </summary>
internal static class Residual
{
    // Length over thickness. Round-off in K goes as about its fourth power, and here is under 1e-5.
    private const double LeastSlenderness = 60;

    /// <summary>True if a mesh's solutions need correcting.</summary>
    public static bool IsNeeded(Mesh mesh, Formulation formulation)
    {
        double perimeterMm = 0, areaMm2 = 0, radiusMm = 0;
        foreach (var side in mesh.Sides)
        {
            Point from = mesh.Nodes[side.From], to = mesh.Nodes[side.To];
            perimeterMm += from.DistanceTo(to);
            areaMm2 += (from - mesh.Nodes[0]).Cross(to - from) / 2;
            radiusMm = Math.Max(radiusMm, from.X);
        }

        // A wall of revolution bends over no more than its radius, however long it is.
        bool isRevolved = formulation is InPlaneElasticity plane && plane.Curvature(new Point(1, 0)) != 0;
        double lengthMm = isRevolved ? Math.Min(perimeterMm / 2, radiusMm) : perimeterMm / 2;
        double thicknessMm = 2 * areaMm2 / perimeterMm;
        return lengthMm > LeastSlenderness * thicknessMm;
    }

    /// <summary>f − ∫ Bᵀ σ(u) dV, at each node.</summary>
    public static double[] Of(Mesh mesh, Formulation formulation, double[] forces, double[] unknowns)
    {
        double[] left = [.. forces];
        int count = formulation.UnknownsPerNode;
        var ofElement = mesh.InEachElement(formulation);
        Span<Point> nodes = stackalloc Point[6];
        Span<Nodal> values = stackalloc Nodal[6], resisted = stackalloc Nodal[6];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var own = ofElement?[element] ?? formulation;
            mesh.Gather(element, mesh.Nodes, nodes);
            mesh.Gather(element, unknowns, count, values);
            resisted.Clear();
            foreach (var point in Triangle6.Quadrature)
            {
                var shape = point.On(nodes);
                var response = own.Respond(shape.Position, Jet.Of(shape, values));
                double volume = shape.Area * own.Width(shape.Position);
                for (int a = 0; a < 6; a++)
                    resisted[a] -= volume * (shape.Values[a] * response.Value + response.Along(shape.Gradients[a]));
            }
            for (int a = 0; a < 6; a++)
                resisted[a].AddTo(left, mesh.Element(element)[a], count);
        }
        return left;
    }
}
