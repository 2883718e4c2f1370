using AxiFracture.Reports;

namespace AxiFracture.Tests.Formats;

/// <summary>The expected texts follow the usual rule of the laboratory: a value ends at its error's first digit, or at its second after a 1.</summary>
public class NumeralsTests
{
    [Theory]
    [InlineData(8.19372, 0.0371, "8.19 ± 0.04")]
    [InlineData(8.19372, 0.0121, "8.194 ± 0.013")]
    [InlineData(266523.7, 412, "266500 ± 500")]
    [InlineData(-0.00004, 0.003, "0.000 ± 0.003")]
    [InlineData(1.23456e-7, 2e-10, "1.235e-7 ± 2e-10")]
    [InlineData(2.5, 0, "2.5")]
    [InlineData(1.234567, double.NaN, "1.235")]
    [InlineData(0, double.NaN, "0")]
    public void A_value_has_the_digits_that_its_error_supports(double value, double error, string text) => Assert.Equal(text, Numerals.WithError(value, error));

    [Fact]
    public void A_range_is_rounded_outward_and_a_bound_down()
    {
        Assert.Equal("266100 to 267000", Numerals.Range(266190, 266910, 266520));
        Assert.Equal("0.9999", Numerals.AtLeast(0.99999));
    }
}
