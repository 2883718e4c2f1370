using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;
using MathNet.Numerics.LinearAlgebra;

namespace AxiFracture.Fem.Plasticity;

/// <summary>A point force or a reaction, and the width over which it is spread.</summary>
/// <param name="At">Its point.</param>
/// <param name="ForceNewtons">Under the loads as they are given.</param>
/// <param name="WidthMm">Along a boundary; or the diameter of a disc, round a point within the body.</param>
internal sealed record LoadPatch(Point At, Point ForceNewtons, double WidthMm);

/// <summary>
/// The nodal forces of a plastic body. A point would yield under any force, so each point force is spread evenly over a width.
/// So is the reaction of each point support, which statics gives, and the support is left to hold nothing.
/// </summary>
/// <param name="problem">The body.</param>
/// <param name="shares">Of each of its load cases.</param>
/// <param name="givenWidthMm">Null for the narrowest that the force does not sink into, as a real roller finds for itself.</param>
internal sealed class SpreadLoads(CrackProblem problem, double[] shares, double? givenWidthMm)
{
    // In yield strengths, each a little under what the surface can bear: a flat one under pressure where the flow is constrained
    // (Prandtl's 2.97), any other under pressure (1), any in shear (0.58), and a disc within the body (about 3).
    private const double OnFlat = 2.5, OnAny = 0.95, InShear = 0.5, OnDisc = 2;

    // Of the crack's line. The first mesh finds only how large the forces are at collapse.
    private const double FirstWidth = 0.5;

    // A reaction below this share of all the forces is round-off.
    private const double Idle = 1e-4;

    // The points at which a side, and a side of an element, is sampled for the part of it that lies within the width.
    private const int Samples = 24, SamplesOfElement = 5;

    /// <summary>Of each load case.</summary>
    public double[] Shares => shares;

    private Body Body => problem.Body;

    /// <summary>The forces, and where some were spread.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="known">The widths that an earlier mesh found.</param>
    /// <exception cref="ComputationException">Statics does not give the reactions.</exception>
    public (double[] Forces, List<LoadPatch> Spread) On(Mesh mesh, IReadOnlyList<LoadPatch> known)
    {
        var forces = NodalForces.None(mesh, problem.Formulation);
        Dictionary<Point, Point> atPoints = [];
        for (int loadCase = 0; loadCase < shares.Length; loadCase++)
        {
            if (shares[loadCase] == 0)
                continue;
            var faces = mesh.LeftFace.Length == 0 ? FaceProfile.None : Body.Loadings[loadCase].Faces;
            Vectors.AddScaled(forces, shares[loadCase], problem.Forces(mesh with { Anchors = [] }, loadCase, faces));
        }
        foreach (var anchor in Body.Anchors.Where(anchor => anchor.ForceNewtons != default && anchor.Case < shares.Length && shares[anchor.Case] != 0))
        {
            Add(forces, ShapeAt(mesh, anchor.At, WidthAt(anchor.At)), shares[anchor.Case] * anchor.ForceNewtons);
            atPoints[anchor.At] = atPoints.GetValueOrDefault(anchor.At) + shares[anchor.Case] * anchor.ForceNewtons;
        }
        AddReactions(mesh, forces, atPoints, WidthAt);
        List<LoadPatch> spread = [];
        foreach (var (at, force) in atPoints)
            spread.Add(new(at, force, WidthAt(at)));
        return (forces, spread);

        double WidthAt(Point at) => givenWidthMm ?? known.FirstOrDefault(patch => patch.At == at)?.WidthMm ?? FirstWidth * Body.ExitMm;
    }

