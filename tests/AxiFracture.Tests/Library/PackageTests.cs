using AxiFracture.Results;
using static AxiFracture.Tests.Helpers.Outside;

namespace AxiFracture.Tests.Library;

/// <summary>Builds the examples outside the checkout, each with one package as its only reference.</summary>
[Trait("Category", "Outside")]
public class PackageTests(PackageTests.Feed feed) : IClassFixture<PackageTests.Feed>
{
    [Fact]
    public void A_program_with_the_engine_s_package_alone_gets_the_tool_s_lives_to_the_last_digit()
    {
        string project = feed.Project("engine", package: "AxiFracture");
        EngineExample.AssertAgreesWithTool(Start("dotnet", "run", "--project", project, "--disable-build-servers"));

        string published = Path.Combine(project, "published");
        Start("dotnet", "publish", project, "-o", published, "--disable-build-servers");
        EngineExample.AssertAgreesWithTool(Start("dotnet", Path.Combine(published, "User.dll")));
        Assert.Equal(BundledFiles(AppContext.BaseDirectory), BundledFiles(published));
    }

    [Fact]
    public void The_package_of_Formats_still_brings_the_solver_and_the_life_with_it()
    {
        string project = feed.Project("library", package: "AxiFracture.Formats");
        Assert.Contains("Y1 at a = 5 mm: 1.93", Start("dotnet", "run", "--project", project, "--disable-build-servers"));
    }

    private static IEnumerable<string> BundledFiles(string program) => Directory
        .GetFiles(Path.Combine(program, "plugins"), "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(program, path))
        .Order();

    /// <summary>The libraries' packages, packed once for all the tests.</summary>
    public sealed class Feed : IDisposable
    {
        private readonly Scratch scratch = new();

        public Feed()
        {
            foreach (string layer in (string[])[".Contracts", ".Fem", ".Integrity", ".Formats", ".Hosting", ""])
            {
                string project = Repository.At($"src/AxiFracture{layer}");
                Start("dotnet", "pack", project, "-o", scratch.At("feed"), "--artifacts-path", scratch.At("build"), "--disable-build-servers");
            }
        }

        /// <summary>The folder of a new project, with an example's program.</summary>
        public string Project(string example, string package)
        {
            scratch.Write($"{example}/Program.cs", File.ReadAllText(Repository.At("examples", example, "Program.cs")));
            scratch.Write($"{example}/User.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <InvariantGlobalization>true</InvariantGlobalization>
                    <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
                    <RestorePackagesPath>../packages</RestorePackagesPath>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="{package}" Version="{Provenance.ToolVersion}" />
                  </ItemGroup>
                </Project>
                """);
            return scratch.At(example);
        }

        public void Dispose() => scratch.Dispose();
    }
}
