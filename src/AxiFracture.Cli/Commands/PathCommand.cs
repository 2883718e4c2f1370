using AxiFracture.Cli.Cases;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Results;

namespace AxiFracture.Cli.Commands;

internal sealed class PathCommand() : CaseCommand("path", "The trajectory of a mixed-mode crack, and K along it", "path")
{
    public override IResult Solve(CaseFile file, Session session)
    {
        var joint = new JointCase(file, session);
        var table = new PathTable(file);
        return joint.Grow(table.Request(joint.Body, joint.Criteria), table.CriterionName);
    }
}
