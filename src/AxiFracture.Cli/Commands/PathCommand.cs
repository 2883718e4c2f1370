using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Reports;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

internal sealed class PathCommand() : CurveCommand("path", "The trajectory of a mixed-mode crack, and K along it", "path")
{
    public override RowLayout Layout => new(["stop"], ["a_mm", "x_mm", "y_mm", "y1", "y2", "error"], new("x_mm", "x (mm)"), new("y_mm", "y (mm)"));

    public override IResult Solve(CaseReader file, Workspace work) => new JointCase(file, work).Grow(new(file));
}
