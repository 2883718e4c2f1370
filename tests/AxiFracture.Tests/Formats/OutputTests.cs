using System.Globalization;
using System.Xml.Linq;
using AxiFracture.Formats.Files;

namespace AxiFracture.Tests.Formats;

public class OutputTests
{
    [Fact]
    public void A_stored_result_that_was_cut_short_is_refused_with_its_line()
    {
        using var scratch = new Scratch();
        string stored = scratch.Write("stored.json", "{\n  \"format\": 1,\n  \"points\": [");
        Run.Joint("table", $"joint.file='{stored}'").AssertRefused(2, "stored.json", "line 3", "cut short");
    }

    [Fact]
    public void The_files_hold_the_printed_result_and_a_title_stays_text()
    {
        const string Title = "=1+1 <script>alert(\"&\")</script> x^{2} \u001b[31m";
        using var scratch = new Scratch();
        string path = scratch.Write("bar.toml", $"title = {AxiFracture.Formats.Text.Toml.Quoted(Title)}\n[joint]\ntype = 'ring-crack-bar'");
        var run = Run.Of("calibrate", path, "--json", "--out", scratch.At("out"));

        Assert.Equal(Title, run.Json.Text("title"));
        Assert.Equal(run.Output, File.ReadAllText(scratch.At("out/bar-calibration.json")));
        string[][] rows = [.. File.ReadLines(scratch.At("out/bar-calibration.csv")).Select(line => line.Split(','))];
        Assert.Equal(41, rows.Length);
        Assert.All(run.Points.Zip(rows.Skip(1)), pair => Assert.Equal(rows[0].Select(name => pair.First.Number(name)), pair.Second.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))));
        foreach (string picture in (string[])["curve", "mesh"])
        {
            var svg = XDocument.Load(scratch.At($"out/bar-calibration-{picture}.svg"));
            Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
            Assert.NotEmpty(svg.Root!.Elements().First(element => element.Name.LocalName == "title").Value);
        }
        string report = File.ReadAllText(scratch.At("out/bar-calibration.html"));
        Assert.DoesNotContain("<script", report);
        Assert.Contains("<h1>=1+1 &lt;script&gt;alert(&quot;&amp;&quot;)&lt;/script&gt;", report);

        // easigrow's table: a/L and Y1, with no header and no empty line.
        Assert.Equal(
            run.Points.Select(point => Invariant($"{point.Number("a_over_l")} {point.Number("y1")}")),
            File.ReadLines(scratch.At("out/bar-calibration-beta.txt")).Where(line => !line.StartsWith('#')));
        Assert.Equal(6, Directory.GetFiles(scratch.At("out")).Length);
        Assert.DoesNotContain('\u001b', Run.Of("calibrate", path).Output);
    }

    [Fact]
    public void Nothing_is_written_without_out()
    {
        using var scratch = new Scratch();
        Assert.Contains("Y1 = ", Run.Of("calibrate", scratch.Write("bar.toml", "[joint]\ntype = 'ring-crack-bar'")).Output);
        Assert.Single(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void An_input_is_never_overwritten_and_a_refusal_writes_nothing()
    {
        using var scratch = new Scratch();
        string input = scratch.Write("b.csv", "input");
        OutputFile[] files = [OutputFile.OfText("a.csv", ["new"]), OutputFile.OfText("b.csv", ["new"])];
        Assert.Throws<FileException>(() => new OutputFolder(scratch.At("x/..")).Write(files, [input], RunContext.Usual));
        Assert.Equal("input", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }
}
