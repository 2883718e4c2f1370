using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Tests.Integrity;

public class TipCriteriaTests
{
    private static readonly TipCriteria Strain = new(0.3, isPlaneStress: false), Stress = new(0.3, isPlaneStress: true);

    // The fault of MOOSE 29921. In pure mode II cos θ is 1/3 (Erdogan and Sih), (κ − 1)/6 (Sih), and 1/9 for the least von Mises
    // zone in plane stress. Local symmetry gives 77.3° (Amestoy and Leblond).
    [Fact]
    public void Pure_mode_II_kinks_by_each_criterion_s_angle_and_pure_mode_I_not_at_all()
    {
        var shear = new Modes(0, 1);
        Assert.Equal(-Math.Acos(1.0 / 3), Strain.KinkRadians(KinkCriterion.MaxHoop, shear), 1e-12);
        Assert.Equal(-Math.Acos(0.8 / 6), Strain.KinkRadians(KinkCriterion.MinStrainEnergy, shear), 1e-12);
        Assert.Equal(-Math.Acos(1.0 / 9), Stress.KinkRadians(KinkCriterion.MinPlasticZone, shear), 1e-12);
        Assert.Equal(-77.3, double.RadiansToDegrees(Strain.KinkRadians(KinkCriterion.LocalSymmetry, shear)), 0.05);
        Assert.All(Enum.GetValues<KinkCriterion>(), criterion =>
        {
            Assert.Equal(0, Strain.KinkRadians(criterion, new(1, 0)));
            Assert.Equal(-Strain.KinkRadians(criterion, new(1, 0.7)), Strain.KinkRadians(criterion, new(1, -0.7)));
            // All agree to first order: θ = −2 K_II/K_I (Cotterell and Rice 1980).
            Near.Relative(-2e-6, Stress.KinkRadians(criterion, new(1, 1e-6)), 1e-5);
        });
    }

    [Fact]
    public void Sih_s_direction_is_the_minimum_of_his_own_form_of_S()
    {
        // 16 μ S = a₁₁ K_I² + 2 a₁₂ K_I K_II + a₂₂ K_II² (Sih 1974), with κ = 1.8.
        static double S(double t) => (1 + Math.Cos(t)) * (1.8 - Math.Cos(t)) + 2 * 0.6 * Math.Sin(t) * (2 * Math.Cos(t) - 0.8)
            + 0.36 * (2.8 * (1 - Math.Cos(t)) + (1 + Math.Cos(t)) * (3 * Math.Cos(t) - 1));
        double least = Enumerable.Range(0, 150_000).Select(i => -1e-5 * i).MinBy(S);
        Assert.Equal(least, Strain.KinkRadians(KinkCriterion.MinStrainEnergy, new(1, 0.6)), 1e-5);
        Near.Relative(Math.Sqrt(S(least) / (2 * 0.8)), Strain.Equivalent(DrivingParameter.StrainEnergy, new(1, 0.6)), 1e-9);
    }

    [Theory]
    [InlineData(30, 0.90174, -0.72984, 0.24025, 0.79716)]
    [InlineData(60, 0.65567, -1.16800, 0.36925, 0.30787)]
    public void The_kink_series_has_the_values_of_Amestoy_and_Leblond(double degrees, double f11, double f12, double f21, double f22)
    {
        Assert.InRange((InfinitesimalKink.At(new(1, 0), double.DegreesToRadians(degrees)) - new Modes(f11, f21)).Size, 0, 1e-5);
        Assert.InRange((InfinitesimalKink.At(new(0, 1), double.DegreesToRadians(degrees)) - new Modes(f12, f22)).Size, 0, 1e-5);
    }

    // For K_II = 1 alone: the hoop stress peaks at 2/√3, and Sih's a₂₂ at cos θ = 0.8/6 stands against a₁₁ = 1.6 ahead.
    [Theory]
    [InlineData("energy", 1)]
    [InlineData("tanaka", 1.6817928305)]
    [InlineData("tanaka-without-8", 1)]
    [InlineData("hoop-stress", 1.1547005384)]
    [InlineData("strain-energy", 1.0448285346)]
    public void Each_driver_gives_a_pure_shear_the_life_of_its_equivalent_K(string driver, double equivalent)
    {
        using var scratch = new Scratch();
        scratch.Write("y.csv", "a_mm,y1,y2\n1,0,-1.12\n40,0,-1.12");
        string path = scratch.Write("case.toml", $"[joint]\ntype = 'table'\nfile = 'y.csv'\nligament = 100\n{Lives.Paris}{Lives.Life}[loading]\nstress_max = 60\nstress_min = -40");
        Near.Relative(Lives.Cycles(100 * equivalent), Run.File("life", path, $"life.driver={driver}").Json.Number("cycles"), 1e-6);
    }

    [Fact]
    public void The_plastic_zone_driver_has_the_least_von_Mises_stress()
    {
        // In plane stress and pure mode II, 2πr σ_vm² = sin²(θ/2) + 3 − 9 sin²θ/4, which at cos θ = 1/9 is 11/9; in mode I it is 1 ahead.
        Near.Relative(Math.Sqrt(11.0 / 9), Stress.Equivalent(DrivingParameter.PlasticZone, new(0, 1)), 1e-12);
        Assert.All(Enum.GetValues<DrivingParameter>(), driver => Near.Relative(2, Strain.Equivalent(driver, new(2, 1e-7)), 1e-9));
    }
}
