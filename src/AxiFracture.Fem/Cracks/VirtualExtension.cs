using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// K for one crack length, on a rosette of quarter-point elements. The nodes move by θ = q e, where e is the crack's
/// direction and q falls from 1 at the tip to 0 at the rosette's rim; see <see cref="ExtensionIntegrals"/>.
/// </summary>
internal sealed class VirtualExtension
{
    private const double HalfSectors = 6; // At density 1.
    private const double UsualReach = 0.6;

    private readonly CrackProblem problem;
    private readonly CrackShape crack;
    private readonly double radiusOfTStressMm;

    // The unknowns of the first load case. Away from the tip and the faces they may be NaN.
    private readonly double[] nearCrack = [];

    public VirtualExtension(CrackProblem problem, double distanceMm, double density, double reach = UsualReach)
        : this(problem, CrackShape.Straight(problem.Body, distanceMm), density, reach)
    {
    }

    /// <param name="problem">The body. Each of its load cases is solved.</param>
    /// <param name="crack">The crack.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    /// <param name="reach">The rosette's radius, as a share of the tip's clearance.</param>
    public VirtualExtension(CrackProblem problem, CrackShape crack, double density, double reach = UsualReach)
    {
        this.problem = problem = problem.At(crack.Tip);
        this.crack = crack;
        double radiusMm = RadiusMm(problem, crack, reach);
        Mesh = MeshOf(problem, crack, density, radiusMm);

        // A kink in the load on the faces limits the rosette, but not the T-stress's integral.
        bool isInPlane = problem.Formulation is InPlaneElasticity;
        radiusOfTStressMm = reach * Math.Min(crack.LastPieceMm, problem.Body.ClearanceMm(crack.Tip));
        List<int> wanted = isInPlane ? [.. NodesNearTip(radiusOfTStressMm), .. Mesh.LeftFace, .. Mesh.RightFace] : NodesNearTip(radiusMm);
        using var factored = problem.Factor(Mesh, withJumps: false, new(problem.ForcesOfCases(Mesh), wanted));

        var integrals = new ExtensionIntegrals(problem.Formulation, Mesh, crack, Taper(Mesh, crack.Tip, radiusMm));
        Cases = new TipIntensity[problem.Body.Loadings.Length];
        for (int loadCase = 0; loadCase < Cases.Length; loadCase++)
        {
            if (problem.Body.Loadings[loadCase].Blend is { } blend)
            {
                Cases[loadCase] = TipIntensity.Sum(blend, Cases);
                continue;
            }
            double[] unknowns = factored.Backward(factored.Known[loadCase], factored.Unknowns.Count);
            Cases[loadCase] = integrals.Of(unknowns, problem.Body.Loadings[loadCase].Faces, problem.BodyForce(loadCase));
            if (loadCase == 0)
                nearCrack = unknowns;
        }
    }

    public Mesh Mesh { get; }

    /// <summary>From the mouth.</summary>
    public double TipDistanceMm => Mesh.FaceDistances[^1];

    public TipIntensity[] Cases { get; }

    /// <summary>Of the first load case, in MPa√mm.</summary>
    public Modes K => Cases[0].K;

    /// <summary>The same crack on the mesh before, where this is one of a series.</summary>
    public VirtualExtension? Coarser { get; init; }

    /// <summary>Of the whole body, which is solved again for it.</summary>
    public Deformation Deformation => field ??= Solved(problem, Mesh);

    public int Unknowns => nearCrack.Length;

    /// <summary>The loaded body alone, with no K.</summary>
    public static Deformation Deform(CrackProblem problem, double distanceMm, double density)
    {
        var crack = CrackShape.Straight(problem.Body, distanceMm);
        problem = problem.At(crack.Tip);
        return Solved(problem, MeshOf(problem, crack, density, RadiusMm(problem, crack, UsualReach)));
    }

    /// <summary>Of the first load case; null unless that lies in the section's plane.</summary>
    public FaceOpening? Opening()
    {
        if (problem.Formulation is not InPlaneElasticity)
            return null;
        return FaceOpening.Of(crack.LengthMm, Mesh.LeftFace.Zip(Mesh.RightFace, (left, right) => Moved(left) - Moved(right)), crack.Direction);

        Point Moved(int node) => new(nearCrack[2 * node], nearCrack[2 * node + 1]);
    }

    /// <summary>Of the first load case, in MPa; NaN unless that lies in the section's plane.</summary>
    public double TStressMPa()
    {
        if (problem.Formulation is not InPlaneElasticity plane)
            return double.NaN;
        var integral = new TStressIntegral(plane, Mesh, crack.Direction);
        return integral.Of(nearCrack, crack.Tip, 0.9999 * radiusOfTStressMm, problem.Body.Faces.At(crack.LengthMm).Y, problem.BodyForce(0));
    }

    private static double RadiusMm(CrackProblem problem, CrackShape crack, double reach) =>
        reach * Math.Min(crack.LastPieceMm, problem.Body.LocalScaleMm(crack.Tip, crack.LengthMm));

    private static Mesh MeshOf(CrackProblem problem, CrackShape crack, double density, double radiusMm)
    {
        int halfSectors = (int)Math.Round(HalfSectors * density);
        var rosette = Patch.Rosette(crack.Tip, crack.Direction, Radii(radiusMm, halfSectors), halfSectors);
        return problem.Mesher.Build(rosette, crack.Bends, density);
    }

    private static Deformation Solved(CrackProblem problem, Mesh mesh)
    {
        using var factored = problem.Factor(mesh, withJumps: false);
        return new(problem, mesh, factored.Solve(problem.Forces(mesh)), mesh.FaceDistances[^1]);
    }

    // Those of each element that has a vertex within a distance of the tip.
    private List<int> NodesNearTip(double withinMm)
    {
        var isNear = new bool[Mesh.VertexCount];
        for (int vertex = 0; vertex < isNear.Length; vertex++)
            isNear[vertex] = Mesh.Nodes[vertex].DistanceTo(crack.Tip) < withinMm;
        List<int> nodes = [];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            var members = Mesh.Element(element);
            if (isNear[members[0]] || isNear[members[1]] || isNear[members[2]])
                nodes.AddRange(members);
        }
        return nodes;
    }

    // The tip elements' error is in proportion to their size, so that size falls as fast as the error of the others.
    private static double[] Radii(double outermost, int halfSectors)
    {
        double innermost = 0.25 * Math.Pow(HalfSectors / halfSectors, 3);
        List<double> radii = [outermost];
        for (double share = 1; share > innermost;)
        {
            // Rings may widen toward the tip, where they hold ever less energy.
            share *= Math.Exp(-Math.Min(0.75, Math.PI / halfSectors * Math.Pow(share, -0.3)));
            radii.Add(share * outermost);
        }
        return [.. radii];
    }

    // Linear along each side, so that straight sides stay straight and quarter points stay quarter points.
    private static double[] Taper(Mesh mesh, Point tip, double radius)
    {
        var taper = new double[mesh.Nodes.Length];
        for (int vertex = 0; vertex < mesh.VertexCount; vertex++)
            taper[vertex] = Math.Clamp((0.9999 - mesh.Nodes[vertex].DistanceTo(tip) / radius) / 0.5, 0, 1);
        for (int slot = 0; slot < mesh.Elements.Length; slot += 6)
        {
            for (int k = 0; k < 3; k++)
                taper[mesh.Elements[slot + 3 + k]] = (taper[mesh.Elements[slot + k]] + taper[mesh.Elements[slot + (k + 1) % 3]]) / 2;
        }
        return taper;
    }
}
