using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>J under one load, as a multiple of the elastic G of the same mesh, so that most of that mesh's error cancels.</summary>
/// <param name="Factor">On the loads.</param>
/// <param name="OverElastic">J/J_e.</param>
/// <param name="Error">Relative.</param>
internal sealed record PlasticJ(double Factor, double OverElastic, double Error);

/// <summary>
/// Elastic-plastic J, as the domain integral −∂Π/∂a over a virtual extension q of the nodes round the tip, at fixed displacements.
/// That derivative is a central difference, so it holds the hoop terms and every kind of load.
/// </summary>
internal sealed class JIntegral
{
    // The elements over which the second mesh shares the energy evenly, and the factor on them from one mesh to the next.
    private const double FirstCount = 500, Growth = 2.8;

    // Shares of the tip's clearance: within which q is 1, beyond which it is 0, and by which the nodes move.
    private const double Plateau = 0.3, Reach = 0.85, Nudge = 1e-5;

    // The error about halves from one mesh to the next, so the last change is added once more. The error is a share of it,
    // and no less than a smaller share of the change before.
    private const double ErrorOverChange = 0.8, ErrorOverEarlierChange = 0.2;

    private const int LeastMeshes = 3, MostMeshes = 6;

    private static readonly Hardening Elastic = new(Alpha: 0, N: 1);

    private readonly CrackProblem problem;
    private readonly Hardening hardening;
    private readonly Point tip;
    private readonly double clearanceMm;

    private JIntegral(CrackProblem problem, Hardening hardening, double distanceMm)
    {
        this.problem = problem;
        this.hardening = hardening;
        tip = problem.Body.TipAt(distanceMm);
        clearanceMm = problem.Body.ClearanceMm(tip);
    }

    /// <summary>One for each factor, on meshes that are refined until all meet the tolerance, or else on the finest.</summary>
    /// <param name="problem">The body, with its yield strengths.</param>
    /// <param name="forcesOn">Its loads on a mesh.</param>
    /// <param name="distanceMm">Of the tip from the mouth.</param>
    /// <param name="hardening">That of every material.</param>
    /// <param name="factors">On the loads; positive and rising.</param>
    /// <param name="tolerance">Relative.</param>
    public static PlasticJ[] Of(CrackProblem problem, Func<Mesh, double[]> forcesOn, double distanceMm, Hardening hardening, double[] factors, double tolerance)
    {
        var integral = new JIntegral(problem, hardening, distanceMm);
        var mesher = new FlowMesher(problem, CrackShape.Straight(problem.Body, distanceMm));
        var mesh = mesher.First();
        List<double[]> logs = [];
        for (double count = FirstCount; ; count *= Growth)
        {
            var (ratios, first, last) = integral.OnMesh(mesh, forcesOn, factors);
            logs.Add(Array.ConvertAll(ratios, Math.Log));
            if (logs.Count >= LeastMeshes)
            {
                PlasticJ[] found = [.. factors.Select((factor, i) => Extrapolated(factor, logs[^3][i], logs[^2][i], logs[^1][i]))];
                if (logs.Count == MostMeshes || Array.TrueForAll(found, j => j.Error <= tolerance))
                    return found;
            }
            mesh = mesher.Refined(last, FlowMesher.Shrinkings(last, first, count), further: []);
        }
    }

    private static PlasticJ Extrapolated(double factor, double coarsest, double coarse, double fine) => new(
        factor,
        Math.Exp(2 * fine - coarse),
        Math.Max(ErrorOverChange * Math.Abs(fine - coarse), ErrorOverEarlierChange * Math.Abs(coarse - coarsest)));

    private static double[] Normalised(double[] energies)
    {
        Vectors.Scale(energies, 1 / energies.Sum());
        return energies;
    }

    // With each element's share of the energy: over all the loads, and under the last.
    private (double[] Ratios, double[] Shares, Mechanism Last) OnMesh(Mesh mesh, Func<Mesh, double[]> forcesOn, double[] factors)
    {
        var elements = new PlasticElements(problem, mesh);
        PlasticElements[] moved = [new(problem, Extended(mesh, -1)), new(problem, Extended(mesh, 1))];
        double[] forces = forcesOn(mesh), changeOfForces = forcesOn(moved[1].Mesh);
        Vectors.AddScaled(changeOfForces, -1, forcesOn(moved[0].Mesh));
        using var system = new TangentSystem(problem, elements);

        var u = new double[forces.Length];
        new HardenedBody(problem, elements, Elastic).Solve(system, forces, u);
        double elasticRelease = Release(Elastic, factor: 1);
        if (!(elasticRelease > 0))
            throw new ComputationException("The loads do not drive this crack, so it has no J.");

        Vectors.Scale(u, factors[0] / 2);
        var body = new HardenedBody(problem, elements, hardening);
        var ratios = new double[factors.Length];
        double[] overAll = new double[mesh.ElementCount], shares = [];
        foreach (var (i, factor) in factors.Index())
        {
            body.Solve(system, Array.ConvertAll(forces, force => factor * force), u);
            ratios[i] = Release(hardening, factor) / (factor * factor * elasticRelease);
            shares = Normalised(body.Energies(u, isPlasticAlone: hardening.Alpha > 0));
            Vectors.AddScaled(overAll, 1.0 / factors.Length, shares);
        }
        return (ratios, overAll, new(mesh, u, shares, elements.AreasMm2));

        // But for a factor that is the same under every load. Elements that do not move drop out exactly.
        double Release(Hardening law, double factor)
        {
            double[] behind = new HardenedBody(problem, moved[0], law).Energies(u);
            Vectors.AddScaled(behind, -1, new HardenedBody(problem, moved[1], law).Energies(u));
            return behind.Sum() + factor * Vectors.Dot(changeOfForces, u);
        }
    }

    // The q is linear along each side, so that straight sides stay straight.
    private Mesh Extended(Mesh mesh, int sign)
    {
        var q = new double[mesh.Nodes.Length];
        for (int vertex = 0; vertex < mesh.VertexCount; vertex++)
            q[vertex] = Math.Clamp((Reach - mesh.Nodes[vertex].DistanceTo(tip) / clearanceMm) / (Reach - Plateau), 0, 1);
        for (int slot = 0; slot < mesh.Elements.Length; slot += 6)
        {
            for (int k = 0; k < 3; k++)
                q[mesh.Elements[slot + 3 + k]] = (q[mesh.Elements[slot + k]] + q[mesh.Elements[slot + (k + 1) % 3]]) / 2;
        }
        double stepMm = sign * Nudge * clearanceMm;
        return mesh with
        {
            Nodes = [.. mesh.Nodes.Select((node, i) => node + stepMm * q[i] * problem.Body.Direction)],
            FaceDistances = [.. mesh.FaceDistances.Select((distanceMm, place) => distanceMm + stepMm * q[mesh.LeftFace[place]])],
        };
    }
}
