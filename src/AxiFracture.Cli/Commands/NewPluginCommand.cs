using System.CommandLine;
using System.Text.RegularExpressions;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cli.Commands;

internal sealed partial class NewPluginCommand : ICommand
{
    private const string Kit = "kit/", SampleName = "NotchedStrip", SampleId = "notched-strip";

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

    private readonly Argument<string> name = new("NAME") { Description = "The project's name; in lower case, that of its joint" };

    public NewPluginCommand() => Syntax = new("new-plugin", "A plugin project with a joint, a growth law and a claim") { name };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        string project = session.Parsed.GetRequiredValue(name), id = project.ToLowerInvariant();
        var folder = session.Folder ?? throw new InputException(Syntax.Name, $"needs --out DIR, the folder for the project, as in --out {project}.");
        session.RefuseSettings();
        if (!GoodName().IsMatch(project) || id.Split('.')[0] is "axifracture" or "system" or "microsoft")
            throw new InputException($"{Syntax.Name} {project}", "must be up to 60 letters, digits, hyphens, underscores and dots, from a letter to a letter or digit, and not start with AxiFracture., System. or Microsoft. Try MyJoint.");
        if (session.Work.Catalogue.Plugins.FirstOrDefault(plugin => ((string[])[id, $"{id}-law"]).Contains(plugin.Descriptor.Id, StringComparer.OrdinalIgnoreCase)) is { } rival)
            throw new InputException($"{Syntax.Name} {project}", $"the {rival.Kind} \"{rival.Descriptor.Id}\" of {rival.Origin} has this name already. Choose another.");

        var files = Files(project, id);
        string where = folder.PathOf("");
        if ((files.Select(file => folder.PathOf(file.Name)).FirstOrDefault(File.Exists) ?? (Directory.Exists(where) ? Directory.GetFiles(where, "*.csproj").FirstOrDefault() : null)) is { } taken)
            throw new FileException($"--out {where}", $"{taken} is there already, and may hold your work. Choose another folder.");
        string[] written = folder.Write(files, []);
        return session.Announce(
            new($"Wrote the plugin {project} in {where}, with the joint \"{id}\" and the law \"{id}-law\". Build it with dotnet build; its README.md goes on from there.", new() { ["joint"] = id, ["law"] = $"{id}-law", ["files"] = written }));
    }

    [GeneratedRegex(@"^[A-Za-z]([A-Za-z0-9_.-]{0,58}[A-Za-z0-9])?\z")]
    private static partial Regex GoodName();

    private static List<(string Name, Action<Stream> WriteTo)> Files(string project, string id)
    {
        var tool = typeof(NewPluginCommand).Assembly;
        string contract = typeof(IPlugin).Assembly.Location;

        // The suffix keeps the namespace clear of C#'s keywords and of the contract's own types.
        string Renamed(string text) => Regex.Replace(text, $"namespace {SampleName}|{SampleName}|{SampleId}", found =>
            found.Value == SampleId ? id : found.Value == SampleName ? project : $"namespace {Names.Safe(project)}Plugin");
        return
        [
            ($"{project}.csproj", OutputFolder.TextWriting([Project])),
            (".gitignore", OutputFolder.TextWriting(["bin/\nobj/\n"])),
            .. from resource in tool.GetManifestResourceNames()
               let file = Renamed(resource[Kit.Length..])
               let text = new StreamReader(tool.GetManifestResourceStream(resource)!).ReadToEnd()
               select (file.EndsWith(".toml", StringComparison.Ordinal) ? Path.Combine("claims", file) : file, OutputFolder.TextWriting([Renamed(text)])),
            .. from path in new[] { contract, Path.ChangeExtension(contract, ".xml") }
               where File.Exists(path)
               select (Path.Combine("lib", Path.GetFileName(path)), (Action<Stream>)(draft => draft.Write(File.ReadAllBytes(path)))),
        ];
    }
}
