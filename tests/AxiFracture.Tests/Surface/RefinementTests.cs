using AxiFracture.Fem.Buried;
using AxiFracture.Fem.Surface;

namespace AxiFracture.Tests.Surface;

/// <summary>The choice of levels, on made-up solutions whose true Y is 1.</summary>
public class RefinementTests
{
    private const double Tolerance = 1e-3;

    [Fact]
    public void A_finer_level_that_fails_leaves_the_last_result_with_its_error()
    {
        var (fronts, levels) = Refined(at => at.Section < 2 ? 0.01 * Math.Pow(0.4, at.Section) : throw new ComputationException("Too many cells."));
        Assert.Equal(1, levels.Section);
        Assert.InRange(fronts[0].Y[0].I - 1, Tolerance, fronts[0].Error[0]);
    }

    [Fact]
    public void An_error_of_the_shapes_alone_costs_no_finer_mesh() =>
        Assert.Equal(new Levels(Section: 1, Shapes: 4), Refined(at => 0.1 * Math.Pow(0.15, at.Shapes)).Levels);

    [Fact]
    public void Two_meshes_that_agree_by_chance_do_not_end_the_refinement()
    {
        double[] errors = [0.012, 0.002, 0.002, 0.0005, 0.0002, 0.0001];
        var front = Refined(at => errors[at.Section]).Fronts[0];
        Assert.InRange(front.Y[0].I - 1, 0, front.Error[0]);
    }

    [Theory]
    [InlineData("[surface]\nhalf_length = 6\n")]
    [InlineData("[buried]\ncentre = 4\nhalf_length = 6\n")]
    public void One_crack_has_the_same_digits_on_any_threads(string crack)
    {
        using var folder = new Scratch();
        string path = folder.Write("one.toml", Thumbnails.Pipe + crack + "[calibration]\nlengths = [2]\n");
        Assert.Equal(FrontOn("1"), FrontOn("3"));

        string FrontOn(string threads) => Run.Of("calibrate", path, "--json", "--threads", threads).Json.GetProperty("front").GetRawText();
    }

    private static RefinedFronts Refined(Func<Levels, double> errorAt)
    {
        var errors = new BuriedErrors(BuriedPoints.OfTwoTips, passesHole: false);
        var refinement = new FrontRefinement(Solve, errors, (front, _) => errors.WorstShare(front) <= Tolerance);
        return refinement.Run(finest: new(5, 5), finestOfAll: 5)!;

        FrontValues[] Solve(Levels levels)
        {
            var y = new Modes(1 + errorAt(levels), 0);
            return [new([y, y], Energy: 1)];
        }
    }
}
