using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Bands of von Mises stress, with their legend.</summary>
internal static class StressPicture
{
    // From light to dark, so that the bands still read when printed in grey.
    private static readonly string[] Colours = ["#fdf8d8", "#f8e9a8", "#f5d27a", "#f3b45a", "#ee9246", "#e26f3c", "#cd4f3e", "#ad3746", "#86284b", "#591e44"];

    public static string Svg(Deformation deformation, string title)
    {
        var (body, mesh, tipDistance) = (deformation.Problem.Body, deformation.Mesh, deformation.TipDistanceMm);
        Point[] crack = [.. deformation.OpenFaces.Right.Select(node => mesh.Nodes[node])];
        var (detail, contours) = (Box.Of(crack).Grown(0.45 * tipDistance), new Contours(mesh, [.. deformation.StressesMPa.Select(stress => stress.VonMises)]));

        // Stress has no bound at the tip, so the last band holds all above the others.
        double step = RoundStep(contours.Quantile(0.97, detail) / (Colours.Length - 1));
        string caption = $"{$"Von Mises stress {deformation.Problem.Formulation.Caption}".TrimEnd()}, with a crack of {Prose.Number(body.LengthAt(tipDistance), 4)} mm and σ = {Prose.Number(body.ReferenceStressMPa)} MPa";
        var drawing = new Drawing(title, caption, body.Boundary.Box, detail, footHeight: 48);
        const double Swatch = 64, Left = (Drawing.Width - 10 * Swatch) / 2;
        for (int band = 0; band < Colours.Length; band++)
        {
            drawing.Path(contours.Above(band == 0 ? -1 : band * step), $"""fill="{Colours[band]}" fill-rule="evenodd" """);
            drawing.Page.Add($"""<rect x="{Left + band * Swatch}" y="{Drawing.Foot}" width="{Swatch}" height="16" fill="{Colours[band]}" stroke="#222" stroke-width="0.5"/>""");
            drawing.Page.Text(new(Left + band * Swatch, Drawing.Foot + 32), Prose.Number(band * step, 4), """text-anchor="middle" """);
        }
        drawing.Page.Text(new(Left + Colours.Length * Swatch - 30, Drawing.Foot + 32), "MPa and above", "");
        drawing.Path([.. Drawing.Loops(body.Boundary)], """fill="none" stroke="#222" stroke-width="1.1" """);
        drawing.Path([crack], """fill="none" stroke="#0072b2" stroke-width="2" """);
        return drawing.Svg();
    }

    private static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return least > 0 ? decade * Array.Find([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10], multiple => decade * multiple * (1 + 1e-9) >= least) : 1;
    }
}
