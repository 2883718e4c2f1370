using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Tests.Integrity;

public class CrackDriverTests
{
    [Fact]
    public void A_K_that_is_not_linear_in_the_load_is_found_at_the_peak_and_at_the_trough()
    {
        // As if the mouth were shut below 40 MPa: K stays at 1.5, and then rises by 0.1 for each MPa.
        var point = new PointK("the tip", stress => new Modes(1.5 + 0.1 * Math.Max(0, stress - 40), 0)) { Steady = new(2, 0) };
        var tip = new TipConditions(PoissonsRatio: 0.3);
        var driver = CrackDriver.Of(tip, CrackDriver.UsualParameter(tip));

        var cycle = driver.At(point, new StressCycle(MaxMPa: 100, MinMPa: 10, Count: 1), lengthMm: 1);
        Assert.Equal(9.5, cycle.KMax, 1e-12);
        Assert.Equal(6, cycle.DeltaK, 1e-12);
    }
}
