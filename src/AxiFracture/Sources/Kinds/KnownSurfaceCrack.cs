using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources.Kinds;

/// <summary>A surface crack whose K is a published fit.</summary>
internal sealed class KnownSurfaceCrack(
    SurfaceSolution solution, Connection? connection, Joint joint, CrackStresses stresses, SurfaceTable shape, Workspace work)
    : SurfaceCrack(joint, stresses, shape, work)
{
    public override CrackRange Range { get; } = new(solution.ThicknessMm, 0, solution.ThicknessMm, IncludesEnds: false);

    public override CrackRange RangeAtShape => CrackRange.Of(Shape.Curve(solution));

    public override SharpJoint? SharpJoint => connection is null ? null : new(connection, Stresses);

    public override IReadOnlyList<SurfaceRange> FitRanges => solution.FitRanges;

    protected override IEnumerable<string> OwnNotes => [.. ConnectionNotes, .. SiteNotes];

    protected override double? OwnStressMPaPerNewton => solution.StressMPaPerNewton;

    private IEnumerable<string> ConnectionNotes => connection is { Note: { Length: > 0 } note } ? [note] : [];

    // Messages and the names of fields are those of a crack in a face, which is this one turned by a right angle.
    private IEnumerable<string> SiteNotes => solution.Site == CrackSite.HoleBore
        ? ["a is half the crack's length along the bore, and c is its reach from the bore. Here \"deep\" means a, and \"surface\" the end of c."]
        : [];

    public override Portrait PortraitOf(CrackSize crack) => base.PortraitOf(crack) with { Surface = solution };

    public override IReadOnlyList<NextStage> NextStages(bool goesThrough)
    {
        if (!goesThrough)
            return [];
        if (solution is not { PlateWidthMm: { } widthMm, Site: CrackSite.Face, Collapse: not null, Connection: null })
            throw BrokenWall.Refusal("this joint's formula is not that of a crack in the face of a plate");
        return [WallCrack.After(this, solution.ThicknessMm, new(solution.ThicknessMm) { WidthMm = widthMm }, WallLoads, Work)];
    }

    protected override OwnSurface Solution(double firstMm, double lastMm) => new(solution);

    // A connection turns as it is loaded, so its wall's stress is not in proportion to σ.
    protected override LoadShares OwnLoad(IReadOnlyList<StressCycle> cycles) =>
        connection is null ? LoadShares.Own : LoadShares.Secant(connection.Wall, cycles);

    private WallLoads WallLoads()
    {
        var applied = Stresses.AppliedWall(solution.ThicknessMm, MouthMm, StartsAtBore);
        return new(solution.Cases.Keys, OfMix, Stresses.ResidualWall(solution.ThicknessMm, MouthMm, StartsAtBore));

        LigamentStress OfMix(IReadOnlyDictionary<string, double>? mix) => LigamentStress.Nominal(
            (mix is null ? applied : null)
            ?? NominalWall(solution.Collapse, new(mix))
            ?? throw BrokenWall.Refusal("this mix has load cases other than membrane and bending"));
    }
}
