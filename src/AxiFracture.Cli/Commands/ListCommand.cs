using System.CommandLine;
using AxiFracture.Cli.Cases;
using AxiFracture.Formats.Manual;
using AxiFracture.Hosting;

namespace AxiFracture.Cli.Commands;

internal sealed class ListCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "Show this one's parameters", Arity = ArgumentArity.ZeroOrOne };

    public ListCommand() => Syntax = new("list", "The joints, growth laws and other plugins, or the parameters of one") { id };

    public Command Syntax { get; }

    public int Run(Session session) => session.Deliver(() => session.Parsed.GetValue(id) is { } name
        ? new PluginPage(Entry(session.Work.Use<IPlugin>(name, $"list {name}")))
        : new PluginIndex([.. session.Work.Catalogue.Plugins.Select(plugin => new PluginEntry(plugin.Kind!, plugin.Descriptor, plugin.Origin))]));

    // A joint's conventions are shown as its default section has them.
    private static PluginEntry Entry(LoadedPlugin plugin) => new(plugin.Kind!, plugin.Descriptor, plugin.Origin)
    {
        DefaultBody = plugin.Instance is IJoint && plugin.Descriptor.Parameters.All(parameter => parameter.Declared.IsOptional)
            ? plugin.Build(new(JointCase.Table, plugin.Descriptor.Parameters, []))
            : null,
    };
}
