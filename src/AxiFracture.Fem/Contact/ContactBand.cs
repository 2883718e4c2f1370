using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Contact;

/// <summary>
/// A double-node band, seen from the faces of each of its cracks. With z = L⁻¹f for each hat's pressure, a load's weighted gaps
/// are zᵀy and the compliance is zᵀz, both over the entries of the crack that is open. It serves any loads.
/// </summary>
internal sealed class ContactBand
{
    // The band starts this share of the way to the shortest crack, so that the cells at the mouth are small beside it.
    private const double StartShare = 0.15;

    // At density 1, the hats are no wider than these shares of the crack, and of their distance from its nearer end.
    private const double WidestHat = 0.12, HatOverDistance = 0.5;

    // Cells behind the tip in which no hat has its peak.
    private const int FreeCells = 2;

    // Stations at the band's two ends that have no weight function.
    private const int Margin = 2;

    private static readonly double RootMetresPerMm = Math.Sqrt(1e-3);

    private readonly DoubleNodeAdvance band;
    private readonly double[] distancesMm;
    private readonly double density;

    // For each vertex of the faces, the z of a hat that reaches to its two neighbours.
    private readonly double[][] ofVertices;
    private readonly Lazy<Hats>[] hats;

    /// <param name="problem">The body, with each σ known.</param>
    /// <param name="stretch">The part of the line that the tips lie in.</param>
    /// <param name="firstMm">The shortest crack's distance from the mouth.</param>
    /// <param name="lastMm">The longest one's.</param>
    /// <param name="density">Element sizes are in proportion to its inverse.</param>
    public ContactBand(CrackProblem problem, Stretch stretch, double firstMm, double lastMm, double density)
    {
        this.density = density;
        double startMm = double.Lerp(stretch.StartMm, firstMm, StartShare);
        var map = new StationMap(problem.Body, startMm, lastMm);
        band = new(problem, MeshedBand.Of(problem, map, density, SizesForHats(problem.Body, startMm, firstMm)));
        distancesMm = band.Mesh.FaceDistances;

        int[] releases = [.. Enumerable.Range(Margin, band.Releases.Length + 1 - 2 * Margin)];
        int firstNeeded = Math.Min(releases.Length - 4, releases.Count(count => band.TipAfter(count).DistanceMm < firstMm) - 2);
        Releases = releases[Math.Max(0, firstNeeded)..];
        TipsMm = Array.ConvertAll(Releases, count => band.TipAfter(count).DistanceMm);
        ofVertices = [.. Enumerable.Range(0, distancesMm.Length / 2).Select(vertex => Solved(ForcesOfHat(vertex)))];
        hats = Array.ConvertAll(Releases, count => new Lazy<Hats>(() => HatsOf(band.PlaceOf(count))));
    }

    /// <summary>The distance from the mouth of each crack that it can solve, rising.</summary>
    public double[] TipsMm { get; }

    private int[] Releases { get; }

    private Body Body => band.Problem.Body;

    /// <summary>Each of its cracks under some loads, made when it is first needed.</summary>
    public Lazy<TouchingFaces>[] Under(ContactLoads loads)
    {
        double[][] ys = Array.ConvertAll(loads.All, YOf);
        return [.. hats.Select((own, station) => new Lazy<TouchingFaces>(() => Faces(own.Value, station)))];

        TouchingFaces Faces(Hats own, int station)
        {
            var gaps = Array.ConvertAll(ys, y => Array.ConvertAll(own.Zs, z => Vectors.Dot(z, y.AsSpan(0, z.Length))));
            return new(loads, own.Spans, gaps, () => new(
                own.Compliance, [KOfHats(own, station)], [Array.ConvertAll(loads.All, load => LinearK(load, TipsMm[station]))]));
        }
    }

    // Between the mouth and the band, the shortest crack's hats need vertices to stand on.
    private List<SizeSource> SizesForHats(Body body, double bandStartMm, double tipMm)
    {
        List<SizeSource> sizes = [];
        double grade = HatOverDistance / density;
        for (double s = 0; s < bandStartMm; s += WidestHat * tipMm)
            sizes.Add(new(body.TipAt(s), HatWidthMm(s, s, tipMm), grade));
        return sizes;
    }

    // The widest that a hat between two distances may be.
    private double HatWidthMm(double fromMm, double toMm, double tipMm)
    {
        double fromEndMm = Math.Min(fromMm + WidestHat * tipMm / density, tipMm - toMm);
        return Math.Min(WidestHat * tipMm, HatOverDistance * fromEndMm) / density;
    }

    private double[] YOf(LoadSum load)
    {
        var y = new double[band.Jumps!.Size];
        if (load.OnLine is { } stress)
            y = Solved(Forces(0, distancesMm.Length - 1, s => stress.At(Math.Min(s, stress.ReachMm)), stress.KnotsMm));
        for (int loadCase = 0; loadCase < load.Shares.Length; loadCase++)
            Vectors.AddScaled(y, load.Shares[loadCase], band.JumpLoads[loadCase]);
        return y;
    }

    private Modes LinearK(LoadSum load, double tipMm)
    {
        var k = load.OnLine is { } stress ? band.Weight.K(Body.LengthAt(tipMm), stress).K : default;
        for (int loadCase = 0; loadCase < load.Shares.Length; loadCase++)
            k += load.Shares[loadCase] * band.Curves[loadCase].At(tipMm);
        return RootMetresPerMm * k;
    }

