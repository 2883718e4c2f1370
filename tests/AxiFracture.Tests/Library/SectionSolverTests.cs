using AxiFracture.Fem;
using AxiFracture.Integrity;

namespace AxiFracture.Tests.Library;

/// <summary><see cref="SectionSolver"/> and <see cref="CyclicLoad"/> against the commands.</summary>
public class SectionSolverTests
{
    private const double RadiusMm = 10;

    private static readonly GrowthRate Paris = new(cycle => 1e-11 * Math.Pow(cycle.DeltaK, 3));
    private static readonly CyclicLoad Pulsating = new(MaxMPa: 100, MinMPa: 0);

    [Fact]
    public void A_bar_bent_backwards_grows_at_the_far_side_of_its_ring()
    {
        const double MomentNmm = 1e4;
        double nominalMPa = 4 * MomentNmm / (Math.PI * Math.Pow(RadiusMm, 3));
        var forwards = Grow(Bar(Load.Moment("end", MomentNmm), nominalMPa));
        var backwards = Grow(Bar(Load.Moment("end", -MomentNmm), nominalMPa));

        // By symmetry the sign of the moment cannot matter.
        Near.Relative(forwards.Cycles!.Value, backwards.Cycles!.Value, 1e-9);
        Assert.InRange(CyclesOfCommand("joint.moment=-1e4"), backwards.LeastCycles!.Value, backwards.MostCycles!.Value);
    }

    [Fact]
    public void A_twisted_bar_grows_by_its_energy_release_rate_as_in_the_command()
    {
        const double TorqueNmm = 1e4;
        double nominalMPa = 2 * TorqueNmm / (Math.PI * Math.Pow(RadiusMm, 3));
        var life = Grow(Bar(Load.Torque("end", TorqueNmm), nominalMPa));
        Assert.InRange(CyclesOfCommand("joint.torque=1e4"), life.LeastCycles!.Value, life.MostCycles!.Value);
    }

    [Fact]
    public void A_curve_whose_Y_the_caller_has_replaced_gives_the_life_of_the_new_Y()
    {
        var computed = new SectionSolver().Calibrate(Bar(Load.Normal("end", 1), nominalMPa: 1), 1, 5);
        var life = Pulsating.Grow(computed with { Y1 = _ => 1.12 }, Paris, 1, 5);

        // The closed form of Paris's law.
        Near.Relative(Lives.Cycles(to: 5), life.Cycles!.Value, 1e-6);
    }

    [Fact]
    public void A_section_keeps_its_load_cases()
    {
        var bending = new LoadCase(LoadCase.Bending, [Load.Normal("end", startMPa: -1, endMPa: 1)]);
        var curve = new SectionSolver().Calibrate(Strip() with { LoadCases = [bending] }, 2, 5);

        // Tada's formulas for an edge crack at a/W = 0.5, which he gives to 0.5 %: tension, and pure bending.
        Near.Relative(2.827, curve.Y1(5), 5e-3);
        Near.Relative(1.494, curve.Cases[LoadCase.Bending].Y1(5), 5e-3);
        Assert.Throws<InputException>(() => curve.Cases[LoadCase.Bending].Y1(6));
    }

    [Fact]
    public void A_section_keeps_its_plain_body()
    {
        var twiceLoaded = Strip() with { Loads = [Load.Normal("end", 2)], Plain = Strip() };
        var curve = new SectionSolver().Calibrate(twiceLoaded, 2, 5);

        // K is linear in the load. Each of the two curves is held to 0.1 %.
        Near.Relative(2, curve.Mk!(3), 2e-3);
    }

    private static LifeEstimate Grow(Section bar) => Pulsating.Grow(new SectionSolver().Calibrate(bar, 1, 5), Paris, 1, 5);

    private static double CyclesOfCommand(string load) =>
        Run.Case("life", Lives.In("ring-crack-bar"), load, "life.final_crack=5").Json.Number("cycles");

    private static Section Bar(Load load, double nominalMPa)
    {
        Vertex[] outline = [new(0, -40, "base"), new(RadiusMm, -40), new(RadiusMm, 40, "end"), new(0, 40)];
        return new(Analysis.Axisymmetric, outline, new Crack(new(RadiusMm, 0), DirectionDegrees: 180))
        {
            Supports = [Support.Along("base", Fix.Y)],
            Loads = [load],
            ReferenceStressMPa = nominalMPa,
        };
    }

    private static Section Strip()
    {
        Vertex[] outline = [new(0, -30, "base"), new(10, -30), new(10, 30, "end"), new(0, 30)];
        return new(Analysis.PlaneStrain, outline, new Crack(new(0, 0), DirectionDegrees: 0))
        {
            Supports = [Support.Along("base", Fix.Y), Support.At(new(0, -30), Fix.X)],
            Loads = [Load.Normal("end", 1)],
        };
    }
}
