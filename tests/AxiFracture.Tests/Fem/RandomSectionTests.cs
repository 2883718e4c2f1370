using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Tests.Surveys;

namespace AxiFracture.Tests.Fem;

public class RandomSectionTests
{
    private const int HolesByThePath = 3;

    // The benchmark `survey` takes thousands. Here are the first twelve of each family, but only the first six with
    // holes by the path, which are the slowest.
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, 48).Where(seed => seed % RandomSections.Families.Length != HolesByThePath || seed < 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(53)] // A slender arch, whose tip turns far more than it strains.
    [InlineData(61)] // The same, at its free end.
    [InlineData(71)] // A thin wall between the crack and a hole that it has passed.
    [InlineData(494)] // A crack in a corner that no load reaches.
    [Trait("Category", "Long")]
    public void On_a_random_section_the_two_methods_agree_within_their_stated_errors(int seed)
    {
        var trial = SectionTrial.Of(seed);
        Assert.Null(trial.Refusal);
        Assert.InRange(trial.WorstRatio, 0, 1);
        Assert.Equal(2, trial.Ratios.Length);
    }

    // Seed 8's crack runs into a lobe that carries no load, so K falls ten thousandfold, while the lobe turns with the
    // rest. The values are of the graded-mesh solver of docs/reference-values.md.
    [Fact]
    public void Where_K_fades_away_the_stated_error_still_covers_an_independent_solver()
    {
        Modes[] expected =
        [
            new(-9.15150e-2, 7.3918e-3),
            new(-6.72719e-2, 3.05764e-2),
            new(-1.27424e-2, 1.30418e-2),
            new(-1.94815e-3, 2.88118e-3),
            new(-4.5440e-4, 7.6044e-4),
            new(-8.0260e-5, 2.55816e-4),
            new(1.04117e-5, 6.36670e-5),
            new(8.5216e-6, 4.7155e-6),
        ];
        var body = RandomSections.Body(8);
        double[] lengths = [.. expected.Select((_, i) => (i + 1) / 10.0 * body.ExitMm)];
        var points = Calibrator.Calibrate(body, Material.Steel, lengths, new()).Points;
        Assert.All(points, (point, i) => Assert.InRange((point.Y - expected[i]).Size / point.Y.Size, 0, point.Error));
    }

    [Fact]
    public void A_crack_that_grazes_the_surface_is_declined_with_a_mend() =>
        Assert.Contains("Ask for a shorter range", SectionTrial.Of(122).Refusal);
}
