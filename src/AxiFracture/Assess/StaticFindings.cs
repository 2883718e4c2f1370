using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Results;

namespace AxiFracture.Assess;

/// <summary>A flaw on the failure assessment diagram.</summary>
/// <param name="SizeMm">NaN for a joint with no crack.</param>
/// <param name="StressMPa">The primary load.</param>
/// <param name="Lr">How near it is to collapse.</param>
/// <param name="Kr">How near it is to fracture.</param>
/// <param name="KrLimit">What the curve allows at that L_r.</param>
internal sealed record AssessedPoint(double SizeMm, double StressMPa, Uncertain Lr, Uncertain Kr, Uncertain KrLimit)
{
    public Point OnDiagram => new(Lr.Value, Kr.Value);

    public Fields ToFields() => new()
    {
        ["a_mm"] = Uncertain.Exact(SizeMm),
        ["stress_mpa"] = Uncertain.Exact(StressMPa),
        ["lr"] = Lr,
        ["kr"] = Kr,
        ["kr_limit"] = KrLimit,
    };
}

/// <summary>One way in which a joint with no crack fails, and the σ at which it does.</summary>
internal sealed record WayToFail(string Name, Uncertain StressMPa);

/// <summary>Where a flaw lies on its diagram, and how it moves there with its load and its size.</summary>
internal sealed class StaticFindings
{
    private const int TrackSteps = 40;

    private readonly Diagram diagram;
    private readonly double lrError;

    public StaticFindings(PosedFlaw posed, Margin margin)
    {
        diagram = posed.Diagram;
        lrError = posed.Reference?.ErrorOf(posed.Source.SizeAt(posed.SizeMm)) ?? 0;
        Margin = margin;
        var site = margin.Governing;
        Point = Place(site, posed.SizeMm, posed.StressMPa);
        Terms = KrTerms.Of(diagram, site, posed.StressMPa);
        Toughness = site.Material.Toughness;
        K = new(GreatestK(site, posed.StressMPa), Change(site, shifted => GreatestK(shifted, posed.StressMPa)));
        ReferenceStressMPa = Uncertain.Relative(site.ReferenceMPa(posed.StressMPa), lrError);
        UnitMPa = diagram.UnitMPa(site.Material);
        MostLr = diagram.MostLr(site.Material);
        Eta = diagram.Eta(site.Material);
        Curve = diagram.Outline(site.Material);
        Contact = site.ShutAt is { } shutAt
            ? new(posed.Source.FromMouth(posed.Source.SizeAt(posed.SizeMm)), [new("shut", "under the assessed load", shutAt(posed.StressMPa))])
            : null;
        OverTime = site.Moment is null ? [] : [.. posed.OverTime(site).Select(moment => AtMoment(moment, posed))];
        LoadTrack = ByLoad(posed);
        SizeTrack = posed.HasSize ? BySize(posed) : [];
        WaysToFail = posed.HasSize ? [] : WaysOf(margin, posed.StressMPa / posed.Safety.Load);
    }

    public Diagram Diagram => diagram;

    public Margin Margin { get; }

    /// <summary>Of the governing site, as are all the values here.</summary>
    public AssessedPoint Point { get; }

    public KrTerms Terms { get; }

    /// <summary>In MPa√m, with any safety factor; infinite where there is no K.</summary>
    public double Toughness { get; }

    /// <summary>In MPa√m, with the residual K.</summary>
    public Uncertain K { get; }

    public Uncertain ReferenceStressMPa { get; }

    /// <summary>The reference stress at which L_r is 1.</summary>
    public double UnitMPa { get; }

    /// <summary>The curve's cut-off.</summary>
    public double MostLr { get; }

    public double Eta { get; }

    /// <summary>The curve between acceptable and not: K_r against L_r.</summary>
    public IReadOnlyList<Point> Curve { get; }

    /// <summary>From no load to the limit, or to the load itself if that is beyond it.</summary>
    public IReadOnlyList<AssessedPoint> LoadTrack { get; }

    /// <summary>Between the flaw and the critical one; none with no crack.</summary>
    public IReadOnlyList<AssessedPoint> SizeTrack { get; }

