using AxiFracture.Tests.Surveys;

namespace AxiFracture.Tests.Surface;

/// <summary>A few of the random cracks that the benchmark <c>survey</c> takes, each against a far finer solution.</summary>
public class RandomFrontTests
{
    [Theory]
    [InlineData("surface", 5)]
    [InlineData("surface", 23)] // On a cone whose curvature is large beside the crack.
    [InlineData("surface", 1011)] // It ends beside a hole, where two levels of faded shapes agree by chance.
    [InlineData("ellipse", 9)] // Within one cell, where the first two levels err alike.
    [InlineData("ellipse", 60)] // On a cone.
    [InlineData("two-tips", 20)] // On a cone.
    [InlineData("two-tips", 48)] // The first two levels err alike.
    [Trait("Category", "Long")]
    public void The_stated_error_covers_a_finer_solution(string kind, int seed)
    {
        var trial = TrialKinds.Others.Single(one => one.Name == kind).Run(seed);
        Assert.Null(trial.Refusal);
        Assert.NotEmpty(trial.Ratios);
        Assert.InRange(trial.WorstRatio, 0, 1);
    }
}
