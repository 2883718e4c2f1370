using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Puts labels within a frame of a page, and leaves out any that would cover an earlier one.</summary>
internal sealed class LabelRoom(Svg page, Box frame)
{
    // In pixels, for the page's usual letters.
    private const double HalfHeight = 7, Gap = 3;

    /// <summary>False if there is no room.</summary>
    /// <param name="at">The point that it belongs to, which gets a dot.</param>
    /// <param name="side">The way from there to the label.</param>
    /// <param name="text">What it says.</param>
    /// <param name="style">Its colour or weight.</param>
    public bool TryBeside(Point at, Point side, string text, string style)
    {
        var half = new Point(Lettering.Width(text, page.FontSize) / 2, HalfHeight);
        double toEdge = Math.Max(Math.Abs(side.X), Math.Abs(side.Y));
        var centre = toEdge > 0 ? at + 1 / toEdge * new Point(side.X * (half.X + Gap), side.Y * (half.Y + Gap)) : at;
        var baseline = centre + new Point(0, Svg.HalfLetter);
        string whole = Styles.Halo + Styles.Centred + style;
        if (frame.With(Box.Of([centre - half, centre + half])) != frame || !page.HasRoomFor(baseline, text, whole))
            return false;
        page.Add($"""<circle cx="{at.X:0.#}" cy="{at.Y:0.#}" r="1.6" {style}/>""");
        page.Text(baseline, text, whole);
        return true;
    }
}
