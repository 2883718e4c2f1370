using System.Text.Json.Nodes;

namespace AxiFracture.Tests.Promises;

/// <summary>How far a stored number may move, for a run of a given <see cref="StoredRun.Tolerance"/>.</summary>
/// <remarks>
/// In docs/verification.md the true error of Y is at worst about half of the tolerance, so two sound meshes agree
/// within the tolerance itself.
/// </remarks>
internal sealed class Allowance(double tolerance)
{
    /// <summary>
    /// Another processor or library rounds differently, and so ends an adaptive integral or a search elsewhere.
    /// The manual promises those to this much.
    /// </summary>
    public const double RoundOff = 1e-6;

    // A refinement raises the density by 1.5. That makes 2.25 times the unknowns, and a third of the error.
    private const double OneRefinement = 3;

    // A stated error is often the difference of two searches, about a hundredth of either.
    private const double RoundOffOfAnError = 100 * RoundOff;

    /// <summary>The least and the greatest that a number may now be.</summary>
    public (double Least, double Most) For(Hold hold, JsonNode stored)
    {
        double value = (double)stored;
        double size = Math.Abs(value);
        if (hold == Hold.OfTheMesh && tolerance > 0)
            return (value / OneRefinement, value * OneRefinement);

        double margin = hold switch
        {
            Hold.Factor => (tolerance + RoundOff) * LargestLike(stored),
            Hold.Weight => (3 * tolerance + RoundOff) * Math.Max(size, 1),
            Hold.FromK => (3 * tolerance + RoundOff) * size,
            Hold.LifeBound => (6 * tolerance + RoundOff) * size,
            Hold.Angle => double.RadiansToDegrees(2 * tolerance) + RoundOff,
            Hold.Position => (2 * tolerance + RoundOff) * (double)stored.Parent!["a_mm"]!,
            Hold.Residue => tolerance + RoundOff,
            Hold.OfTheMesh => RoundOffOfAnError * size,
            _ => RoundOff * size,
        };
        return (value - margin, value + margin);
    }

    // An error is relative to the size of all the modes, so a mode that is nearly zero is held against the others.
    private static double LargestLike(JsonNode factor)
    {
        var row = factor.Parent!;
        IEnumerable<JsonNode?> rows = row.Parent is JsonArray list ? list : [row];
        string family = FamilyOf(factor.GetPropertyName());
        return rows.SelectMany(other => other!.AsObject())
            .Where(field => FamilyOf(field.Key) == family && field.Value is JsonValue)
            .Max(field => Math.Abs((double)field.Value!));
    }

    // Each Y is for a unit stress, so they are all alike. A K is like the other modes of its own load.
    private static string FamilyOf(string name) => name switch
    {
        ['y', '1' or '2' or '3', ..] => "y",
        ['k', '1' or '2' or '3', .. var load] => $"k{load}",
        _ => name,
    };
}
