using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Thermal;

/// <summary>A mesh of the uncracked body that has the whole crack line among its sides, and that follows the thermal boundary layer.</summary>
internal sealed class HeatMesh
{
    // At density 1: sizes along the line, as shares of its length and of the distance from its nearer end or a border.
    private const double WidestShare = 0.035, GradeAlongLine = 0.5, Grade = 0.55;

    // The error of the stress is set by the cells on the line itself, so those are smaller still: this share of their distance
    // from the mouth, from this share of the line on.
    private const double SizeOverDepth = 0.11, ShallowShare = 0.04;

    // Beside a hole, a notch or an inclusion the stress changes over the clearance. The cells follow that down to a share of the line.
    private const double SizeOverClearance = 0.6, NarrowestShare = 0.003;

    // Shares of the line within which the cells stop shrinking: at a smooth mouth, at a sharp one, at a border and at the far side.
    private const double AtSmoothMouth = 4e-3, AtSharpMouth = 1e-8, AtBorder = 4e-3, AtFarSide = 0.03;

    // The size on a heated edge over the layer's depth. Further from the crack than so many lines, it doubles over so many reaches,
    // but grows no faster than the grade.
    private const double SizeOverLayer = 1.5, LinesResolved = 1.5, ReachesToDouble = 2, GradeAlongEdge = 0.12;

    /// <param name="problem">The body.</param>
    /// <param name="layerMm">How deep heat has gone at the earliest time, √(κt); infinite in the steady state.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    public HeatMesh(CrackProblem problem, double layerMm, double density)
    {
        var unloaded = problem.Body.Unloaded();
        var (boundary, exit) = unloaded.Boundary.WithVertexAt(unloaded.TipAt(unloaded.ExitMm));
        var body = unloaded with { Boundary = boundary, Layout = problem.Body.Layout.ForHeat() };
        var line = new Curve(body.Mouth, exit);
        CrossingsMm = body.CrossingsMm;

        List<SizeSource> sizes = [.. AlongLine(body), .. InLayer(body, line, layerMm)];
        var scaled = sizes.ConvertAll(source => new SizeSource(source.At, source.SizeMm / density, source.Grade / density));
        scaled.AddRange(HeatCorners.Sizes(body, density));
        Mesh = new BodyMesher(body, problem.Triangles, problem.Context).BuildAlong(line, scaled, density);

        LineNodes = NodesAlong(Mesh, line, toleranceMm: 10 * boundary.RoundOffMm);
        DistancesMm = Array.ConvertAll(LineNodes, node => Mesh.Nodes[node].DistanceTo(body.Mouth));
    }

    public Mesh Mesh { get; }

    /// <summary>From the mouth to the far side: vertices and midside nodes by turns.</summary>
    public int[] LineNodes { get; }

    /// <summary>Of each of those, from the mouth.</summary>
    public double[] DistancesMm { get; }

    /// <summary>Where the line crosses a border, and its stress may step.</summary>
    public double[] CrossingsMm { get; }

    // In a thin wedge, nodes of the boundary may be within round-off of the line too. So it is walked, side by side.
    private static int[] NodesAlong(Mesh mesh, Curve line, double toleranceMm)
    {
        var along = line.TangentAt(0);
        var onward = new Dictionary<int, (int Middle, int To, double Slant)>();
        for (int slot = 0; slot < mesh.Elements.Length; slot += 6)
        {
            for (int k = 0; k < 3; k++)
            {
                var (from, to) = (mesh.Elements[slot + k], mesh.Elements[slot + (k + 1) % 3]);
                if (!IsNear(from) || !IsNear(to))
                    continue;
                var step = mesh.Nodes[to] - mesh.Nodes[from];
                double slant = Math.Abs(along.RadiansTo(step));
                if (!onward.TryGetValue(from, out var known) || slant < known.Slant)
                    onward[from] = (mesh.Elements[slot + 3 + k], to, slant);
            }
        }
        List<int> nodes = [Array.IndexOf(mesh.Nodes, line.From)];
        while (mesh.Nodes[nodes[^1]] != line.To)
        {
            if (!onward.Remove(nodes[^1], out var next))
                throw new ComputationException($"The mesh for the heat could not follow the crack's line near {mesh.Nodes[nodes[^1]]}. Move the crack a little.");
            nodes.AddRange(next.Middle, next.To);
        }
        return [.. nodes];

        bool IsNear(int node) => Math.Abs(along.Cross(mesh.Nodes[node] - line.From)) <= toleranceMm;
    }

