using AxiFracture.Fem.Cracks;

namespace AxiFracture.Fem.Surface;

/// <summary>All that the cracks of one span of depths share at one level of resolution.</summary>
internal sealed record SectionModel
{
    // A wave dies away as e^(−k d), there and back, so at level 0 it feels no boundary beyond this k d.
    private const double Decays = 4;

    // Of the line. Finer elements would be lost in round-off.
    private const double LeastFirstShare = 1e-8;

    private readonly Lazy<ClosingStress[]> closing;

    // At each station, the distance to the nearest boundary.
    private readonly double[] clearancesMm;

    public SectionModel(CrackProblem problem, SurfaceRoom room, DepthSpan span, Resolution resolution)
    {
        Problem = problem;
        Resolution = resolution;
        Sweep = Sweep.Of(problem.Body);
        double firstMm = Math.Max(span.LeastShare * resolution.FirstStationShare, LeastFirstShare) * room.LineMm;
        Line = new(problem.Body, room.LineMm, firstMm, span.MostShare * room.LineMm, resolution);
        Effect = new(problem, Line, resolution);
        closing = new(() => ClosingStress.Of(problem, Line, resolution.Density));
        clearancesMm = Array.ConvertAll(Line.Stations, s => problem.Body.ClearanceMm(problem.Body.TipAt(s)));
    }

    public CrackProblem Problem { get; }

    /// <summary>That of a crack's own shapes and quadratures. It may be set finer than that of the meshes.</summary>
    public Resolution Resolution { get; init; }

    /// <summary>True for a buried ellipse that passes a boundary too closely for its shapes, which then need a <see cref="HoleFilter"/>.</summary>
    public bool PassesHole { get; init; }

    public Sweep Sweep { get; }

    public CrackLine Line { get; }

    public BoundaryEffect Effect { get; }

    public ShapeTables Shapes => ShapeTables.Of(Resolution);

    /// <summary>Where the body stands in for one of several materials, the uncracked stress of that one, for each load case.</summary>
    public Lazy<Ligament[]>? TrueStresses { get; init; }

    /// <summary>The stress of one load case across the uncracked line, without any load on the faces.</summary>
    public FaceStressField UncrackedStress(int loadCase)
    {
        if (TrueStresses?.Value[loadCase] is not { } known)
            return new(closing.Value[loadCase].At, []);
        var (own, opposite) = (known.Stress, (known.Opposite ?? known).Stress);
        return new(s => new(0.5 * (own.At(s) + opposite.At(s)), 0.5 * (own.At(s) - opposite.At(s))), own.KnotsMm);
    }

    /// <summary>The last cell of a crack in which a wave still feels a boundary.</summary>
    public int LastCellFeeling(double k, double depthMm)
    {
        double decays = Decays * Resolution.Thoroughness;
        int cell = Math.Min(Line.CellAt(depthMm) + LineSplines.Window / 2, Line.Splines.Count - 1);
        while (cell > 0 && k * clearancesMm[cell] / Sweep.Stretch(Line.Stations[cell]) > decays)
            cell--;
        return cell + 1;
    }
}
