using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using AxiFracture.Sources;

namespace AxiFracture.Tests;

/// <summary>The rules of docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    private const string EngineLayer = "Engine";

    // Each layer, and those that it may use.
    private static readonly Dictionary<string, string[]> Below = new()
    {
        ["Contracts"] = [],
        ["Fem"] = ["Contracts"],
        ["Integrity"] = ["Contracts"],
        ["Hosting"] = ["Contracts"],
        ["Formats"] = ["Contracts", "Fem"],
        [EngineLayer] = ["Contracts", "Fem", "Integrity", "Formats", "Hosting"],
        ["Reports"] = ["Contracts", "Fem", "Integrity", "Formats", EngineLayer],
        ["Studio"] = ["Contracts", "Fem", "Formats", EngineLayer, "Reports"],
        ["Cli"] = ["Contracts", "Formats", EngineLayer, "Reports", "Studio"],
    };

    public static TheoryData<string> Layers => [.. Below.Keys];

    [Fact]
    public void Every_project_in_src_is_a_known_layer() => Assert.Equal(
        Below.Keys.Select(AssemblyOf).Order(),
        Repository.Files("src", "*.csproj").Select(Path.GetFileNameWithoutExtension).Order());

    [Theory]
    [MemberData(nameof(Layers))]
    public void A_layer_references_only_those_below_it(string layer)
    {
        var own = References(FileOf(layer)).Where(name => name.StartsWith("AxiFracture", StringComparison.Ordinal));
        Assert.Subset(Below[layer].Select(AssemblyOf).ToHashSet(), own.ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Layers))]
    public void A_layer_shows_its_internals_only_to_those_that_use_it(string layer)
    {
        var users = Below.Keys.Where(user => References(FileOf(user)).Contains(AssemblyOf(layer))).Select(AssemblyOf);
        var friends = Assembly.Load(AssemblyOf(layer)).GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.Subset(
            users.Concat(["AxiFracture.Tests", "AxiFracture.Benchmarks"]).ToHashSet(),
            friends.Select(friend => friend.AssemblyName).ToHashSet());
    }

    [Fact]
    public void The_contract_needs_only_the_runtime_and_a_bundled_plugin_only_the_contract()
    {
        Assert.Empty(References(FileOf("Contracts")));
        var plugins = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plugins"), "*.dll", SearchOption.AllDirectories);
        var projects = Repository.Files("plugins", "*.csproj").Where(path => Directory.GetParent(path)!.Parent!.Name != "optional");
        Assert.Equal(projects.Count(), plugins.Length);
        Assert.All(plugins, plugin => Assert.Equal(["AxiFracture.Contracts"], References(plugin)));
    }

    [Theory]
    [InlineData("Fem")]
    [InlineData("Integrity")]
    public void The_numerical_layers_touch_no_file(string layer) =>
        Assert.DoesNotContain(TypesUsedBy(layer), type => type.StartsWith("System.IO.", StringComparison.Ordinal));

    [Fact]
    public void Only_the_command_line_touches_the_console() =>
        Assert.Equal(["Cli"], Below.Keys.Where(layer => TypesUsedBy(layer).Contains("System.Console")));

    [Theory]
    [InlineData(EngineLayer)]
    [InlineData("Reports")]
    [InlineData("Studio")]
    [InlineData("Cli")]
    public void No_layer_reads_a_result_back_from_its_JSON(string layer)
    {
        string[] readers = ["JsonDocument", "JsonElement", "Utf8JsonReader", "JsonSerializer", "Nodes.JsonNode"];
        Assert.Empty(TypesUsedBy(layer).Intersect(readers.Select(reader => $"System.Text.Json.{reader}")));
    }

    [Fact]
    public void The_tool_asks_for_no_framework_but_the_runtime() =>
        Assert.DoesNotContain("AspNetCore", File.ReadAllText(Path.ChangeExtension(FileOf("Cli"), ".runtimeconfig.json")));

    [Fact]
    public void A_report_reaches_no_job_and_no_solver()
    {
        string[] workers = ["Engine", "Workspace", "IKSource", "Calibrator", "BodyMesher", "FactoredMesh", "LifeSolver", "CurveFitter"];
        var known = Below["Reports"].SelectMany(layer => Assembly.Load(AssemblyOf(layer)).GetTypes()).Select(type => type.Name);
        Assert.Subset(known.ToHashSet(), workers.ToHashSet());

        var used = TypesUsedBy("Reports").Select(type => type.Split('.')[^1]);
        Assert.DoesNotContain(used, name => workers.Contains(name) || name.EndsWith("Job", StringComparison.Ordinal));
    }

    [Fact]
    public void No_code_outside_Sources_names_a_kind_of_source()
    {
        var kinds = typeof(IKSource).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IKSource)));
        var anyKind = new Regex($@"\b({string.Join('|', kinds.Select(kind => kind.Name))})\b");
        string sources = Repository.At("src", "AxiFracture", "Sources");
        var others = Repository.Files("src", "*.cs").Where(path => !path.StartsWith(sources, StringComparison.Ordinal));
        Assert.All(others, path => Assert.DoesNotMatch(anyKind, File.ReadAllText(path)));
    }

    [Fact]
    public void The_folders_of_Formats_depend_on_each_other_one_way()
    {
        var uses = Repository.Files("src/AxiFracture.Formats", "*.cs").ToLookup(
            path => Directory.GetParent(path)!.Name,
            path => FormatsFolder().Matches(File.ReadAllText(path)).Select(match => match.Groups[1].Value));
        var left = uses.ToDictionary(folder => folder.Key, folder => folder.SelectMany(used => used).Except([folder.Key]));

        // Folders that need no other are taken away in turn. Those in a circle would stay.
        while (left.Keys.FirstOrDefault(folder => !left[folder].Any(left.ContainsKey)) is { } free)
            left.Remove(free);
        Assert.Empty(left.Keys);
    }

    // A key that is declared with its meaning may share a plugin's word.
    [Fact]
    public void No_project_in_src_names_a_plugin()
    {
        var listing = Run.Of("list", "--json").Json;
        var plugins = listing.GetProperty("joints").EnumerateArray().Concat(listing.GetProperty("laws").EnumerateArray());
        string[] ids = [.. plugins.Select(plugin => plugin.Text("id")!)];
        Assert.All(
            Repository.Files("src", "*.cs"),
            path => Assert.DoesNotContain(ids, id => File.ReadLines(path).Any(line => Names(line, id))));

        static bool Names(string line, string id) => !line.Contains("///") && line.Contains($"\"{id}\"") && !line.Contains($"(\"{id}\", \"");
    }

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file()
    {
        foreach (string page in Repository.Files("docs", "*.md").Append(Repository.At("README.md")))
        {
            var targets = Link().Matches(File.ReadAllText(page)).Select(link => link.Groups[1].Value);
            Assert.All(targets, target => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, target)), page));
        }
    }

    [GeneratedRegex(@"\]\((?!http)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"using (?:static )?AxiFracture\.Formats\.(\w+)")]
    private static partial Regex FormatsFolder();

    private static string AssemblyOf(string layer) => layer == EngineLayer ? "AxiFracture" : $"AxiFracture.{layer}";

    private static string FileOf(string layer) => Path.Combine(AppContext.BaseDirectory, $"{AssemblyOf(layer)}.dll");

    private static string[] TypesUsedBy(string layer) => Read(FileOf(layer), metadata => metadata.TypeReferences
        .Select(metadata.GetTypeReference)
        .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"));

    private static string[] References(string path) => Read(path, metadata => metadata.AssemblyReferences
        .Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
        .Where(name => !name.StartsWith("System", StringComparison.Ordinal)));

    private static string[] Read(string path, Func<MetadataReader, IEnumerable<string>> select)
    {
        using var image = new PEReader(File.OpenRead(path));
        return [.. select(image.GetMetadataReader())];
    }
}
