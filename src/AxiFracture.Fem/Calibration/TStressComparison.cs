using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Calibration;

/// <summary>
/// The T-stress of a band, moved so that it passes through that of some rosettes. Its error comes from what it missed them by.
/// Each share is of K/√(πa) + |T|.
/// </summary>
internal sealed class TStressComparison
{
    // What two meshes may share by chance, and what a rosette alone may be out by.
    private const double Hidden = 3e-4, OfRosette = 9e-4;

    // The share of what the band missed at two rosettes that may be left between them.
    private const double LeftBetweenRosettes = 0.5;

    // A further rosette goes between two where the band misses either by more than this, up to so many times.
    private const double MostMiss = 1.5e-3;
    private const int MostHalvings = 2;

    private readonly DoubleNodeAdvance band;
    private readonly Func<double, double> curve;
    private readonly double[] rosettesMm, stressesMPa, misses;

    private TStressComparison(DoubleNodeAdvance band, double[] rosettesMm, double[] stressesMPa)
    {
        this.band = band;
        this.rosettesMm = rosettesMm;
        this.stressesMPa = stressesMPa;
        curve = band.TStress!.Through(rosettesMm, stressesMPa);
        misses = new double[rosettesMm.Length];
        for (int i = 0; i < misses.Length; i++)
            misses[i] = ScaleMPa(rosettesMm[i], stressesMPa[i]) is > 0 and var scale ? (stressesMPa[i] - band.TStress.At(rosettesMm[i])) / scale : 0;
    }

    /// <param name="band">With its T.</param>
    /// <param name="rosettesMm">Their tips' distances from the mouth, rising.</param>
    /// <param name="stressesMPa">T of each.</param>
    /// <param name="solve">Gives that of further ones.</param>
    public static TStressComparison Of(DoubleNodeAdvance band, double[] rosettesMm, double[] stressesMPa, Func<double[], double[]> solve)
    {
        var found = new TStressComparison(band, rosettesMm, stressesMPa);
        for (int halving = 0; halving < MostHalvings && found.Between() is { Length: > 0 } furtherMm; halving++)
        {
            double[] distancesMm = [.. found.rosettesMm, .. furtherMm], values = [.. found.stressesMPa, .. solve(furtherMm)];
            Array.Sort(distancesMm, values);
            found = new(band, distancesMm, values);
        }
        return found;
    }

    /// <summary>That of one crack, from its rosette and the coarser one before it.</summary>
    public static (double MPa, double ErrorMPa) Of(VirtualExtension solved)
    {
        double t = solved.TStressMPa();
        double scaleMPa = Math.Abs(t) + solved.K.Size / Math.Sqrt(Math.PI * solved.TipDistanceMm);
        return (t, Math.Abs(t - solved.Coarser!.TStressMPa()) + Hidden * scaleMPa);
    }

    public (double MPa, double ErrorMPa) At(double distanceMm)
    {
        int next = 0;
        while (next < rosettesMm.Length - 1 && (next == 0 || rosettesMm[next] < distanceMm))
            next++;
        double t = curve(distanceMm);
        double share = OfRosette + LeftBetweenRosettes * WorstMissBefore(next);
        return (t, share * ScaleMPa(distanceMm, t) + band.TStress!.ErrorBetweenStations(distanceMm));
    }

    private double[] Between()
    {
        List<double> middles = [];
        for (int i = 1; i < misses.Length; i++)
        {
            if (WorstMissBefore(i) > MostMiss)
                middles.Add(band.TStress!.Midway(rosettesMm[i - 1], rosettesMm[i]));
        }
        return [.. middles];
    }

    private double WorstMissBefore(int rosette) => Math.Max(Math.Abs(misses[Math.Max(0, rosette - 1)]), Math.Abs(misses[rosette]));

    private double ScaleMPa(double distanceMm, double t) => band.Curve.At(distanceMm).Size / Math.Sqrt(Math.PI * distanceMm) + Math.Abs(t);
}
