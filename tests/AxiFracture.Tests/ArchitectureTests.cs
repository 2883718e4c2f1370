using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace AxiFracture.Tests;

/// <summary>The rules of docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    [Theory]
    [InlineData("Contracts")]
    [InlineData("Fem", "Contracts")]
    [InlineData("Integrity", "Contracts")]
    [InlineData("Hosting", "Contracts")]
    [InlineData("Formats", "Contracts", "Fem")]
    [InlineData("Cli", "Contracts", "Fem", "Integrity", "Formats", "Hosting", "Reports", "")]
    public void A_layer_references_only_those_below_it(string layer, params string[] below) =>
        Assert.Subset(below.Select(name => $"AxiFracture.{name}".TrimEnd('.')).ToHashSet(), References(Layer(layer)).Where(name => name.StartsWith("AxiFracture", StringComparison.Ordinal)).ToHashSet());

    [Fact]
    public void The_contract_needs_only_the_runtime_and_a_bundled_plugin_only_the_contract()
    {
        Assert.Empty(References(Layer("Contracts")));
        var plugins = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plugins"), "*.dll", SearchOption.AllDirectories);
        Assert.Equal(Repository.Files("plugins", "*.csproj").Count(path => Directory.GetParent(path)!.Parent!.Name != "optional"), plugins.Length);
        Assert.All(plugins, plugin => Assert.Equal(["AxiFracture.Contracts"], References(plugin)));
    }

    [Theory]
    [InlineData("Fem")]
    [InlineData("Integrity")]
    public void The_numerical_layers_touch_no_file_and_no_console(string layer) => Assert.DoesNotContain(
        Read(Layer(layer), metadata => metadata.TypeReferences.Select(metadata.GetTypeReference).Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")),
        type => type.StartsWith("System.IO.", StringComparison.Ordinal) || type == "System.Console");

    // A key that is declared with its meaning may share a plugin's word.
    [Fact]
    public void No_project_in_src_names_a_plugin()
    {
        var listing = Run.Of("list", "--json").Json;
        string[] ids = [.. listing.EnumerateObject().Where(kind => kind.Name is "joints" or "laws").SelectMany(kind => kind.Value.EnumerateArray()).Select(plugin => plugin.Text("id")!)];
        Assert.All(Repository.Files("src", "*.cs"), path => Assert.DoesNotContain(ids, id => File.ReadLines(path).Any(line => !line.Contains("///") && line.Contains($"\"{id}\"") && !line.Contains($"(\"{id}\", \""))));
    }

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file() => Assert.All([Repository.At("README.md"), .. Repository.Files("docs", "*.md")], page =>
        Assert.All(Link().Matches(File.ReadAllText(page)), link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)), link.Value)));

    [GeneratedRegex(@"\]\((?!http)([^)#]+)")]
    private static partial Regex Link();

    private static string Layer(string name) => Path.Combine(AppContext.BaseDirectory, $"AxiFracture.{name}.dll");

    private static string[] References(string path) => Read(path, metadata => metadata.AssemblyReferences
        .Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
        .Where(name => !name.StartsWith("System", StringComparison.Ordinal)));

    private static string[] Read(string path, Func<MetadataReader, IEnumerable<string>> select)
    {
        using var image = new PEReader(File.OpenRead(path));
        return [.. select(image.GetMetadataReader())];
    }
}
