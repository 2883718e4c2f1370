using System.Text.RegularExpressions;
using AxiFracture.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>Writes a plugin project with a joint, a growth law and a claim: the example plugin under another name.</summary>
internal sealed partial class PluginKit
{
    public const string Name = "new-plugin";

    private const string ResourceLead = "kit/";
    private const string SampleName = "NotchedStrip";
    private const string SampleId = "notched-strip";

    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <Version>1.0.0</Version>
            <Nullable>enable</Nullable>
            <ImplicitUsings>enable</ImplicitUsings>
            <!-- Puts any package that you add beside the plugin, for it alone to use. -->
            <EnableDynamicLoading>true</EnableDynamicLoading>
          </PropertyGroup>
          <ItemGroup>
            <!-- The contract, copied from the tool. The tool supplies its own at run time. -->
            <Reference Include="AxiFracture.Contracts" HintPath="lib/AxiFracture.Contracts.dll" Private="false" />
            <None Update="claims/*;banks/*" CopyToOutputDirectory="PreserveNewest" />
          </ItemGroup>
        </Project>

        """;

    private readonly string project;
    private readonly string jointId;
    private readonly string lawId;

    private PluginKit(string project)
    {
        this.project = project;
        jointId = project.ToLowerInvariant();
        lawId = $"{jointId}-law";
    }

    /// <param name="work">The run, which has no case.</param>
    /// <param name="project">The project's name; in lower case, that of its joint.</param>
    /// <param name="folder">Where it goes.</param>
    public static Notice Write(Workspace work, string project, OutputFolder folder)
    {
        var kit = new PluginKit(project);
        kit.CheckName(work.Catalogue);
        List<OutputFile> files = [.. kit.Files()];
        RefuseToReplace(files, folder);
        string[] written = folder.Write(files, inputs: [], work.Context);
        string text = $"Wrote the plugin {project} in {folder.PathOf("")}, "
            + $"with the joint \"{kit.jointId}\" and the law \"{kit.lawId}\". "
            + "Build it with dotnet build; its README.md goes on from there.";
        return new Notice(work.Provenance(Name), text, KitFields);

        Fields KitFields() => new() { ["joint"] = kit.jointId, ["law"] = kit.lawId, ["files"] = written };
    }

    [GeneratedRegex(@"^[A-Za-z]([A-Za-z0-9_.-]{0,58}[A-Za-z0-9])?\z")]
    private static partial Regex GoodName();

    private static void RefuseToReplace(List<OutputFile> files, OutputFolder folder)
    {
        string where = folder.PathOf("");
        string[] projects = Directory.Exists(where) ? Directory.GetFiles(where, "*.csproj") : [];
        var there = files.Select(file => folder.PathOf(file.Name)).Where(File.Exists).Concat(projects);
        if (there.FirstOrDefault() is { } taken)
            throw new FileException($"--out {where}", $"{taken} is there already, and may hold your work. Choose another folder.");
    }

    private void CheckName(PluginCatalogue catalogue)
    {
        string key = $"{Name} {project}";
        if (!GoodName().IsMatch(project) || jointId.Split('.')[0] is "axifracture" or "system" or "microsoft")
        {
            throw new InputException(
                key,
                "must be up to 60 letters, digits, hyphens, underscores and dots, from a letter to a letter or digit, "
                + "and not start with AxiFracture., System. or Microsoft. Try MyJoint.");
        }
        string[] ids = [jointId, lawId];
        if (catalogue.Plugins.FirstOrDefault(IsRival) is { } rival)
        {
            throw new InputException(
                key, $"the {rival.Kind} \"{rival.Descriptor.Id}\" of {rival.Origin} has this name already. Choose another.");
        }

        bool IsRival(LoadedPlugin plugin) => ids.Contains(plugin.Descriptor.Id, StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<OutputFile> Files()
    {
        yield return OutputFile.OfText($"{project}.csproj", [Project]);
        yield return OutputFile.OfText(".gitignore", ["bin/\nobj/\n"]);

        var engine = typeof(PluginKit).Assembly;
        foreach (string resource in engine.GetManifestResourceNames())
        {
            using var sample = new StreamReader(engine.GetManifestResourceStream(resource)!);
            string name = Renamed(resource[ResourceLead.Length..]);
            bool isClaim = name.EndsWith(".toml", StringComparison.Ordinal);
            yield return OutputFile.OfText(isClaim ? Path.Combine("claims", name) : name, [Renamed(sample.ReadToEnd())]);
        }

        string contract = typeof(IPlugin).Assembly.Location;
        string[] contractFiles = [contract, Path.ChangeExtension(contract, ".xml")];
        foreach (string path in contractFiles.Where(File.Exists))
            yield return new(Path.Combine("lib", Path.GetFileName(path)), draft => draft.Write(File.ReadAllBytes(path)));
    }

    // In one pass, so that a new name which holds the sample's is not changed again.
    private string Renamed(string text) =>
        Regex.Replace(text, $"namespace {SampleName}|{SampleName}|{SampleId}", found => InPlaceOf(found.Value));

    private string InPlaceOf(string sampleText) => sampleText switch
    {
        SampleId => jointId,
        SampleName => project,

        // The ending keeps the namespace clear of C#'s keywords and of the contract's own types.
        _ => $"namespace {Names.Safe(project)}Plugin",
    };
}
