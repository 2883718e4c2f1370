using AxiFracture.Cases;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources;

namespace AxiFracture.Assess;

/// <summary>The static assessment of a case's crack at any size, as a life needs it to find where to end.</summary>
internal sealed class Assessor(CrackSites sites, Diagram diagram, double stressMPa)
{
    /// <summary>False if it knows only the toughness, and tests K alone.</summary>
    public bool ChecksCollapse { get; private init; }

    public Diagram Diagram => diagram;

    private double LoadFactor { get; init; }

    /// <summary>The peak of a life's loading stands in for a load that <c>[assessment]</c> does not give.</summary>
    /// <param name="work">The run.</param>
    /// <param name="source">The crack.</param>
    /// <param name="loading">Its life's loading; null if it has no life.</param>
    /// <param name="checksCollapse">False to need no strengths.</param>
    public static Assessor Of(Workspace work, IKSource source, LoadingTable? loading, bool checksCollapse = true)
    {
        var table = new AssessmentTable(work.Reader, isSharpJoint: source.SharpJoint is not null);
        if (table.Diagram.Criterion == Criterion.Option3)
            throw new InputException(AssessmentTable.CriterionKey, "has a curve for one crack alone, so only `assess` takes it. Use \"option-2\" here.");
        var standIn = table.HasLoad ? null : loading;
        double stressMPa = standIn?.PeakMPa ?? table.StressMPa(source);
        var sharesOf = table.SharesOf;
        if (sharesOf is null && standIn is { UsesCases: true })
            sharesOf = cases => new LoadShares(standIn.PeakShares(cases));
        var materials = new TipMaterials(source, table.Celsius, region => checksCollapse ? table.MaterialOf(table.Zone, region) : table.KnownStrength(region));
        work.Warn(materials.Cautions);
        var sites = new CrackSites(source, table, materials, KRequest.Under([stressMPa], sharesOf));
        return new(sites, table.Diagram, stressMPa) { ChecksCollapse = checksCollapse, LoadFactor = work.Reader.Safety.Load };
    }

    public double StressMPa => stressMPa;

    /// <summary>False if the source of K states no error.</summary>
    public bool KnowsError(CrackSize crack) => !double.IsNaN(sites.At(crack)[0].Error);

    /// <summary>The critical depth nearest to one, above it or below, at the source's own shape.</summary>
    public Bounded CriticalDepthNear(double depthMm) =>
        new Margin(sites.Flaw, Math.Min(depthMm, sites.Range.LongestMm), Accepts).LimitMm;

    public bool Accepts(CrackSize crack) => Array.TrueForAll(sites.At(crack), Accepts);

    /// <summary>The same with K raised by its error.</summary>
    public bool AcceptsAtWorst(CrackSize crack) => Array.TrueForAll(sites.At(crack), site => Accepts(site.Shifted(1)));

    /// <summary>The first depth, from one on, that is not acceptable; infinite if the range of K ends first.</summary>
    /// <param name="initialMm">The depth to start from.</param>
    /// <param name="key">Where to lay one that is out of range.</param>
    public double CriticalDepthMm(double initialMm, string key)
    {
        initialMm = sites.Range.Check(initialMm, key);
        var flaw = sites.Flaw;
        if (!Array.TrueForAll(flaw.SitesAt(initialMm), Accepts))
            return initialMm;
        return flaw.Limit(initialMm, Accepts) ?? double.PositiveInfinity;
    }

    /// <summary>A crack's way across the diagram. At each size, the site with the greatest K_r stands for it.</summary>
    public DiagramView ViewThrough(IReadOnlyList<CrackSize> sizes)
    {
        Point[] track = [.. sizes.Select(size => sites.At(size).Select(PlaceOf).MaxBy(place => place.Y))];
        var material = sites.At(sizes[^1])[0].Material;
        return new(diagram.Outline(material), diagram.UnitMPa(material), track[^1]) { FlawName = "The final crack", SizeTrack = track };
    }

    private Point PlaceOf(Site site)
    {
        var place = diagram.Place(site, stressMPa);
        return new(place.Lr, place.Kr);
    }

    private bool Accepts(Site site) => Accepts(site, factor: 1);

    private bool Accepts(Site site, double factor) => ChecksCollapse
        ? diagram.Accepts(site, factor * stressMPa, LoadFactor)
        : (site.PrimaryK(factor * stressMPa) + site.ResidualK).I < site.Material.Toughness;
}
