using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>Meshes a body so that each element has about the same share of a mechanism's dissipation.</summary>
/// <param name="problem">The body.</param>
/// <param name="crack">One of no length stands for no crack.</param>
internal sealed class FlowMesher(CrackProblem problem, CrackShape crack)
{
    /// <summary>An element is asked to shrink by no more than this from one mesh to the next.</summary>
    public const double MostShrinking = 3;

    // That of the body's own sizes, which are meant for K.
    private const double BaseDensity = 0.75;

    private const double Grade = 0.7;

    // The fan at the tip: its sectors on each side, and its radius as a share of the tip's clearance at first, and of the size there later.
    private const int HalfSectors = 6;
    private const double FirstFan = 0.08, FanOverSize = 0.8;

    // Of the ligament, for the first mesh.
    private const int CellsAlongLigament = 5;

    private const int CellsOnPatch = 4;

    // The weight of the rival mechanisms.
    private const double OfRivals = 0.35;

    // The mesher takes a size as the greatest allowed, so its elements come out smaller.
    private const double MeshedOverAsked = 1.15;

    /// <summary>The factor on the density of the parts that do not flow.</summary>
    public double Fineness { get; init; } = 1;

    public Mesh First()
    {
        double cellMm = crack.LigamentMm(problem.Body) / CellsAlongLigament;
        List<SizeSource> sizes = [];
        for (int i = 0; i <= CellsAlongLigament; i++)
            sizes.Add(new(crack.Tip + i * cellMm * crack.Direction, cellMm, Grade));
        return Build(sizes, double.PositiveInfinity);
    }

    /// <summary>For each element, the factor by which it should shrink.</summary>
    /// <param name="mechanism">On the mesh before.</param>
    /// <param name="rivalShares">Those of mechanisms that are nearly as easy.</param>
    /// <param name="count">Of the elements that are to share the dissipation.</param>
    public static double[] Shrinkings(Mechanism mechanism, double[] rivalShares, double count)
    {
        var shrinkings = new double[rivalShares.Length];
        for (int element = 0; element < shrinkings.Length; element++)
            shrinkings[element] = Math.Sqrt(count * double.Lerp(mechanism.Shares[element], rivalShares[element], OfRivals));
        return shrinkings;
    }

    /// <summary>What a spread force needs.</summary>
    public static SizeSource SizeOn(LoadPatch patch) => new(patch.At, patch.WidthMm / CellsOnPatch, Grade);

    /// <param name="mechanism">On the mesh before.</param>
    /// <param name="shrinkings">Of each of its elements. One that may grow much asks for nothing.</param>
    /// <param name="further">Any other sizes that are wanted.</param>
    public Mesh Refined(Mechanism mechanism, double[] shrinkings, List<SizeSource> further)
    {
        List<SizeSource> sizes = [.. further];
        for (int element = 0; element < shrinkings.Length; element++)
        {
            // The side of an equilateral triangle of the same area.
            double sizeMm = Math.Sqrt(4 / Math.Sqrt(3) * mechanism.AreasMm2[element]);
            if (shrinkings[element] > 1 / MostShrinking)
                sizes.Add(new(mechanism.CentreOf(element), MeshedOverAsked * sizeMm / Math.Min(shrinkings[element], MostShrinking), Grade));
        }
        double atTipMm = double.PositiveInfinity;
        foreach (var source in sizes)
            atTipMm = Math.Min(atTipMm, source.SizeMm + source.Grade * source.At.DistanceTo(crack.Tip));
        return Build(sizes, FanOverSize * atTipMm);
    }

    private Mesh Build(List<SizeSource> sizes, double fanMm)
    {
        if (crack.LengthMm == 0)
            return problem.Mesher.BuildWith(patch: null, sizes, Fineness * BaseDensity);
        double radiusMm = Math.Min(fanMm, Math.Min(FirstFan * problem.Body.ClearanceMm(crack.Tip), crack.LastPieceMm / 2));
        var fan = Patch.Rosette(crack.Tip, crack.Direction, [radiusMm], HalfSectors) with { HasSingularTip = false };
        return problem.Mesher.BuildWith(fan, sizes, Fineness * BaseDensity, crack.Bends);
    }
}
