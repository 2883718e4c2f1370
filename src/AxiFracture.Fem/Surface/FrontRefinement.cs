namespace AxiFracture.Fem.Surface;

/// <summary>The levels of <see cref="Resolution"/> for a section's meshes and wavenumbers, and for a crack's own shapes.</summary>
internal readonly record struct Levels(int Section, int Shapes)
{
    internal Levels Coarser => new(Section - 1, Shapes - 1);

    /// <summary>The shapes are never the coarser.</summary>
    internal Levels WithFinerSection => new(Section + 1, Math.Max(Shapes, Section + 1));
}

/// <summary>The front of each load, and the levels that gave them.</summary>
internal sealed record RefinedFronts(CrackFront[] Fronts, Levels Levels);

/// <summary>
/// Refines one crack until its fronts are accurate enough. An error always comes from a solution that is a level coarser in
/// everything. Finer shapes cost little beside finer meshes, so they go ahead where they alone fall short.
/// </summary>
/// <param name="solve">Gives the front of each load; null if the levels are too coarse to give any.</param>
/// <param name="errors">Those of this kind of crack.</param>
/// <param name="isAccurate">The test of a front, given the index of its load.</param>
internal sealed class FrontRefinement(Func<Levels, FrontValues[]?> solve, IFrontErrors errors, Func<CrackFront, int, bool> isAccurate)
{
    // Finer meshes are not worth their cost while they make less than this share of the error.
    private const double MinorShare = 0.4;

    // One level of these elements, whose order is at most four, leaves more than this share of an error. Less is a chance agreement.
    private const double FastestFall = 0.25;

    private readonly Dictionary<Levels, FrontValues[]?> solved = [];
    private RefinedFronts? best;

    // With the errors that the meshes alone had before they were last refined.
    private CrackFront[]? ofLastMeshes;

    /// <summary>The first fronts that pass, or else the finest; null if no levels give any.</summary>
    /// <param name="finest">The last levels that are worth their cost.</param>
    /// <param name="finestOfAll">The last level of the section to try while there is no result.</param>
    public RefinedFronts? Run(Levels finest, int finestOfAll)
    {
        Levels? next = new(1, 1);
        while (next is { } levels)
        {
            if (Compared(levels.Coarser, levels) is not { } fronts)
            {
                next = levels.Section < (best is null ? finestOfAll : finest.Section) ? levels.WithFinerSection : null;
                continue;
            }
            best = new(fronts, levels);
            if (AreAccurate(fronts))
                return best;
            next = After(best, finest);
        }
        return best is null ? null : Widened(best);
    }

    private static CrackFront AtLeast(CrackFront front, double share, CrackFront other) =>
        front with { Error = [.. front.Error.Zip(other.Error, (own, ofOther) => Math.Max(own, share * ofOther))] };

    // Null if no finer levels are worth trying.
    private Levels? After(RefinedFronts failed, Levels finest)
    {
        var levels = failed.Levels;
        var ofMeshes = Compared(levels with { Section = levels.Section - 1 }, levels);
        bool areMeshesMinor = ofMeshes is not null && WorstShare(ofMeshes, failed) < MinorShare * WorstShare(failed.Fronts, failed);
        bool mayOneStepDo = ofMeshes is not null && AreAccurate(ofMeshes) && levels.Shapes == levels.Section;
        if ((areMeshesMinor || mayOneStepDo) && levels.Shapes < finest.Shapes)
            return levels with { Shapes = levels.Shapes + 1 };
        if (areMeshesMinor || levels.Section >= finest.Section)
            return null;
        ofLastMeshes = ofMeshes;
        return levels.WithFinerSection;
    }

    private bool AreAccurate(CrackFront[] fronts) => fronts.Select(isAccurate).All(passes => passes);

    // Over the loads that failed.
    private double WorstShare(CrackFront[] fronts, RefinedFronts failed) =>
        fronts.Where((_, load) => !isAccurate(failed.Fronts[load], load)).Max(errors.WorstShare);

    // A front that has not settled wavers from level to level, so that two of them may agree by chance. A third guards against that.
    private RefinedFronts Widened(RefinedFronts last)
    {
        var levels = last.Levels;
        var third = new Levels(Math.Max(0, levels.Section - 2), levels.Shapes - 2);
        if (third.Shapes < 0 || Compared(third, levels) is not { } wider)
            return last;
        return last with { Fronts = [.. last.Fronts.Select((front, load) => isAccurate(front, load) ? front : AtLeast(front, share: 1, wider[load]))] };
    }

    private CrackFront[]? Compared(Levels coarse, Levels fine)
    {
        if (At(coarse) is not { } rough || At(fine) is not { } close)
            return null;
        var fronts = rough.Zip(close, (one, other) => errors.Compare(one, other, fine));
        return [.. ofLastMeshes is null ? fronts : fronts.Zip(ofLastMeshes, (front, last) => AtLeast(front, FastestFall, last))];
    }

    private FrontValues[]? At(Levels levels) => solved.TryGetValue(levels, out var fronts) ? fronts : solved[levels] = Attempt(levels);

    // A finer level may need too many cells, or be lost in round-off. The last result then stands, with its error.
    private FrontValues[]? Attempt(Levels levels)
    {
        try
        {
            return solve(levels);
        }
        catch (ComputationException) when (best is not null)
        {
            return null;
        }
    }
}
