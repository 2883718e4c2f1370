using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Bands of von Mises stress, with their legend.</summary>
internal static class StressPicture
{
    // Stress has no bound at the tip, so the last band holds all above the others, which cover this much of the detail.
    private const double BandedShare = 0.97;

    private const double SwatchWidth = 64, LegendHeight = 48, LegendBaseline = Drawing.Foot + 32;
    private const string CrackStyle = """fill="none" stroke="#0072b2" stroke-width="2" """;

    // From light to dark, so that the bands still read when printed in grey.
    private static readonly string[] Colours =
        ["#fdf8d8", "#f8e9a8", "#f5d27a", "#f3b45a", "#ee9246", "#e26f3c", "#cd4f3e", "#ad3746", "#86284b", "#591e44"];

    private static readonly double[] RoundMultiples = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

    public static string Svg(Deformation deformation, string title)
    {
        var boundary = deformation.Problem.Body.Boundary;
        var mesh = deformation.Mesh;
        Point[] crack = [.. deformation.OpenFaces.Right.Select(node => mesh.Nodes[node])];
        var detail = Box.Of(crack).Grown(Drawing.RoundCrack * deformation.TipDistanceMm);
        var contours = new Contours(mesh, [.. deformation.StressesMPa.Select(stress => stress.VonMises)]);
        double stepMPa = RoundStep(contours.Quantile(BandedShare, detail) / (Colours.Length - 1));

        var drawing = new Drawing(title, Caption(deformation), boundary.Box, detail, LegendHeight);
        for (int band = 0; band < Colours.Length; band++)
        {
            // The first band starts below zero, so that it covers unstressed material too.
            double level = band == 0 ? -1 : band * stepMPa;
            drawing.Path(contours.Above(level), $"""fill="{Colours[band]}" fill-rule="evenodd" """);
            DrawSwatch(drawing.Page, band, band * stepMPa);
        }
        drawing.Page.Text(new Point(SwatchLeft(Colours.Length) - 30, LegendBaseline), "MPa and above", style: "");
        drawing.Path([.. Drawing.Loops(boundary)], Styles.Outline);
        drawing.Path([crack], CrackStyle);
        return drawing.Svg();
    }

    private static string Caption(Deformation deformation)
    {
        var body = deformation.Problem.Body;
        string subject = $"Von Mises stress {deformation.Problem.Formulation.Caption}".TrimEnd();
        return $"{subject}, with a crack of {Prose.Number(body.LengthAt(deformation.TipDistanceMm), 4)} mm "
            + $"and σ = {Prose.Number(body.ReferenceStressMPa)} MPa";
    }

    private static double SwatchLeft(int band) =>
        (Drawing.Width - Colours.Length * SwatchWidth) / 2 + band * SwatchWidth;

    private static void DrawSwatch(Svg page, int band, double fromMPa)
    {
        double x = SwatchLeft(band);
        string style = $"fill=\"{Colours[band]}\" stroke=\"#222\" stroke-width=\"0.5\"";
        page.Add($"""<rect x="{x}" y="{Drawing.Foot}" width="{SwatchWidth}" height="16" {style}/>""");
        page.Text(new Point(x, LegendBaseline), Prose.Number(fromMPa, 4), Styles.Centred);
    }

    private static double RoundStep(double least)
    {
        const double RoundOff = 1e-9;
        if (!(least > 0))
            return 1;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * Array.Find(RoundMultiples, multiple => decade * multiple * (1 + RoundOff) >= least);
    }
}
