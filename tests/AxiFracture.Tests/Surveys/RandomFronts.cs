using System.Security.Cryptography;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Tests.Surveys;

/// <summary>Random surface and buried cracks on the crack lines of <see cref="RandomSections"/>, over the ranges that the manual promises.</summary>
internal static class RandomFronts
{
    // Of the distance from the centre to the nearer end. A life redraws a flaw that is any larger.
    private const double LargestShare = 1 / 1.2;

    // A multiple of the count of families, so that a section that is drawn again stays in its own.
    private const int RedrawStep = 1 << 24;

    public static CrackProblem ProblemOf(Body body)
    {
        var options = new CalibrationOptions();
        return options.ProblemOf(Calibrator.Prepared(body, Material.Steel, options), Material.Steel);
    }

    /// <summary>A surface crack cannot start on a support, so such a section is drawn again.</summary>
    public static Body WithFreeMouth(int seed)
    {
        var body = RandomSections.Body(seed);
        bool isFree = body.Boundary.Edges[body.Boundary.Leaving(body.Mouth)].Fix == Fix.None;
        return isFree ? body : WithFreeMouth(seed + RedrawStep);
    }

    /// <summary>With a/L from 0.005 to 0.9, evenly in its root.</summary>
    public static Ellipse SurfaceCrack(int seed, SurfaceRoom room)
    {
        var random = RandomOf(seed);
        double depthMm = room.LineMm * Math.Pow(double.Lerp(Math.Sqrt(0.005), Math.Sqrt(0.9), random.NextDouble()), 2);
        return Shaped(depthMm, random, room);
    }

    public static CrackSize TwoTips(int seed, SurfaceRoom room) => TwoTips(RandomOf(seed), room);

    public static CrackSize BuriedEllipse(int seed, SurfaceRoom room)
    {
        var random = RandomOf(seed);
        var span = TwoTips(random, room);
        var ellipse = Shaped(span.DepthMm, random, room);
        return new(ellipse.DepthMm, ellipse.HalfLengthMm, span.CentreMm);
    }

    /// <summary>A crack's family and size, in a few words.</summary>
    public static string About(int seed, CrackSize crack, SurfaceRoom room) => FormattableString.Invariant(
        $"{RandomSections.Families[seed % RandomSections.Families.Length]}, centre {crack.CentreMm / room.LineMm:F2} L, a {crack.DepthMm / room.LineMm:F3} L, a/c {crack.AspectRatio:F2}");

    // The first numbers of Random are all but linear in its seed, which would tie a crack's size to its body and to its shape.
    private static Random RandomOf(int seed) => new(BitConverter.ToInt32(SHA256.HashData(BitConverter.GetBytes(seed))));

    private static CrackSize TwoTips(Random random, SurfaceRoom room)
    {
        double centreMm = room.LineMm * double.Lerp(0.1, 0.8, random.NextDouble());
        double halfHeightMm = Math.Min(centreMm, room.LineMm - centreMm) * double.Lerp(0.05, LargestShare, random.NextDouble());
        return new(halfHeightMm, double.PositiveInfinity, centreMm);
    }

    // With a/c from 0.05 to 2, evenly in its logarithm, as far as the girth allows.
    private static Ellipse Shaped(double depthMm, Random random, SurfaceRoom room)
    {
        double aspectRatio = 0.05 * Math.Pow(2 / 0.05, random.NextDouble());
        double halfLengthMm = Math.Min(depthMm / aspectRatio, room.LongestHalfLengthMm);
        return new(Math.Min(depthMm, 2 * halfLengthMm), halfLengthMm);
    }
}
