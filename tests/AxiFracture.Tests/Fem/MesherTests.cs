using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Meshing.Delaunay;

namespace AxiFracture.Tests.Fem;

/// <summary>The expected areas and angles are those of plane geometry.</summary>
public class MesherTests
{
    [Fact]
    public void Random_star_polygons_are_covered_exactly_by_locally_Delaunay_triangles()
    {
        var random = new Random(11);
        for (int trial = 0; trial < 300; trial++)
        {
            int count = random.Next(5, 40);
            Point[] polygon = [.. Enumerable.Range(0, count).Select(i => Point.Polar(0.1 + random.NextDouble(), 360 * (i + 0.9 * random.NextDouble()) / count))];
            var mesh = Triangulate(polygon, _ => 0.3);
            AssertCovers(polygon, mesh);
            var apexOf = Triangles(mesh).SelectMany(t => new[] { (t[0], t[1], t[2]), (t[1], t[2], t[0]), (t[2], t[0], t[1]) }).ToDictionary(t => (t.Item1, t.Item2), t => t.Item3);
            Assert.DoesNotContain(apexOf, edge => apexOf.TryGetValue((edge.Key.Item2, edge.Key.Item1), out var other) && Predicates.InCircle(edge.Key.Item1, edge.Key.Item2, edge.Value, other) > 0);
        }
    }

    [Fact]
    public void Triangles_keep_the_least_angle_and_follow_a_graded_size()
    {
        static double Size(Point p) => 0.01 + 0.2 * p.DistanceTo(new(1, 1));
        var mesh = Triangulate([new(0, 0), new(2, 0), new(2, 1), new(1, 1), new(1, 2), new(0, 2)], Size);
        Assert.All(Triangles(mesh), t =>
        {
            for (int k = 0; k < 3; k++)
            {
                Assert.InRange(double.RadiansToDegrees((t[(k + 1) % 3] - t[k]).RadiansTo(t[(k + 2) % 3] - t[k])), Refinement.LeastAngleDegrees - 1e-9, 180);
                Assert.InRange(t[k].DistanceTo(t[(k + 1) % 3]), 0, 1.5 * t.Average(Size));
            }
        });
    }

    // The faults of TrianglePP 6, spade 142 and CGAL 2533.
    [Theory]
    [InlineData(1e-6, 0)]
    [InlineData(1, 0)]
    [InlineData(1, 33.3)]
    [InlineData(1e6, 271)]
    public void Meshing_ends_on_a_one_degree_wedge_and_on_vertices_3e_7_apart(double scale, double degrees)
    {
        Point Map(Point p) => scale * p.Turned(double.DegreesToRadians(degrees));
        Point[][] polygons = [[new(0, 0), new(1, 0), Point.Polar(0.9, 1)], [new(0, 0), new(1, 0), new(1, 1), new(1 - 3e-7, 1), new(0, 1)]];
        foreach (var polygon in polygons.Select(points => Array.ConvertAll(points, Map)))
            AssertCovers(polygon, Triangulate(polygon, _ => 0.1 * scale));

        // The same features, far from a crack in a whole section, leave K alone (Saint-Venant).
        var plain = Bodies.Strip() with { Supports = [Support.Along("base", Fix.XY)] };
        var odd = plain with { Outline = [new(0, -3, "base"), new(1, -3), new(1, 2.5), new(3, 2.5), new(1, 2.535), new(1, 3 - 3e-7), new(1, 3, "end"), new(0, 3)] };
        Bodies.AssertAgree(Bodies.Calibrate(plain, "double-node", 0.3), Bodies.Calibrate(RandomSections.Mapped(odd, Map), "checked", 0.3 * scale));
    }

    [Fact]
    public void Crossing_segments_and_a_size_beyond_the_limit_are_clear_errors()
    {
        Assert.Contains("cross", Assert.Throws<ComputationException>(() => Triangulate([new(0, 0), new(1, 1), new(1, 0), new(0, 1.1)], _ => 1)).Message);
        Assert.Contains("--limit unknowns", Assert.Throws<ComputationException>(() => Triangulate([new(0, 0), new(1, 0), new(0, 1)], _ => 1e-9)).Message);
    }

    [Fact]
    public void Curved_elements_give_the_area_of_a_plate_with_a_hole_and_the_same_mesh_every_time()
    {
        var section = Bodies.Strip() with { Holes = [Vertex.Circle(new(0.5, 1), 0.3)] };
        var (mesh, again) = (MeshOf(section), MeshOf(section));
        Assert.Equal(mesh.Nodes, again.Nodes);
        Assert.Equal(mesh.Elements, again.Elements);
        // Parabolas over 0.3 rad each miss a circle's area by 2πr² 0.3⁴/960 = 5e-6; straight sides would miss it by 4e-3.
        Assert.Equal(6 - Math.PI * 0.09, Areas(mesh).Sum(), 5e-6);
    }

    [Fact]
    public void No_element_folds_in_the_cusp_between_an_arc_and_its_tangent()
    {
        var section = Bodies.Strip() with { Outline = [new(0, -3, "base"), new(1, -3), new(1, 1), new(2, 1) { Centre = new(2, 2) }, new(1, 2), new(1, 3, "end"), new(0, 3)] };
        Assert.All(Areas(MeshOf(section)), area => Assert.True(area > 0));
    }

    // The arc leaves the tip of a horn 0.004 radians on the wrong side of its straight edge, and crosses it 0.008 mm further on.
    [Fact]
    public void A_cusp_whose_edges_cross_beside_its_tip_is_bad_input()
    {
        var section = Bodies.Strip() with
        {
            Outline = [new(0, -3, "base"), new(1, -3), new(1, 1), new(2, 1) { Centre = new(1.996, 2) }, new(1, 1.910557281), new(1, 3, "end"), new(0, 3)],
        };
        Assert.Contains("crosses or touches", Assert.Throws<InputException>(() => Bodies.Problem(section)).Message);
    }

    private static Mesh MeshOf(Section section) => new VirtualExtension(Bodies.Problem(section), 0.4, 2).Mesh;

    private static IEnumerable<double> Areas(Mesh mesh) => Enumerable.Range(0, mesh.ElementCount)
        .Select(element => Array.ConvertAll(mesh.Element(element).ToArray(), node => mesh.Nodes[node]))
        .SelectMany(nodes => Triangle6.Quadrature.Select(point => point.On(nodes).Area));

    private static Triangulation Triangulate(Point[] polygon, Func<Point, double> size) =>
        new DelaunayMesher().Triangulate(new(polygon, [.. polygon.Select((_, i) => new MeshSegment(i, (i + 1) % polygon.Length))], size, 20_000));

    private static IEnumerable<Point[]> Triangles(Triangulation mesh) => mesh.Corners.Select(corner => mesh.Points[corner]).Chunk(3);

    private static void AssertCovers(Point[] polygon, Triangulation mesh)
    {
        double[] areas = [.. Triangles(mesh).Select(t => (t[1] - t[0]).Cross(t[2] - t[0]) / 2)];
        Assert.True(areas.Min() > 0);
        Near.Relative(polygon.Select((p, i) => p.Cross(polygon[(i + 1) % polygon.Length]) / 2).Sum(), areas.Sum(), 1e-11);
    }
}
