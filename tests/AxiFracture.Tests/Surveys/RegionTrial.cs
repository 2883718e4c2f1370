using AxiFracture.Fem.Elements;

namespace AxiFracture.Tests.Surveys;

/// <summary>A random section with layers or an inclusion of other stiffness, against virtual extension. One length is close to a border.</summary>
internal static class RegionTrial
{
    public static Trial Of(int seed)
    {
        var draws = new Draws(seed);
        var body = Draws.Valid(Material.Steel, () => draws.Plain.Section with { Regions = RandomRegions.Of(draws, () => RandomRegions.OfOtherStiffness(draws)) });
        double[] lengthsMm = ExtensionOpinion.LengthsMm(body);
        int[] compared = ExtensionOpinion.Compared(draws);
        double[] crossedMm = Array.FindAll(body.CrossingsMm, crossingMm => crossingMm > lengthsMm[0] && crossingMm < lengthsMm[^1]);
        if (crossedMm.Length > 0)
        {
            // From just outside the gap in which there is no K.
            double besideMm = crossedMm[draws.Below(crossedMm.Length)] * (1 + draws.Sign() * draws.Decades(-2.2, -1.2));
            compared = [.. compared, lengthsMm.Length];
            lengthsMm = [.. lengthsMm, besideMm];
        }
        return ExtensionOpinion.Against(body, body, Material.Steel, lengthsMm, compared, $"{draws.Family}, {crossedMm.Length} borders crossed");
    }
}