    /// <summary>With the width that it needs under a factor on the loads.</summary>
    public LoadPatch Fitted(LoadPatch patch, double factor)
    {
        var (at, force) = (patch.At, factor / Body.Layout.Present.Min(material => material.YieldMPa) * patch.ForceNewtons);
        double areaMm2 = force.Length / OnDisc;
        if (Body.Boundary.Leaving(at) is >= 0 and var leaving)
        {
            var along = Body.Boundary.Edges[leaving].Curve.TangentAt(0);
            bool isFlat = along.Dot(Body.Boundary.Edges[Body.Boundary.Previous(leaving)].Curve.TangentAt(1)) > 1 - 1e-6;
            double bearing = isFlat && Body.Section.Analysis != Analysis.PlaneStress ? OnFlat : OnAny;
            areaMm2 = isFlat ? Math.Abs(force.Cross(along)) / bearing + Math.Abs(force.Dot(along)) / InShear : force.Length / InShear;
        }

        // On the axis the patch is a circle.
        double onAxisMm = Body.Section.Analysis == Analysis.Axisymmetric ? 2 * Math.Sqrt(areaMm2 / Math.PI) : double.PositiveInfinity;
        return patch with { WidthMm = givenWidthMm ?? Math.Min(areaMm2 / problem.Formulation.Width(at), onAxisMm) };
    }

    private static void Add(double[] forces, double[] shape, Point force)
    {
        for (int node = 0; node < shape.Length; node++)
        {
            forces[2 * node] += shape[node] * force.X;
            forces[2 * node + 1] += shape[node] * force.Y;
        }
    }

    // On each rigid motion that the supported edges allow, the loads and the reactions together do no work.
    private void AddReactions(Mesh mesh, double[] forces, Dictionary<Point, Point> atPoints, Func<Point, double> widthAt)
    {
        if (Body.HasRedundantAnchors)
            throw new ComputationException("The point supports hold more than rigid motion needs, so statics does not give their reactions. Support a short edge instead.");
        if (!Body.Anchors.Any(anchor => anchor.Fix != Fix.None))
            return;
        var motions = FreeMotions(mesh);
        if (motions.Count == 0)
            return;
        List<(Point At, Point Direction, double[] Forces)> reactions = [];
        foreach (var anchor in Body.Anchors)
        {
            foreach (var (fix, direction) in new[] { (Fix.X, new Point(1, 0)), (Fix.Y, new Point(0, 1)) }.Where(way => anchor.Fix.HasFlag(way.Item1)))
            {
                reactions.Add((anchor.At, direction, new double[forces.Length]));
                Add(reactions[^1].Forces, ShapeAt(mesh, anchor.At, widthAt(anchor.At)), direction);
            }
        }
        var works = Matrix<double>.Build.Dense(motions.Count, reactions.Count, (i, k) => Vectors.Dot(motions[i], reactions[k].Forces));
        var sizes = works.PseudoInverse() * Vector<double>.Build.Dense(motions.Count, i => -Vectors.Dot(motions[i], forces));
        double idle = Idle * forces.Sum(Math.Abs);
        for (int k = 0; k < reactions.Count; k++)
        {
            Vectors.AddScaled(forces, sizes[k], reactions[k].Forces);
            if (Math.Abs(sizes[k]) > idle)
                atPoints[reactions[k].At] = atPoints.GetValueOrDefault(reactions[k].At) + sizes[k] * reactions[k].Direction;
        }
    }

    private List<double[]> FreeMotions(Mesh mesh)
    {
        const double Free = 1e-12;

        var (centre, sizeMm) = (Body.Boundary.Box.Centre, Body.Boundary.Box.Diagonal);
        Func<Point, Point>[] rigid = Body.Section.Analysis == Analysis.Axisymmetric
            ? [_ => new(0, 1)]
            : [_ => new(1, 0), _ => new(0, 1), p => 1 / sizeMm * (p - centre).Left];
        var restraint = Matrix<double>.Build.Dense(rigid.Length, rigid.Length, (i, k) => Body.Boundary.Edges.Sum(edge => Held(edge, rigid[i], rigid[k])));
        var eigen = restraint.Evd(Symmetricity.Symmetric);
        List<double[]> motions = [];
        foreach (int mode in Enumerable.Range(0, rigid.Length).Where(mode => eigen.D[mode, mode] < Free))
        {
            motions.Add(new double[2 * mesh.Nodes.Length]);
            for (int node = 0; node < mesh.Nodes.Length; node++)
            {
                for (int i = 0; i < rigid.Length; i++)
                    problem.Formulation.InPlane(eigen.EigenVectors[i, mode] * rigid[i](mesh.Nodes[node])).AddTo(motions[^1], node, 2);
            }
        }
        return motions;

        static double Held(Edge edge, Func<Point, Point> one, Func<Point, Point> other) => new[] { 0, 0.5, 1 }.Select(edge.Curve.At)
            .Sum(p => (edge.Fix.HasFlag(Fix.X) ? one(p).X * other(p).X : 0) + (edge.Fix.HasFlag(Fix.Y) ? one(p).Y * other(p).Y : 0));
    }

