using AxiFracture.Fem.Contact;

namespace AxiFracture.Tests.Fem;

/// <summary>Hats of unit width, whose weighted gaps are the exact integrals of a given gap.</summary>
public sealed class HiddenOverlapTests
{
    private static readonly LineSpan[] Hats = [new(0, 0.5), .. Enumerable.Range(1, 5).Select(peak => new LineSpan(peak - 0.5, peak + 0.5))];

    // Under a hat that peaks at p, the gap (s − 2.5)² + c has the mean (p − 2.5)² + 1/6 + c, so no hat sees a c above −5/12.
    [Theory]
    [InlineData(-0.4, true)]
    [InlineData(-0.01, true)]
    [InlineData(0.01, false)]
    public void A_low_point_between_two_peaks_is_found_if_it_may_touch(double leastGap, bool mayTouch)
    {
        double[] gaps = [.. Enumerable.Range(0, 6).Select(peak => Math.Pow(peak - 2.5, 2) + 1.0 / 6 + leastGap)];

        Assert.Equal(mayTouch, HiddenOverlap.DipsOf(Hats, gaps) is not null);
    }

    // The gap s + c has ½ (1/3 + c) under the half hat at the mouth, and p + c under the others.
    [Theory]
    [InlineData(-0.3, true)]
    [InlineData(-0.01, true)]
    [InlineData(0.01, false)]
    public void So_is_an_overlap_at_the_edge_of_the_mouth(double gapAtMouth, bool mayTouch)
    {
        double[] gaps = [(1.0 / 3 + gapAtMouth) / 2, .. Enumerable.Range(1, 5).Select(peak => peak + gapAtMouth)];

        Assert.Equal(mayTouch, HiddenOverlap.DipsOf(Hats, gaps) is not null);
    }
}
