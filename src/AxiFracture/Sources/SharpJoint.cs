using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Sources;

/// <summary>A joint that is as sharp as a crack when new, such as a spot weld. It can fail with no crack at all.</summary>
internal sealed class SharpJoint(Connection connection, CrackStresses stresses)
{
    /// <summary>The crack that its life starts from, unless the case gives another.</summary>
    public CrackSize StartingCrack => CrackSize.Of(connection.StartingCrack);

    /// <summary>The edge from which that crack forms.</summary>
    public PointK Edge => PointOf(connection.Modes[0]);

    /// <summary>Its forces and moments at a σ; null if it gives none.</summary>
    public IReadOnlyDictionary<string, double>? ActionsAt(double stressMPa) => connection.Actions?.Invoke(stressMPa);

    /// <summary>Its ways to fail with no crack, as a flaw that has no size.</summary>
    /// <param name="materialOf">Gives the material of a way to fail; or null, to leave that way out.</param>
    public Flaw Flaw(Func<FailureMode, Strength?> materialOf)
    {
        if (stresses.AnyProfile is { } profile)
        {
            throw new InputException(
                profile.Key,
                "acts on a crack's line, and this joint has no crack yet. Give its residual K as residual.k1, or assess a crack.");
        }
        List<Site> found = [];
        foreach (var mode in connection.Modes)
        {
            if (materialOf(mode) is { } material)
                found.Add(new(PointOf(mode), material, mode.NetStressMPa));
        }
        Site[] sites = [.. found];
        return new(_ => sites, ShortestMm: 0, LongestMm: 0);
    }

    private PointK PointOf(FailureMode mode)
    {
        if (mode.K is not { } k)
            return new(mode.Name, _ => default);
        return new(mode.Name, UnderStress) { Steady = new(stresses.ConstantResidualK, 0) };

        Modes UnderStress(double stressMPa)
        {
            var (opening, sliding) = k(stressMPa);
            return new(opening, sliding);
        }
    }
}
