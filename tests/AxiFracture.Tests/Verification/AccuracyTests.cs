using Xunit.Abstractions;

namespace AxiFracture.Tests.Verification;

/// <summary>The whole tool against <see cref="References"/>. With a detailed logger it prints the table of docs/verification.md.</summary>
public class AccuracyTests(ITestOutputHelper log)
{
    [Theory]
    [InlineData("double-node")]
    [InlineData("virtual-extension")]
    [InlineData("checked")]
    public void Each_method_is_within_a_thousandth_and_its_error_estimate_holds(string method)
    {
        var results = References.All.SelectMany(reference => Compare(reference, $"calibration.method={method}")).ToList();
        foreach (var group in results.GroupBy(result => result.Reference.Group))
            log.WriteLine(Invariant($"{method} | {group.Key} | {group.Count()} points | worst {100 * group.Max(result => result.Error):F3} % | estimate holds at {group.Count(result => result.Error <= result.Estimate)}"));
        Assert.All(results, result => Assert.True(result.Error <= 1e-3 && result.Estimate <= 1e-3, $"{result.Reference.Name}: {result.Error}, estimated {result.Estimate}"));
        Assert.InRange(results.Count(result => result.Error <= result.Estimate), 0.95 * results.Count, results.Count);
    }

    [Theory]
    [InlineData("double-node")]
    [InlineData("virtual-extension")]
    [InlineData("checked")]
    public void A_tolerance_of_1e_4_is_reached_on_the_edge_crack(string method)
    {
        var results = Compare(References.All.Single(reference => reference.Name == "edge, tension"), $"calibration.method={method}", "calibration.tolerance=1e-4").ToList();
        log.WriteLine(Invariant($"{method} at 1e-4 | worst {100 * results.Max(result => result.Error):F4} %"));
        Assert.All(results, result => Assert.InRange(Math.Max(result.Error, result.Estimate), 0, 1e-4));
    }

    // The error is what lies beyond the reference's last digit, relative to the size of Y.
    private static IEnumerable<(Reference Reference, double Error, double Estimate)> Compare(Reference reference, params string[] settings) =>
        Run.Case("calibrate", reference.Case, [.. settings, $"calibration.lengths={Near.List(reference.Points.Select(point => point.LengthMm))}"]).Points
            .Zip(reference.Points, (ours, theirs) => (
                reference,
                Math.Max(0, double.Hypot(ours.Number("y1") - theirs.Y1, ours.Number("y2") - theirs.Y2) - theirs.Uncertainty) / double.Hypot(theirs.Y1, theirs.Y2),
                ours.Number("error")));
}
