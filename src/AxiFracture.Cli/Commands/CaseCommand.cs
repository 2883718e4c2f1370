using System.CommandLine;
using AxiFracture.Cases;
using AxiFracture.Reports;

namespace AxiFracture.Cli.Commands;

/// <summary>A command that turns one case file into one result.</summary>
internal abstract class CaseCommand : ICommand
{
    private readonly Argument<string> casePath = new("CASE") { Description = "The case file; `axifracture new ID` writes one" };
    private readonly string resultName;

    protected CaseCommand(string name, string summary, string resultName) => (Syntax, this.resultName) = (new(name, summary) { casePath }, resultName);

    public Command Syntax { get; }

    public int Run(Session session)
    {
        var file = session.Open(session.Parsed.GetRequiredValue(casePath));
        return session.Solve(file, resultName, () => Solve(file, session.Work));
    }

    public abstract IResult Solve(CaseReader file, Workspace work);
}
