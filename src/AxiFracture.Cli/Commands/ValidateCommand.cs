using System.CommandLine;
using AxiFracture.Claims;

namespace AxiFracture.Cli.Commands;

internal sealed class ValidateCommand : ICommand
{
    private readonly Argument<string[]> claims = new("CASE")
    {
        Description = "Case files with a [published] table, or names of shipped claims; left out, all that the plugins ship",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public ValidateCommand() => Syntax = new(Validation.Name, "Published results against ours") { claims };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        string[] names = session.Parsed.GetValue(claims) ?? [];
        var result = session.HasCaseText && names is [var name]
            ? session.Engine.Validate(session.Load(name), session.Options)
            : session.Engine.Validate(names, session.Settings, session.Options);
        return session.Deliver(result, "validation");
    }
}
