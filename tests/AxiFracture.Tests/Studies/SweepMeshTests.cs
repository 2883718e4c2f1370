using System.Text.Json;

namespace AxiFracture.Tests.Studies;

/// <summary>A sweep that is large enough for its rows to share meshes.</summary>
public sealed class SweepMeshTests
{
    private const string Sphere = "[joint]\ntype = 'spherical'\n[calibration]\npoints = 3\nmethod = 'double-node'\n";
    private const string Walls = "'joint.tube_wall' = [20, 21, 22, 23, 24, 25]\n";
    private const string Shells = "'joint.sphere_thickness' = [26, 27, 28, 29, 30, 31, 32, 33]\n";
    private const string Grid = Sphere + "[sweep]\n" + Walls + Shells;

    // Virtual extension, on meshes of the row's own, is the independent method.
    [Theory]
    [InlineData(0, 20, 26)]
    [InlineData(47, 25, 33)]
    public void A_row_on_borrowed_meshes_is_within_its_stated_error(int row, int wall, int shell)
    {
        string[] joint = [$"joint.tube_wall={wall}", $"joint.sphere_thickness={shell}"];
        var swept = Rows(Run.Case("sweep", Grid))[row].GetProperty("result").GetProperty("points").EnumerateArray().ToArray();
        var fine = Run.Case("calibrate", Sphere, [.. joint, "calibration.method=virtual-extension", "calibration.tolerance=1e-4"]).Points;

        Assert.NotEqual(Run.Case("calibrate", Sphere, joint).Points[0].Number("y1"), swept[0].Number("y1"));
        Assert.Equal(3, swept.Length);
        foreach (var (point, exact) in swept.Zip(fine))
        {
            double difference = double.Hypot(point.Number("y1") - exact.Number("y1"), point.Number("y2") - exact.Number("y2"));
            Assert.InRange(difference / double.Hypot(exact.Number("y1"), exact.Number("y2")), 0, point.Number("error"));
            Assert.InRange(point.Number("error"), 0, 1e-3);
        }
    }

    [Fact]
    public void No_row_depends_on_threads_or_shards()
    {
        using var scratch = new Scratch();
        string[] sweep = ["sweep", scratch.Write("case.toml", Grid), "--json"];
        string[] folder = ["--out", scratch.At("out")];
        string whole = Run.Of([.. sweep, "--threads", "1"]).Output;
        foreach (string shard in (string[])["1/3", "2/3", "3/3"])
            Run.Of([.. sweep, .. folder, "--shard", shard]);

        Assert.Equal(whole, Run.Of([.. sweep, "--threads", "3"]).Output);
        Assert.Equal(whole, Run.Of([.. sweep, .. folder, "--merge"]).Output);
    }

    [Fact]
    public void No_row_depends_on_the_order_of_the_rows_or_of_the_keys()
    {
        string turned = Sphere + "[sweep]\n'joint.sphere_thickness' = [33, 32, 31, 30, 29, 28, 27, 26]\n" + Walls;

        Assert.Equal(Curves(Grid), Curves(turned));
    }

    [Fact]
    public void Rows_whose_lender_fails_have_meshes_of_their_own()
    {
        // Of the two rows in the middle of each group, the first by its text lends. Its tolerance is no number.
        var rows = Rows(Run.Case("sweep", Sphere + "[sweep]\n'calibration.tolerance' = [0.001, 'fine']\n'joint.tube_wall' = { from = 20, to = 22, count = 20 }"));

        Assert.All(rows[20..], row => Assert.Contains("calibration.tolerance", row.Text("error")));
        double ownY = Run.Case("calibrate", Sphere, "joint.tube_wall=20").Points[0].Number("y1");
        Assert.Equal(ownY, rows[0].GetProperty("result").GetProperty("points")[0].Number("y1"));
    }

    [Fact]
    public void A_sweep_that_names_its_meshers_meshes_every_row()
    {
        var first = Rows(Run.Case("sweep", Grid + "'calibration.mesher' = ['delaunay']"))[0].GetProperty("result");
        var own = Run.Case("calibrate", Sphere, "joint.tube_wall=20", "joint.sphere_thickness=26");

        Assert.Equal(own.Points[0].Number("y1"), first.GetProperty("points")[0].Number("y1"));
    }

    private static JsonElement[] Rows(Run run) => [.. run.Json.GetProperty("rows").EnumerateArray()];

    private static string[] Curves(string text) =>
        [.. Rows(Run.Case("sweep", text)).Select(row => row.GetProperty("result").GetProperty("points").GetRawText()).Order(StringComparer.Ordinal)];
}
