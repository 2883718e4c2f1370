using AxiFracture.Fem.Cracks;
using static AxiFracture.Reports.Figures.StressBands;

namespace AxiFracture.Reports.Figures;

/// <summary>Bands of von Mises stress, with their legend.</summary>
internal static class StressPicture
{
    private const double SwatchWidth = 64, LegendHeight = 48, LegendBaseline = Drawing.Foot + 32;
    private const string CrackStyle = """fill="none" stroke="#0072b2" stroke-width="2" """;

    public static string Svg(Deformation deformation, UnitSystem units)
    {
        var boundary = deformation.Problem.Body.Boundary;
        var bands = new StressBands(deformation, units.Stress);
        var drawing = new Drawing("The stress round the crack", $"{Caption(deformation, units)}.", boundary.Box, bands.Detail, LegendHeight);
        for (int band = 0; band < Colours.Length; band++)
        {
            drawing.Path(bands.From(band), $"""fill="{Colours[band]}" fill-rule="evenodd" """);
            DrawSwatch(drawing.Page, band, band * bands.Step);
        }
        drawing.Page.Text(new Point(SwatchLeft(Colours.Length) - 30, LegendBaseline), $"{units.Stress.Symbol} and above", style: "");
        drawing.Path([.. Drawing.Loops(boundary)], Styles.Outline);
        drawing.Path([bands.Crack], CrackStyle);
        return drawing.Svg();
    }

    private static double SwatchLeft(int band) =>
        (Drawing.Width - Colours.Length * SwatchWidth) / 2 + band * SwatchWidth;

    private static void DrawSwatch(Svg page, int band, double from)
    {
        double x = SwatchLeft(band);
        string style = $"fill=\"{Colours[band]}\" stroke=\"#222\" stroke-width=\"0.5\"";
        page.Add($"""<rect x="{x}" y="{Drawing.Foot}" width="{SwatchWidth}" height="16" {style}/>""");
        page.Text(new Point(x, LegendBaseline), Prose.Number(from, 4), Styles.Centred);
    }
}
