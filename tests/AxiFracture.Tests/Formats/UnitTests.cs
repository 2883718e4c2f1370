using AxiFracture.Formats.Units;

namespace AxiFracture.Tests.Formats;

/// <summary>The factors are those of NIST SP 811, to its seven digits.</summary>
public class UnitTests
{
    [Theory]
    [InlineData("1.25 in", Quantity.Length, 31.75)]
    [InlineData("2inches", Quantity.Length, 50.8)]
    [InlineData("1e-3 m", Quantity.Length, 1)]
    [InlineData("−40 µm", Quantity.Length, -0.04)]
    [InlineData(" 12 ", Quantity.Length, 12)]
    [InlineData("210 GPa", Quantity.Stress, 210_000)]
    [InlineData("355 N/mm²", Quantity.Stress, 355)]
    [InlineData("355 N/mm2", Quantity.Stress, 355)]
    [InlineData("355 N mm^-2", Quantity.Stress, 355)]
    [InlineData("355 mpa", Quantity.Stress, 355)]
    [InlineData("1 KSI", Quantity.Stress, 6.894757)]
    [InlineData("350 kN", Quantity.Force, 350_000)]
    [InlineData("1 lbf", Quantity.Force, 4.448222)]
    [InlineData("2 kN·m", Quantity.Moment, 2e6)]
    [InlineData("1 lbf-in", Quantity.Moment, 112.9848)]
    [InlineData("30 MPa√m", Quantity.StressIntensity, 30)]
    [InlineData("30 MPa m^(1/2)", Quantity.StressIntensity, 30)]
    [InlineData("30 MN/m^3/2", Quantity.StressIntensity, 30)]
    [InlineData("1 ksi sqrt(in)", Quantity.StressIntensity, 1.098843)]
    [InlineData("1 ksi*in^0.5", Quantity.StressIntensity, 1.098843)]
    [InlineData("1000 N/mm^1.5", Quantity.StressIntensity, 31.62278)]
    [InlineData("27°", Quantity.Angle, 27)]
    [InlineData("1 rad", Quantity.Angle, 57.29578)]
    [InlineData("0.1 %", Quantity.Ratio, 1e-3)]
    public void A_unit_is_read_as_people_type_it(string text, Quantity quantity, double expected) => Near.Relative(expected, UnitParser.Measure(text, quantity), 5e-7);

    [Theory]
    [InlineData("3 furlongs", Quantity.Length, "\"furlongs\" is unknown")]
    [InlineData("3 MPa", Quantity.Length, "not a unit of a length")]
    [InlineData("3 mPa", Quantity.Stress, "unknown")]
    [InlineData("1,234 mm", Quantity.Length, "comma")]
    [InlineData("1 1/2 in", Quantity.Length, "not one decimal number")]
    [InlineData("1.2.3 mm", Quantity.Length, "not one decimal number")]
    [InlineData("3 mm)", Quantity.Length, "cannot be read")]
    [InlineData("NaN", Quantity.Length, "must be a length")]
    [InlineData("0.3 mm", Quantity.Ratio, "no unit")]
    public void What_is_no_such_unit_is_refused(string text, Quantity quantity, string phrase) =>
        Assert.Contains(phrase, Assert.Throws<FormatException>(() => UnitParser.Measure(text, quantity)).Message);

    [Fact]
    public void One_joint_in_inches_and_in_millimetres_gives_one_curve()
    {
        var inches = Run.Joint("pipe", "joint.inner_radius=2 in", "joint.wall=0.5 in", "calibration.lengths=['0.25 in']").Points[0];
        var millimetres = Run.Joint("pipe", "joint.inner_radius=50.8", "joint.wall=12.7", "calibration.lengths=[6.35]").Points[0];
        Assert.Equal(millimetres.GetRawText(), inches.GetRawText());
    }
}
