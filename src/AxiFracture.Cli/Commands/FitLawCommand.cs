using System.CommandLine;
using AxiFracture.FitLaw;

namespace AxiFracture.Cli.Commands;

internal sealed class FitLawCommand : ICommand
{
    private readonly Argument<string> dataPath = new("DATA")
    {
        Description = "Rates against ΔK, or crack lengths against cycles; or a case whose [data] table names them",
    };

    private readonly Option<string> casePath = new("--case") { Description = "A case with the test's joint, loading and law", HelpName = "CASE" };

    public FitLawCommand() => Syntax = new("fit-law", "Growth-law constants from test data") { dataPath, casePath };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        string data = session.Parsed.GetRequiredValue(dataPath);
        if (session.Parsed.GetValue(casePath) is { } given)
            return Run(session, session.Load(given), data);
        if (data.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
            return Run(session, session.Load(data), data: null);
        return Run(session, Case.OfSettings(data, session.Settings, session.Context.Limits), data);
    }

    private static int Run(Session session, Case input, string? data) =>
        session.Deliver(session.Engine.Run(new FitLawJob(data), input, session.Options), "law");
}
