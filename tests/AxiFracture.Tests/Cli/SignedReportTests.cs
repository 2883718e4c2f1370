using System.Security.Cryptography;

namespace AxiFracture.Tests.Cli;

public sealed class SignedReportTests : IDisposable
{
    private const string Text = """
        title = "A <plate> & its crack"   # </code> is only text
        [report]
        project = "Bridge <7>"
        author = "Author's role"
        checker = "Checker's role"
        date = "2027-03-04"
        [joint]
        type = "edge-crack-plate"
        [growth]
        law = "paris"
        preset = "knesl-1990"
        [loading]
        history = "loads.csv"
        [life]
        initial_crack = 2
        final_crack = 20
        """;

    private readonly Scratch scratch = new();
    private readonly Run first;
    private readonly string report;

    public SignedReportTests()
    {
        scratch.Write("loads.csv", "0\n100\n20\n80\n");
        first = Run.Of("life", scratch.Write("a.toml", Text), "--set", "life.final_crack=15", "--json", "--out", scratch.Folder);
        report = File.ReadAllText(scratch.At("a-life.html"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Its_first_page_has_all_that_is_signed()
    {
        string page = report.Split("</section>")[0];
        string[] parts = ["A &lt;plate&gt; &amp; its crack", "Bridge &lt;7&gt;", "2027-03-04", "Author&apos;s role", "Checker&apos;s role", "Question", " ± ", "Warnings", "a = 2 mm"];
        Assert.All(parts, part => Assert.Contains(part, page));
    }

    [Fact]
    public void It_marks_defaults_and_gives_each_file_s_hash()
    {
        Assert.Contains("tension (default)", report);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch.At("loads.csv")))), report);
    }

    [Fact]
    public void It_runs_again_with_its_settings_and_warns_of_a_file_that_has_changed()
    {
        var again = Run.File("life", scratch.At("a-life.html"));
        Assert.Equal(first.Json.Number("cycles"), again.Json.Number("cycles"));
        Assert.Equal(first.Error.Contains("warning"), again.Error.Contains("warning"));

        scratch.Write("loads.csv", "0\n90\n20\n80\n");
        Assert.Contains(Run.File("life", scratch.At("a-life.html")).Json.GetProperty("warnings").EnumerateArray(), warning => warning.GetString()!.Contains("loads.csv"));
    }
}