    // Each node's share of a force that is spread round a point.
    private double[] ShapeAt(Mesh mesh, Point at, double widthMm)
    {
        var shape = new double[mesh.Nodes.Length];
        var crack = mesh.LeftFace.Length == 0 ? null : new Curve(Body.Mouth, mesh.Nodes[mesh.LeftFace[^1]]);

        // It must not reach the other face.
        double reachMm = Math.Min(widthMm / 2, crack?.DistanceTo(at) ?? double.PositiveInfinity);
        if (Body.Boundary.Leaving(at) >= 0)
            AlongBoundary(mesh, at, reachMm, shape);
        if (shape.Sum() == 0)
            OverDisc(mesh, at, Math.Min(reachMm, Body.Boundary.Leaving(at) >= 0 ? reachMm : Body.Boundary.Nearest(at).Distance), shape);
        if (shape.Sum() == 0)
            shape[mesh.Anchors.First(anchor => anchor.Anchor.At == at).Node] = 1;
        Vectors.Scale(shape, 1 / shape.Sum());
        return shape;
    }

    private void AlongBoundary(Mesh mesh, Point at, double reachMm, double[] shape)
    {
        var leaving = mesh.Sides.ToDictionary(side => side.From);
        var arriving = mesh.Sides.ToDictionary(side => side.To);
        int start = mesh.Anchors.First(anchor => anchor.Anchor.At == at).Node;
        Walk(leaving, side => side.To);
        Walk(arriving, side => side.From);

        void Walk(Dictionary<int, Side> sideFrom, Func<Side, int> onward)
        {
            int node = start;
            for (int steps = 0; steps < sideFrom.Count / 2 && mesh.Nodes[node].DistanceTo(at) < reachMm && sideFrom.TryGetValue(node, out var side); steps++)
            {
                ReadOnlySpan<int> nodes = [side.From, side.Middle, side.To];
                ReadOnlySpan<Point> positions = [mesh.Nodes[side.From], mesh.Nodes[side.Middle], mesh.Nodes[side.To]];
                for (int i = 0; i < Samples; i++)
                {
                    var point = new Line3((i + 0.5) / Samples, 0);
                    double weight = point.Value(positions).DistanceTo(at) < reachMm ? point.Slope(positions).Length * problem.Formulation.Width(point.Value(positions)) : 0;
                    for (int a = 0; a < 3; a++)
                        shape[nodes[a]] += weight * point.Shape(a);
                }
                node = onward(side);
            }
        }
    }

    private void OverDisc(Mesh mesh, Point at, double reachMm, double[] shape)
    {
        List<Triangle6> samples = [];
        for (int i = 0; i < SamplesOfElement; i++)
        {
            for (int k = 0; i + k < SamplesOfElement; k++)
                samples.Add(new((i + 1.0 / 3) / SamplesOfElement, (k + 1.0 / 3) / SamplesOfElement, weight: 1));
        }
        Span<Point> nodes = stackalloc Point[6];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            mesh.Gather(element, mesh.Nodes, nodes);
            if (nodes[0].DistanceTo(at) > reachMm + nodes[0].DistanceTo(nodes[1]) + nodes[0].DistanceTo(nodes[2]))
                continue;
            foreach (var sample in samples)
            {
                var point = sample.On(nodes);
                for (int a = 0; a < 6 && point.Position.DistanceTo(at) < reachMm; a++)
                    shape[mesh.Element(element)[a]] += point.Area * problem.Formulation.Width(point.Position) * point.Values[a];
            }
        }
    }
}
