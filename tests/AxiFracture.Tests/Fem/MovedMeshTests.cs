using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Tests.Surveys;

namespace AxiFracture.Tests.Fem;

public sealed class MovedMeshTests
{
    private const double Density = 2;

    [Fact]
    public void A_mesh_that_is_moved_onto_its_own_body_stays_where_it_is()
    {
        var plate = Plate(width: 10, halfLength: 40, hole: 1);
        var own = MeshedBand.Of(ProblemOf(plate), MapOf(plate), Density);
        var moved = Moved(plate, plate)!;

        // Round-off alone, in a plate 80 mm long.
        Assert.All(own.Mesh.Nodes.Zip(moved.Mesh.Nodes), pair => Assert.InRange(pair.First.DistanceTo(pair.Second), 0, 1e-12));
    }

    // Kaya and Erdogan (1987), for a long strip with a crack through half of its width. The tolerance is the usual one.
    [Theory]
    [InlineData(12, 40, 1)]
    [InlineData(9, 44, 3)]
    [InlineData(100, 400, -2)]
    public void A_moved_mesh_has_the_other_body_s_shape_and_load(double width, double halfLength, double stressMPa)
    {
        var plate = Plate(width, halfLength, stressMPa: stressMPa);
        var band = Moved(Plate(width: 10, halfLength: 40), plate)!;
        double k = new DoubleNodeAdvance(ProblemOf(plate), band).Curve.At(width / 2).I;

        Near.Relative(2.8246 * stressMPa * Math.Sqrt(Math.PI * width / 2), k, 1e-3);
    }

    [Fact]
    public void The_nodes_of_an_arc_move_onto_the_other_body_s_arc()
    {
        var mesh = Moved(Plate(width: 10, halfLength: 40, hole: 1), Plate(width: 10, halfLength: 40, hole: 1.2))!.Mesh;
        int[] nodes = [.. mesh.Sides.Where(side => side.Edge.Curve.Centre is not null).SelectMany(side => new[] { side.From, side.Middle })];

        Assert.NotEmpty(nodes);
        Assert.All(nodes, node => Assert.Equal(1.2, mesh.Nodes[node].DistanceTo(new(5, 10)), 1e-12));
    }

    [Theory]
    [InlineData(40, 0)] // Another outline.
    [InlineData(40, 4.5)] // Thin walls beside the hole.
    [InlineData(400, 1)] // Far too coarse along the plate.
    public void A_mesh_is_not_moved_onto_a_body_that_is_unlike_its_own(double halfLength, double hole) =>
        Assert.Null(Moved(Plate(width: 10, halfLength: 40, hole: 1), Plate(width: 10, halfLength, hole)));

    [Fact]
    public void Borrowed_meshes_that_miss_the_tolerance_give_way_to_a_body_s_own()
    {
        // These pass for the usual ones, but are far too coarse.
        var plate = Plate(width: 10, halfLength: 40);
        var usual = new BandLoan.Lending([]);
        var own = Calibrator.Calibrate(plate, Material.Steel, [1, 8], new() { Loan = usual });
        var poor = usual.Pairs[0] with { Density = 1, Fine = Movable(plate, 1), Coarse = Movable(plate, 1 / ErrorBudget.DensityRatio) };

        Assert.Equal(own.Points, Calibrator.Calibrate(plate, Material.Steel, [1, 8], new() { Loan = new BandLoan.Borrowing(() => [poor]) }).Points);
    }

    // The benchmark `survey borrowed` takes thousands.
    [Fact]
    [Trait("Category", "Long")]
    public void On_random_sections_a_borrowed_mesh_agrees_with_virtual_extension()
    {
        double[] ratios = [.. Enumerable.Range(0, 11).SelectMany(seed => BorrowedTrial.Of(seed).Ratios)];

        Assert.InRange(ratios.Length, 8, 22);
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0, 1));
    }

    private static Body Plate(double width, double halfLength, double hole = 0, double stressMPa = 1)
    {
        Vertex[] outline = [new(0, -halfLength, "base"), new(width, -halfLength), new(width, halfLength, "top"), new(0, halfLength)];
        return BodyBuilder.Build(new Section(Analysis.PlaneStrain, outline, new(default, 0))
        {
            Holes = hole > 0 ? [Vertex.Circle(new(5, 10), hole)] : [],
            Supports = [Support.At(new(width, -halfLength), Fix.XY), Support.At(new(0, -halfLength), Fix.Y)],
            Loads = [Load.Normal("top", stressMPa), Load.Normal("base", stressMPa)],
        });
    }

    private static CrackProblem ProblemOf(Body body) => new CalibrationOptions().ProblemOf(body, Material.Steel);

    private static StationMap MapOf(Body body) => new(body, 0.1 * body.ExitMm, 0.8 * body.ExitMm);

    private static MovableBand Movable(Body body, double density) =>
        new(ProblemOf(body), MeshedBand.Of(ProblemOf(body), MapOf(body), density), density);

    private static MeshedBand? Moved(Body from, Body to) => Movable(from, Density).MovedTo(ProblemOf(to), MapOf(to));
}
