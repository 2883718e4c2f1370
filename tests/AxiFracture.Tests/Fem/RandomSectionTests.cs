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
    [InlineData(141)] // A cantilever 400 times as long as it is thick, cracked near its free end.
    [InlineData(649)] // The same, where round-off once passed a tenth of K.
    [InlineData(641)] // A crack that runs along its wall, under a flap 300 times as long as it is thick.
    [InlineData(122)] // The same, beside an arc.
    [InlineData(100846)] // A flap whose K_II under a shear on the faces passes through zero.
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

    // Tada's edge crack under a moment, which is within 1.5 % of exact values. The shear force adds only K_II.
    [Theory]
    [InlineData("checked")]
    [InlineData("virtual-extension")]
    public void A_crack_near_the_free_end_of_a_very_slender_cantilever_has_the_K_of_its_moment(string method)
    {
        const string Cantilever = """
            [joint]
            type = 'section'
            analysis = 'plane-stress'
            outline = [{ at = [0, 0], edge = 'root' }, { at = [1, 0] }, { at = [1, 800], edge = 'end' }, { at = [0, 800] }]
            crack = { from = [0, 795], direction = 0 }
            supports = [{ edge = 'root', fix = 'xy' }]
            loads = [{ edge = 'end', traction = [1, 0] }]
            """;
        const double BendingMPa = 6 * 5, Half = Math.PI / 4;
        double y = Math.Sqrt(Math.Tan(Half) / Half) * (0.923 + 0.199 * Math.Pow(1 - Math.Sin(Half), 4)) / Math.Cos(Half);

        var point = Run.Case("calibrate", Cantilever, "calibration.lengths=[0.5]", $"calibration.method={method}").Points.Single();
        Near.Relative(BendingMPa * y * Math.Sqrt(Math.PI * 0.5e-3), point.Number("k1_mpa_sqrt_m"), 0.015);
    }
}
