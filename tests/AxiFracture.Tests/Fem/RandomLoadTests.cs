using AxiFracture.Tests.Surveys;

namespace AxiFracture.Tests.Fem;

/// <summary>A few seeds of the random cases that the benchmark `survey` takes hundreds of. Each trial says what its second opinion is.</summary>
public sealed class RandomLoadTests
{
    [Theory]
    [InlineData("collapse", 0)]
    [InlineData("collapse", 3070)] // A corner that gives way 13 % below the mechanism that the meshes find.
    [InlineData("collapse", 3140)] // A curved edge that slips under its shear.
    [InlineData("regions", 0)]
    [InlineData("regions", 3)]
    [InlineData("heat", 2)]
    [InlineData("heat", 10)]
    [InlineData("pressure", 0)]
    [InlineData("pressure", 1)]
    [InlineData("pressure", 2)]
    [InlineData("contact", 4)]
    [InlineData("contact", 5)]
    [InlineData("contact", 200005)] // The faces touch only at the edge of the mouth, and the tip is beyond a border.
    [InlineData("contact", 300100)] // The lift settles more slowly than the square of the hats' width.
    [Trait("Category", "Long")]
    public void A_random_case_agrees_with_its_second_opinion(string kind, int seed)
    {
        var trial = TrialKinds.Others.Single(one => one.Name == kind).Run(seed);
        Assert.Null(trial.Refusal);
        Assert.NotEmpty(trial.Ratios);
        Assert.InRange(trial.WorstRatio, 0, 1);
    }
}