    // By Simpson's rule in each cell.
    private Modes[] KOfHats(Hats own, int station)
    {
        int lastPlace = 2 * own.Vertices[^1];
        var ofForces = band.Weight.OfForces(Body.LengthAt(TipsMm[station]), distancesMm.AsSpan(0, lastPlace + 1));
        var found = new Modes[own.Zs.Length];
        for (int hat = 0; hat < found.Length; hat++)
        {
            for (int place = 2 * own.Vertices[Math.Max(0, hat - 1)]; place < 2 * own.Vertices[hat + 1]; place += 2)
            {
                double sixth = RootMetresPerMm * (distancesMm[place + 2] - distancesMm[place]) / 6;
                for (int node = 0; node < 3; node++)
                    found[hat] += (node == 1 ? 4 : 1) * sixth * HeightOf(own.Vertices, hat, distancesMm[place + node]) * ofForces[place + node];
            }
        }
        return found;
    }

    private Hats HatsOf(int tipPlace)
    {
        int[] vertices = PeaksUpTo(tipPlace);
        var zs = new double[vertices.Length - 1][];
        var spans = new LineSpan[zs.Length];
        for (int hat = 0; hat < zs.Length; hat++)
        {
            zs[hat] = new double[JumpFactor.SizeUpTo(tipPlace)];
            for (int vertex = vertices[Math.Max(0, hat - 1)]; vertex < vertices[hat + 1]; vertex++)
                Vectors.AddScaled(zs[hat], HeightOf(vertices, hat, distancesMm[2 * vertex]), ofVertices[vertex].AsSpan(0, zs[hat].Length));
            spans[hat] = new(hat == 0 ? 0 : spans[hat - 1].ToMm, (distancesMm[2 * vertices[hat]] + distancesMm[2 * vertices[hat + 1]]) / 2);
        }
        spans[^1] = spans[^1] with { ToMm = distancesMm[tipPlace] };
        return new(vertices, zs, spans);
    }

    // The vertices at which the hats peak, and then the one at which the last hat ends.
    private int[] PeaksUpTo(int tipPlace)
    {
        double tipMm = distancesMm[tipPlace];
        int end = tipPlace / 2 - FreeCells + 1;
        List<int> vertices = [end];
        for (int vertex = end - 1; vertex > 0; vertex--)
        {
            // A vertex is passed over if the hat can reach the next one without growing too wide.
            double lastMm = distancesMm[2 * vertices[^1]], nextMm = distancesMm[2 * vertex - 2];
            if (lastMm - nextMm > HatWidthMm(nextMm, lastMm, tipMm))
                vertices.Add(vertex);
        }
        vertices.Add(0);
        vertices.Reverse();
        return [.. vertices];
    }

    private double HeightOf(int[] vertices, int hat, double s)
    {
        double peakMm = distancesMm[2 * vertices[hat]];
        return s == peakMm ? 1 : Math.Max(0, 1 - (s - peakMm) / (distancesMm[2 * vertices[s < peakMm ? hat - 1 : hat + 1]] - peakMm));
    }

    private double[] ForcesOfHat(int vertex)
    {
        int[] vertices = vertex == 0 ? [0, 1] : [vertex - 1, vertex, vertex + 1];
        return Forces(2 * vertices[0], 2 * vertices[^1], s => new(HeightOf(vertices, vertices.Length - 2, s), 0), knotsMm: []);
    }

    // Of a stress between two places. The mouth has no jump of its own, so its share goes to the next node, and the tip's is held.
    private double[] Forces(int fromPlace, int toPlace, Func<double, Modes> stress, double[] knotsMm)
    {
        var forces = new double[band.Jumps!.Size];
        for (int place = fromPlace; place < toPlace; place += 2)
        {
            var cell = distancesMm[place..(place + 3)];
            foreach (var point in Line3.Piecewise(cell, Array.FindAll(knotsMm, knot => knot > cell[0] && knot < cell[2])))
            {
                double s = point.Value(cell);
                var (normal, shear, _, _, _) = point.Weight * (cell[2] - cell[0]) * band.Problem.Formulation.Width(Body.TipAt(s)) * stress(s);
                var force = normal * Body.Direction.Left + shear * Body.Direction;
                for (int node = 0; node < 3; node++)
                {
                    int entry = JumpFactor.SizeUpTo(Math.Max(1, place + node));
                    if (entry >= forces.Length)
                        continue;
                    forces[entry] += point.Shape(node) * force.X;
                    forces[entry + 1] += point.Shape(node) * force.Y;
                }
            }
        }
        return forces;
    }

    private double[] Solved(double[] forces)
    {
        band.Jumps!.Forward(forces);
        return forces;
    }

    /// <summary>The hats of one crack.</summary>
    private sealed record Hats(int[] Vertices, double[][] Zs, LineSpan[] Spans)
    {
        public Matrix Compliance => field ??= Gram();

        private Matrix Gram()
        {
            var gram = new Matrix(Zs.Length, Zs.Length);
            for (int i = 0; i < Zs.Length; i++)
            {
                for (int k = 0; k <= i; k++)
                    gram[i, k] = gram[k, i] = Vectors.Dot(Zs[i], Zs[k]);
            }
            return gram;
        }
    }
}
