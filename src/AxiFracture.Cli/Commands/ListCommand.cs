using System.CommandLine;
using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Hosting;
using AxiFracture.Integrity;
using AxiFracture.Reports;
using AxiFracture.Reports.Catalogue;
using AxiFracture.Reports.Life;
using AxiFracture.Sources.Drawn;

namespace AxiFracture.Cli.Commands;

internal sealed class ListCommand : ICommand
{
    private readonly Argument<string> id = new("ID") { Description = "Show this one's parameters", Arity = ArgumentArity.ZeroOrOne };

    public ListCommand() => Syntax = new("list", "The joints, growth laws and other plugins, or the parameters of one") { id };

    public Command Syntax { get; }

    public int Run(Session session) => session.Deliver(IResult () =>
    {
        var (work, banks) = (session.Work, session.Work.Reader.Plugins.Banks);
        work.Warn(banks.Problems);
        if (session.Parsed.GetValue(id) is not { } name)
            return new PluginIndex([.. work.Catalogue.Plugins.Select(plugin => new PluginEntry(plugin.Kind!, plugin.Descriptor, plugin.Origin))], banks.Entries, InUse());
        bool Is(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (!work.Catalogue.Plugins.Any(plugin => Is(plugin.Descriptor.Id)) && banks.Entries.FirstOrDefault(entry => Is(entry.Name)) is { } banked)
            return new BankPage(banked);
        var named = work.Use<IPlugin>(name, $"list {name}");
        return new PluginPage(Entry(named) with { RatePlot = session.Folder is not null && named.Instance is IGrowthLaw ? RatePlot(named, work) : null });
    });

    private static (string, string, string)[] InUse() =>
    [
        ("mesher", DelaunayMesher.Id, "unless calibration.mesher names another"),
        ("solver", CalibrationTable.UsualSolver, $"on {PanelProduct.FastestName} kernels, unless calibration.solver names another"),
        ("provider", DenseAlgebra.ProviderName, "of MathNet's dense algebra, for fits"),
    ];

    private static string? RatePlot(LoadedPlugin law, Workspace work)
    {
        try
        {
            var keys = law.Descriptor.Parameters;
            var settings = keys.Where(key => CaseTemplate.Shown(key).IsLive || key.Declared is { Shape: NumberShape, Example: not null }).Select(key => $"{LawTable.Name}.{key.Name}={CaseTemplate.Shown(key).Value}");
            var examples = work.Reader.For(Case.OfSettings(law.Descriptor.Id, [.. settings], Limits.Usual), work.Context);
            return GrowthPlots.Law(law.Rate(examples.Read(LawTable.Name, keys)), $"{law.Descriptor.Id}, with its example constants");
        }
        catch (Exception failure) when (failure is InputException or ComputationException)
        {
            work.Warn([$"The law could not be drawn from its example constants: {failure.Message}"]);
            return null;
        }
    }

    // A joint's conventions are shown as its default section has them.
    private static PluginEntry Entry(LoadedPlugin plugin) => new(plugin.Kind!, plugin.Descriptor, plugin.Origin)
    {
        DefaultBody = plugin.Instance is IJoint && plugin.Descriptor.Parameters.All(parameter => parameter.Declared.IsOptional)
            ? JointDrawing.Build(plugin, new(JointTable.Name, plugin.Descriptor.Parameters, []), Limits.Usual)
            : null,
    };
}
