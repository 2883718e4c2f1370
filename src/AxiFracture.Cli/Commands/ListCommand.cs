using System.CommandLine;
using AxiFracture.Catalogue;

namespace AxiFracture.Cli.Commands;

internal sealed class ListCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "Show the keys of this joint, law or table of a case", Arity = ArgumentArity.ZeroOrOne };

    public ListCommand() => Syntax = new("list", "The joints, growth laws and other plugins, or the parameters of one") { id };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        session.RefuseSettings();
        string? name = session.Parsed.GetValue(id);
        bool writesFiles = session.Folder is not null;
        var listing = session.Engine.RunWithoutCase(session.Options, work => Listings.Of(work, name, drawsLaw: writesFiles));
        return session.Deliver(listing, Syntax.Name);
    }
}