    /// <summary>None for a crack.</summary>
    public IReadOnlyList<WayToFail> WaysToFail { get; }

    /// <summary>Where the faces touch; null unless they may.</summary>
    public FaceContact? Contact { get; }

    /// <summary>The governing point at every moment of a thermal stress; none if there is no heat.</summary>
    public IReadOnlyList<AssessedMoment> OverTime { get; }

    /// <summary>The worst of those.</summary>
    public AssessedMoment? WorstMoment => OverTime.FirstOrDefault(one => one.Moment.Seconds == Margin.Governing.Moment!.Seconds);

    public DiagramView View => new(Curve, UnitMPa, Point.OnDiagram)
    {
        LoadTrack = [.. LoadTrack.Select(point => point.OnDiagram)],
        SizeTrack = [.. SizeTrack.Select(point => point.OnDiagram)],
    };

    /// <summary>What one error of a site's K does to a value; NaN if that error is unknown.</summary>
    public static double Change(Site site, Func<Site, double> value) =>
        double.IsNaN(site.Error) ? double.NaN : Math.Abs(value(site.Shifted(1)) - value(site));

    private static double GreatestK(Site site, double stressMPa) =>
        TipCriteria.GreatestNormal(site.PrimaryK(stressMPa) + site.ResidualK);

    private static List<WayToFail> WaysOf(Margin margin, double stressMPa) =>
        [.. margin.Reserves.Select(entry => WayOf(entry.Site, entry.Factor * stressMPa))];

    private static WayToFail WayOf(Site site, double stressMPa) =>
        new(site.Name, Uncertain.Relative(stressMPa, site.Error));

    private static IEnumerable<double> Shares() =>
        Enumerable.Range(0, TrackSteps + 1).Select(step => (double)step / TrackSteps);

    private AssessedPoint Place(Site site, double sizeMm, double stressMPa)
    {
        var point = diagram.Place(site, stressMPa);
        double krError = Change(site, shifted => diagram.Place(shifted, stressMPa).Kr);
        double shiftedLr = point.Lr * (1 + lrError);
        double limitError = lrError == 0 ? 0 : Math.Abs(diagram.Curve(shiftedLr, site.Material) - point.KrLimit);
        return new AssessedPoint(
            sizeMm,
            stressMPa,
            Lr: Uncertain.Relative(point.Lr, lrError),
            Kr: new Uncertain(point.Kr, krError),
            KrLimit: new Uncertain(point.KrLimit, limitError));
    }

    private AssessedMoment AtMoment(Site site, PosedFlaw posed)
    {
        var k = new Uncertain(GreatestK(site, posed.StressMPa), Change(site, shifted => GreatestK(shifted, posed.StressMPa)));
        return new(site.Moment!, k, site.Material.Toughness, Place(site, posed.SizeMm, posed.StressMPa));
    }

    private List<AssessedPoint> ByLoad(PosedFlaw posed)
    {
        double reserve = Margin.Reserve.Value;
        double lastFactor = double.IsFinite(reserve) ? Math.Max(1, reserve) : 1;
        return [.. Shares().Select(share => Place(Margin.Governing, posed.SizeMm, share * lastFactor * posed.StressMPa))];
    }

    // At each size, the site with the greatest K_r stands for the flaw.
    private List<AssessedPoint> BySize(PosedFlaw posed)
    {
        double rangeEndMm = Margin.Holds ? posed.Flaw.LongestMm : posed.Flaw.ShortestMm;
        double endMm = Margin.LimitMm.Value > 0 ? Margin.LimitMm.Value : rangeEndMm;
        List<AssessedPoint> track = [];
        foreach (double sizeMm in Shares().Select(share => double.Lerp(posed.SizeMm, endMm, share)).Order())
        {
            var worst = posed.Flaw.SitesAt(sizeMm).MaxBy(site => diagram.Place(site, posed.StressMPa).Kr)!;
            track.Add(Place(worst, sizeMm, posed.StressMPa));
        }
        return track;
    }
}
