using System.CommandLine;
using AxiFracture.Cases;

namespace AxiFracture.Cli.Commands;

/// <summary>A command that runs one job on one case file.</summary>
internal sealed class CaseCommand : ICommand
{
    private const string UsualCaseSummary = "The case file; `axifracture new ID` writes one";

    private readonly IJob job;
    private readonly string resultName;
    private readonly Argument<string> casePath;

    /// <param name="job">The job, whose name the command takes.</param>
    /// <param name="summary">For the help.</param>
    /// <param name="resultName">What its files are called, if not after the job.</param>
    /// <param name="caseSummary">For the help.</param>
    public CaseCommand(IJob job, string summary, string? resultName = null, string caseSummary = UsualCaseSummary)
    {
        this.job = job;
        this.resultName = resultName ?? job.Name;
        casePath = new("CASE") { Description = caseSummary };
        Syntax = new(job.Name, summary) { casePath };
    }

    public Command Syntax { get; }

    public int Run(Session session)
    {
        var input = session.Load(session.Parsed.GetRequiredValue(casePath));
        return session.Deliver(session.Engine.Run(job, input, session.Options), resultName);
    }
}
