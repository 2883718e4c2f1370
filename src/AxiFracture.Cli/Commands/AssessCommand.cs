using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Reports;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

internal sealed class AssessCommand() : CurveCommand("assess", "Static and threshold margins, the critical crack and the allowable load", "assessment")
{
    public override RowLayout Layout => new(["acceptable", "lr", "kr", "reserve_factor", "allowable_stress_mpa", "governing"], [], new("lr", "L_r"), new("kr", "K_r"))
    {
        OptionalScalars = ["allowable_force_n", "critical_a_mm", "threshold.reserve_factor", "threshold.allowable_range_mpa", "threshold.largest_a_mm"],
        Outcomes = [new("allowable_stress_mpa", "Allowable σ (MPa)"), new("critical_a_mm", "Critical crack (mm)"), new("threshold.allowable_range_mpa", "Greatest range of σ with no growth (MPa)")],
    };

    public override IResult Solve(CaseReader file, Workspace work) => new AssessmentCase(file, work, new(file, work)).Result();
}