    private static IEnumerable<SizeSource> AlongLine(Body body)
    {
        double lineMm = body.ExitMm;
        int vertex = body.Boundary.Leaving(body.Mouth);
        var edges = body.Boundary.Edges;
        bool isSharp = CornerSingularity.Between(edges[body.Boundary.Previous(vertex)], edges[vertex]).Exponent < 0.99
            || body.Layout.DistanceToBorder(body.Mouth) == 0;

        // The finest cells must stay well above the round-off in the coordinates.
        double atMouthMm = Math.Max((isSharp ? AtSharpMouth : AtSmoothMouth) * lineMm, 1e4 * body.Boundary.RoundOffMm);
        yield return Toward(0, atMouthMm);
        yield return Toward(lineMm, AtFarSide * lineMm);
        foreach (double crossingMm in body.CrossingsMm)
            yield return Toward(crossingMm, Math.Min(AtBorder * lineMm, crossingMm / 10));
        for (double share = 0; share < 1; share += SizeShareAt(share) / 2)
            yield return new(body.TipAt(share * lineMm), SizeShareAt(share) * lineMm, Grade);

        double SizeShareAt(double share)
        {
            double ofDepth = SizeOverDepth * Math.Max(share, ShallowShare);
            var at = body.TipAt(Math.Clamp(share, ShallowShare, 1 - AtFarSide) * lineMm);
            double clearanceMm = Math.Min(body.Boundary.Nearest(at).Distance, body.Layout.DistanceToBorder(at));
            double ofClearance = Math.Max(SizeOverClearance * clearanceMm / lineMm, NarrowestShare);
            return Math.Min(WidestShare, Math.Min(ofDepth, ofClearance));
        }

        SizeSource Toward(double distanceMm, double withinMm) => new(body.TipAt(distanceMm), GradeAlongLine * withinMm, GradeAlongLine);
    }

    private static IEnumerable<SizeSource> InLayer(Body body, Curve line, double layerMm)
    {
        double nearMm = SizeOverLayer * layerMm;
        double grade = Math.Min(GradeAlongEdge, nearMm / (ReachesToDouble * ReachMm(body)));
        var heated = body.Boundary.Edges.Where(edge => body.Section.Heat!.Edges.Any(one => edge.IsNamed(one.Edge)));
        foreach (var curve in double.IsFinite(layerMm) ? heated.Select(edge => edge.Curve) : [])
        {
            for (double t = 0; t < 1;)
            {
                double beyondMm = Math.Max(0, line.DistanceTo(curve.At(t)) - LinesResolved * line.Length);
                double sizeMm = nearMm + grade * beyondMm;
                yield return new(curve.At(t), sizeMm, Grade);
                t += sizeMm / 2 / curve.Length;
            }
        }
    }

    // How far off the heat still stresses the line: one wall in a free strip (Saint-Venant), the length over which a tube's
    // bending fades, and all of a body that is a closed ring or is held along an edge.
    private static double ReachMm(Body body)
    {
        if (body.Section.Analysis == Analysis.Axisymmetric)
            return Math.Max(body.ExitMm, Math.Sqrt(body.TipAt(body.ExitMm / 2).X * body.ExitMm));
        bool isRestrained = body.Section.Holes.Count > 0 || Array.Exists(body.Boundary.Edges, edge => edge.Fix != Fix.None);
        return isRestrained ? body.Boundary.Box.Diagonal : body.ExitMm;
    }
}
