using System.Globalization;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Tests.Formats;

public class MeshOutputTests
{
    [Fact]
    public void Triangle_s_midside_nodes_lie_opposite_their_corners()
    {
        using var scratch = new Scratch();
        var result = Run.Of("mesh", scratch.Write("plate.toml", "[joint]\ntype = 'edge-crack-plate'\n[mesh]\ncrack = 50"), "--json", "--out", scratch.Folder).Json;
        Near.Relative(2.8246, result.Number("y1"), result.Number("error")); // Kaya and Erdogan (1987).
        Point[] nodes = [.. Rows(scratch.At("plate-mesh.node")).Select(row => new Point(row[1], row[2]))];
        Point[][] elements = [.. Rows(scratch.At("plate-mesh.ele")).Select(row => row[1..].Select(node => nodes[(int)node - 1]).ToArray())];
        Assert.All(elements, p => Assert.All([0, 1, 2], k => Assert.Equal(0, (p[(k + 2) % 3] - p[(k + 1) % 3]).Unit.Cross(p[3 + k] - p[(k + 1) % 3]), 1e-9)));
        Near.Relative(100 * 500, elements.Sum(p => (p[1] - p[0]).Cross(p[2] - p[0]) / 2), 1e-9);
    }

    [Fact]
    public void A_contour_of_a_linear_field_encloses_the_exact_area()
    {
        using var scratch = new Scratch();
        var body = BodyBuilder.Build(new(Analysis.PlaneStress, [new(0, 0, "base"), new(10, 0), new(10, 20, "end"), new(0, 20)], new(new(0, 10), 0)) { Supports = [Support.Along("base", Fix.XY)], Loads = [Load.Normal("end", 1)] });
        var solved = Calibrator.SolveOne(body, Material.Steel, 4, new()).Solved;
        var loops = new Contours(solved.Mesh, [.. solved.Mesh.Nodes.Select(node => node.X)]).Above(2.5);
        Near.Relative(7.5 * 20, loops.Sum(loop => loop.Select((p, i) => p.Cross(loop[(i + 1) % loop.Length]) / 2).Sum()), 1e-9);
        Assert.All(solved.StressesMPa, stress => Assert.Equal(0, stress.ZZ));
    }

    private static IEnumerable<double[]> Rows(string path) => File.ReadLines(path).Skip(1).Select(line => line.Split(' ').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray());
}
