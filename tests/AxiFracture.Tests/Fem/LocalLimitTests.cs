using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Plasticity;

namespace AxiFracture.Tests.Fem;

/// <summary>Mechanisms that are small beside their body: at a corner, along a loaded surface, and across a thin wall.</summary>
public sealed class LocalLimitTests
{
    // Twice the yield strength in shear, over that in tension.
    private const double G = 1.1547005;

    // Slip-line fields. A blunt wedge has Prandtl's fan, p = 2k (1 + α − π/2). A sharp one has a step in stress, p = 2k (1 − cos α).
    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(90)]
    [InlineData(180)]
    [InlineData(300)]
    public void A_wedge_in_plane_strain_bears_the_pressure_of_its_slip_line_field(double degrees)
    {
        double radians = double.DegreesToRadians(degrees);
        Near.Relative(G * (degrees < 90 ? 1 - Math.Cos(radians) : 1 + radians - Math.PI / 2), PressureOnOneFace(degrees, isSheet: false), WedgeFlow.Error);
    }

    // A square corner is in simple compression. No stress on von Mises's ellipse is above g σ_y.
    [Theory]
    [InlineData(90, 1)]
    [InlineData(180, G)]
    public void A_wedge_in_a_sheet_bears_what_one_uniform_stress_can(double degrees, double expected) =>
        Near.Relative(expected, PressureOnOneFace(degrees, isSheet: true), WedgeFlow.Error);

    // The wedge's field holds all the way to the clamped base, so its limit is the body's.
    [Theory]
    [InlineData(4)]
    [InlineData(20)]
    [InlineData(75)]
    public void A_clamped_tooth_under_pressure_has_the_limit_of_its_wedge(double degrees)
    {
        var (left, right) = (Point.Polar(1, 270 - degrees / 2), Point.Polar(1, 270 + degrees / 2));
        Section tooth = new(Analysis.PlaneStrain, [new(0, 0, "flank"), new(left) { Edge = "base" }, new(right)], new(0.5 * right, 180))
        {
            Supports = [Support.Along("base", Fix.XY)],
            Loads = [Load.Normal("flank", -1)],
        };
        AssertUncracked(G * (1 - double.CosPi(degrees / 180)), tooth);
    }

    // No stress has a shear above k, and a flat block that is clamped on its other sides has no easier mechanism.
    [Fact]
    public void A_surface_under_shear_slips_in_a_layer_of_no_depth()
    {
        Section block = new(Analysis.PlaneStrain, [new(0, 0, "held"), new(2, 0, "held"), new(2, 1, "top"), new(0, 1, "held")], new(new(1, 1), 270))
        {
            Supports = [Support.Along("held", Fix.XY)],
            Loads = [Load.Traction("top", 1, -0.3)],
        };
        AssertUncracked(G / 2, block);
    }

    // The plastic moment σ_y t²/4 against τ t L. The clamp moves the hinge about a wall from the root, which adds 0.3 %.
    [Fact]
    public void A_long_cantilever_has_its_plastic_moment()
    {
        const double Length = 300;

        Section beam = new(Analysis.PlaneStress, [new(0, 0), new(Length, 0, "end"), new(Length, 1), new(0, 1, "root")], new(new(Length / 2, 0), 90))
        {
            Supports = [Support.Along("root", Fix.XY)],
            Loads = [Load.Traction("end", 0, 1)],
        };
        AssertUncracked(0.25 / (Length - 1), beam, allowance: 0.003);
    }

    private static double PressureOnOneFace(double degrees, bool isSheet) =>
        WedgeFlow.LimitOf(new(new(1, 0), TractionMPa: new(0, 1)), new(Point.Polar(1, degrees), TractionMPa: default), isSheet);

    private static void AssertUncracked(double expected, Section section, double allowance = 0)
    {
        var material = Material.Steel with { YieldMPa = 1 };
        var problem = new CalibrationOptions().ProblemOf(BodyBuilder.Build(section, material), material);
        var limit = LimitLoad.Of(problem, new(problem, [1], givenWidthMm: null), CrackShape.Straight(problem.Body, 0), LimitLoad.UsualTolerance);
        Near.Relative(expected, limit.Factor, limit.Error + allowance);
    }
}
