using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Tests.Library;

/// <summary>The program in examples/engine.</summary>
internal static partial class EngineExample
{
    public static string Source => File.ReadAllText(Repository.At("examples/engine/Program.cs"));

    /// <summary>Asserts that each life that it printed is the very number that the tool gives for its case.</summary>
    public static void AssertAgreesWithTool(string printed)
    {
        string pipe = Source.Split("\"\"\"")[1];
        var lines = LifeLine().Matches(printed);
        Assert.Equal(4, lines.Count);
        Assert.All(lines, line =>
        {
            var tool = Run.Case("life", pipe, $"joint.wall={line.Groups["wall"]}");
            Assert.Equal(tool.Json.Number("cycles"), double.Parse(line.Groups["cycles"].Value, CultureInfo.InvariantCulture));
        });
    }

    [GeneratedRegex(@"wall (?<wall>.+): (?<cycles>\S+) cycles")]
    private static partial Regex LifeLine();
}
