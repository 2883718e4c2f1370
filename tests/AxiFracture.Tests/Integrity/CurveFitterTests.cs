using System.Text.Json;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Tests.Integrity;

public class CurveFitterTests
{
    private static readonly double[] X = [.. Enumerable.Range(0, 301).Select(i => 0.15 + 0.65 * i / 300)];

    [Fact]
    public void Half_integer_powers_recover_eq_4_of_Knesl_from_its_own_values()
    {
        var paper = new PowerSeries([0.5, 1.5, 2.5], [8.178, -14.80, 11.13]);
        Assert.Equal(paper.Coefficients, CurveFitter.Fit(X, Array.ConvertAll(X, paper.At), new(paper.Powers, 0, 1e-3)).Series.Coefficients);
    }

    [Fact]
    public void The_fewest_terms_are_found_and_the_ligament_factor_is_kept_apart()
    {
        var exact = new PowerSeries([0, 1, 2], [1.1, -2.5, 4], -1.5);
        var fit = CurveFitter.Fit(X, Array.ConvertAll(X, exact.At), new(null, -1.5, 1e-5));
        Assert.Equal(exact.Powers, fit.Series.Powers);
        Assert.Equal(exact.Coefficients, fit.Series.Coefficients);
    }

    [Fact]
    public void The_worst_error_is_levelled_to_within_five_per_cent_of_Chebyshev()
    {
        // The best line through t² on [−1, 1] misses by ½ (Chebyshev); the curve crosses zero, so errors are relative to its peak of ¾.
        var fit = CurveFitter.Fit(X, Array.ConvertAll(X, x => Math.Pow((x - 0.475) / 0.325, 2) - 0.25), new([0, 1], 0, 1e-3));
        Assert.True(fit.IsRelativeToPeak);
        Assert.InRange(fit.MaxError, 0.5 / 0.75, 1.05 * 0.5 / 0.75);
    }

    [Theory]
    [InlineData("spherical", "fit.powers=[0.5, 1.5, 2.5]")]
    [InlineData("spherical", "fit.tolerance=1e-3")]
    [InlineData("edge-crack-plate", "calibration.range=[0.01, 0.9]")]
    [InlineData("edge-crack-plate", "fit.ligament_power=-1.5")]
    public void The_stated_error_holds_for_the_printed_coefficients_between_the_printed_points(string joint, string setting)
    {
        var fit = Run.Joint(joint, setting, "calibration.points=2").Json.GetProperty("fit");
        double worst = Run.Joint(joint, setting, "calibration.points=1999").Points.Max(point => Math.Abs(Evaluate(fit, point.Number("a_over_l")) / point.Number("y1") - 1));
        Assert.InRange(worst, 0.95 * fit.Number("max_error"), fit.Number("max_error"));
    }

    [Fact]
    public void A_fit_that_misses_the_tolerance_is_a_warning()
    {
        var run = Run.Joint("spherical", "fit.powers=[0.5, 1.5, 2.5]");
        Assert.Contains("fit misses", Assert.Single(run.Json.GetProperty("warnings").EnumerateArray()).GetString());
        Assert.Contains("warning: The fit misses", run.Error);
    }

    [Fact]
    public void Where_Y1_vanishes_the_fit_is_of_Y2()
    {
        string sheared = Run.Of("new", "section").Output;
        var run = Run.Case("calibrate", sheared, "joint.loads=[{ crack_face = [[0, 0, 1], [10, 0, 1]] }]");
        Assert.Equal("y2", run.Json.GetProperty("fit").Text("of"));
        Assert.All(run.Points, point => Near.Relative(point.Number("y2"), Evaluate(run.Json.GetProperty("fit"), point.Number("a_over_l")), 1e-3));
    }

    private static double Evaluate(JsonElement fit, double x) =>
        fit.Numbers("powers").Zip(fit.Numbers("coefficients"), (power, c) => c * Math.Pow(x, power)).Sum() * Math.Pow(1 - x, fit.Number("ligament_power"));
}
