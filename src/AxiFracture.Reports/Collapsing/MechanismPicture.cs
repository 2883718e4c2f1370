using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Plasticity;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Collapsing;

/// <summary>Where a body flows at collapse. What is left white moves as a rigid block.</summary>
internal static class MechanismPicture
{
    // From light to dark, each with the share of the dissipation that it and the darker ones hold.
    private static readonly (string Colour, double Share)[] Bands = [("#f8e9a8", 0.98), ("#f3b45a", 0.9), ("#e26f3c", 0.7), ("#ad3746", 0.45), ("#591e44", 0.2)];

    private const string CrackStyle = """fill="none" stroke="#0072b2" stroke-width="2" """;

    public static string Svg(Body body, Mechanism mechanism, double lengthMm, DisplayUnit length)
    {
        var mesh = mechanism.Mesh;
        int[] fastestFirst = [.. Enumerable.Range(0, mesh.ElementCount).OrderByDescending(element => mechanism.Shares[element] / mechanism.AreasMm2[element])];
        var flowing = Box.Of([.. Holding(Bands[1].Share).Select(mechanism.CentreOf)]);
        string caption = "Darker parts flow faster, and white ones are rigid.";
        var drawing = new Drawing($"The mechanism of collapse at a = {length.Text(lengthMm, 4)}", caption, body.Boundary.Box, flowing.Grown(0.15 * flowing.Diagonal));
        foreach (var (colour, share) in Bands)
            drawing.Path([.. Holding(share).Select(Corners)], $"""fill="{colour}" stroke="{colour}" stroke-width="0.4" """);
        drawing.Path([.. Drawing.Loops(body.Boundary)], Styles.Outline);
        drawing.Path([[.. mesh.RightFace.Select(node => mesh.Nodes[node])]], CrackStyle);
        return drawing.Svg();

        Point[] Corners(int element) => [.. mesh.Element(element)[..3].ToArray().Select(node => mesh.Nodes[node])];

        IEnumerable<int> Holding(double share)
        {
            double sum = 0;
            return [.. fastestFirst.TakeWhile(element => (sum += mechanism.Shares[element]) - mechanism.Shares[element] < share)];
        }
    }
}
