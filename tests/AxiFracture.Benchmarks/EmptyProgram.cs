using AxiFracture.Cli;

namespace AxiFracture.Benchmarks;

/// <summary>A .NET program that does nothing. No command can take less time than it does.</summary>
internal static class EmptyProgram
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net10.0</TargetFramework>
            <InvariantGlobalization>true</InvariantGlobalization>
            <ConcurrentGarbageCollection>false</ConcurrentGarbageCollection>
            <EventSourceSupport>false</EventSourceSupport>
          </PropertyGroup>
        </Project>
        """;

    /// <summary>Builds it within a folder, and gives the command that runs it.</summary>
    public static string Build(string folder)
    {
        string home = Directory.CreateDirectory(Path.Combine(folder, "empty")).FullName, output = Path.Combine(home, "built");
        File.WriteAllText(Path.Combine(home, "Empty.csproj"), Project);
        File.WriteAllText(Path.Combine(home, "Program.cs"), "return 0;");
        TimedProcess.Run($"dotnet build {SlurmJobs.Quoted(home)} -c Release -o {SlurmJobs.Quoted(output)} --disable-build-servers");
        return SlurmJobs.Quoted(Path.Combine(output, "Empty"));
    }
}
