using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>Draws spin and acceleration. They act on the whole body, so each is a sign with its value, in a row above it.</summary>
internal sealed class InertiaMarks(Svg page, UnitSystem units)
{
    // In pixels.
    private const double SignRadius = 9, Barb = 5, ToText = 18, SpinWidth = 270;

    private const double MmPerMetre = 1000, SecondsPerMinute = 60;

    // The sign of a spin is most of a circle, in short chords.
    private const int SpinDegrees = 300, ChordDegrees = 15;

    private const string TextStyle = """fill="#0072b2" """;

    /// <param name="inertia">The loads.</param>
    /// <param name="at">The middle of the first sign.</param>
    public void Draw(Inertia inertia, Point at)
    {
        if (inertia.SpinSquared > 0)
        {
            DrawSpin(inertia, at);
            at += new Point(SpinWidth, 0);
        }
        if (inertia.MmPerSquareSecond != default)
            DrawAcceleration(inertia.MmPerSquareSecond, at);
    }

    private void DrawSpin(Inertia inertia, Point at)
    {
        var degrees = Enumerable.Range(0, SpinDegrees / ChordDegrees + 1).Select(k => -k * ChordDegrees);
        Arrow([.. degrees.Select(angle => at + Point.Polar(SignRadius, angle))]);

        double radiansPerSecond = Math.Sqrt(inertia.SpinSquared);
        double rpm = SecondsPerMinute * radiansPerSecond / Math.Tau;
        string axis = inertia.IsRevolved ? "the axis" : "[0, 0]";
        Label(at, $"spin: {Prose.Number(rpm, 5)} rpm about {axis}");
    }

    private void DrawAcceleration(Point mmPerSquareSecond, Point at)
    {
        // The page's y runs downward.
        var half = SignRadius * new Point(mmPerSquareSecond.X, -mmPerSquareSecond.Y).Unit;
        Arrow([at - half, at + half]);
        Label(at, $"acceleration: {units[Quantity.Acceleration].Text(1 / MmPerMetre * mmPerSquareSecond)}");
    }

    private void Arrow(Point[] shaft)
    {
        var head = shaft[^1];
        var back = Barb * (shaft[^2] - head).Unit;
        var spread = 0.6 * back.Left;
        page.Path([shaft, [head + back + spread, head, head + back - spread]], Styles.Arrow);
    }

    private void Label(Point sign, string text) => page.Text(sign + new Point(ToText, Svg.HalfLetter), text, TextStyle);
}
