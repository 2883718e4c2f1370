using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// The part of an endless shell that is clear of its crack, and of the strip about √(xL) wide that carries a disturbance along its axis.
/// Its share of the energy fades fast, so its elements may be larger for their distance.
/// </summary>
/// <param name="crack">A box round the crack.</param>
/// <param name="waveMm">The shell's L.</param>
internal sealed class FarField(Box crack, double waveMm)
{
    // Where it begins. Any nearer, and the error of a long crack round the shell grows.
    private const double StartOverCrack = 2, StartOverStrip = 3;

    private const double MostFactor = 3;

    private readonly Point centre = crack.Centre;
    private readonly double nearestMm = StartOverCrack * crack.Diagonal;

    public double Relaxed(double sizeMm, Point p)
    {
        var offset = p - centre;
        double startMm = Math.Max(nearestMm, StartOverStrip * Math.Sqrt(Math.Abs(offset.X) * waveMm));
        return sizeMm * Math.Clamp(Math.Sqrt(Math.Abs(offset.Y) / startMm), 1, MostFactor);
    }
}
