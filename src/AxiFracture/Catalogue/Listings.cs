using AxiFracture.Cases;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;
using AxiFracture.Hosting;
using AxiFracture.Integrity;
using AxiFracture.Sources;

namespace AxiFracture.Catalogue;

/// <summary>The plugins and the data banks, or one of them.</summary>
internal static class Listings
{
    private const string Name = "list";

    // A law is drawn for a long crack, over ΔK from 1 to 100 MPa√m.
    private const double CrackMm = 10;
    private const int StepsPerDecade = 100;
    private const int Decades = 2;

    private static readonly double[] Ratios = [0, 0.5];

    /// <param name="work">The run, which has no case.</param>
    /// <param name="id">The plugin, the bank entry or the table of a case to show; null for an index of them all.</param>
    /// <param name="drawsLaw">True to find a law's rates at its example constants too.</param>
    public static Result Of(Workspace work, string? id, bool drawsLaw)
    {
        var banks = work.Reader.Plugins.Banks;
        var plugins = work.Catalogue.Plugins;
        work.Warn(banks.Problems);
        if (id is null)
            return new IndexResult(work.Provenance(Name), plugins.Select(PluginEntry.Of), banks.Entries, InUse());

        bool isPlugin = plugins.Any(plugin => IsAsked(plugin.Descriptor.Id));
        if (!isPlugin && banks.Entries.FirstOrDefault(entry => IsAsked(entry.Name)) is { } banked)
            return new BankResult(work.Provenance(Name), banked);

        if (!isPlugin && CaseLayout.Tables.FirstOrDefault(IsAsked) is { } table)
            return new PluginResult(work.Provenance(Name), PluginEntry.OfTable(table)) { DefaultBody = null, ExampleRates = [] };

        var named = work.Use<IPlugin>(id, $"{Name} {id}");
        var rates = drawsLaw && named.Instance is IGrowthLaw ? ExampleRates(work, named) : [];
        return new PluginResult(work.Provenance(Name), PluginEntry.Of(named))
        {
            DefaultBody = DefaultBody(work, named),
            ExampleRates = rates,
        };

        bool IsAsked(string name) => name.Equals(id, StringComparison.OrdinalIgnoreCase);
    }

    private static PartInUse[] InUse() =>
    [
        new("mesher", DelaunayMesher.Id, "unless calibration.mesher names another"),
        new("solver", CalibrationTable.UsualSolver, $"on {PanelProduct.FastestName} kernels, unless calibration.solver names another"),
        new("provider", DenseAlgebra.ProviderName, "of MathNet's dense algebra, for fits"),
    ];

    private static Body? DefaultBody(Workspace work, LoadedPlugin plugin)
    {
        var parameters = plugin.Descriptor.Parameters;
        if (plugin.Instance is not IJoint || !parameters.All(parameter => parameter.Declared.IsOptional))
            return null;
        return JointDrawing.Build(plugin, new Arguments(JointTable.Name, parameters, []), new(Material.UsualSteel, Heat: null), work.Context.Limits);
    }

    private static RateCurve[] ExampleRates(Workspace work, LoadedPlugin law)
    {
        var keys = law.Descriptor.Parameters;
        string[] settings = [.. keys.Where(HasExample).Select(ExampleSetting)];
        try
        {
            var examples = work.Reader.For(Case.OfSettings(law.Descriptor.Id, settings, Limits.Usual), work.Context);
            var rate = law.Rate(examples.Read(LawTable.Name, keys));
            return Array.ConvertAll(Ratios, ratio => CurveOf(rate, ratio));
        }
        catch (Exception failure) when (failure is InputException or ComputationException)
        {
            work.Warn($"The law could not be drawn from its example constants: {failure.Message}");
            return [];
        }
    }

    private static bool HasExample(Parameter key) =>
        CaseTemplate.IsLive(key) || key.Declared is { Shape: NumberShape, Example: not null };

    private static string ExampleSetting(Parameter key) => $"{LawTable.Name}.{key.Name}={CaseTemplate.ValueOf(key)}";

    private static RateCurve CurveOf(GrowthRate law, double ratio)
    {
        var rates = new Point[Decades * StepsPerDecade + 1];
        for (int i = 0; i < rates.Length; i++)
        {
            double range = Math.Pow(10, (double)i / StepsPerDecade);
            var cycle = new LoadCycle(range / (1 - ratio), range * ratio / (1 - ratio), CrackMm);
            rates[i] = new(range, law.MetresPerCycle(cycle));
        }
        return new(ratio, rates);
    }
}
