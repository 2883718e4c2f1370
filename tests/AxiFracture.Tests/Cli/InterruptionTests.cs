using System.Diagnostics;
using AxiFracture.Formats.Files;

namespace AxiFracture.Tests.Cli;

public sealed class InterruptionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_every_earlier_file_whole_and_nothing_else()
    {
        string[] earlier = [scratch.Write("a.csv", "earlier"), scratch.Write("b.json", "earlier")];
        OutputFile[] files =
        [
            OutputFile.OfText("a.csv", ["later"]),
            new("b.json", _ => throw new IOException("No space left on device : 'draft'")),
        ];
        var failure = Assert.Throws<FileException>(() => new OutputFolder(scratch.Folder).Write(files, [], RunContext.Usual));
        Assert.Contains("No space left on device. Free", failure.Message);
        Assert.Equal(earlier, Directory.GetFiles(scratch.Folder).Order());
        Assert.All(earlier, path => Assert.Equal("earlier", File.ReadAllText(path)));
    }

    // The runtime's double mapping of code needs a larger file than the quota allows.
    [Fact]
    [Trait("Category", "Outside")]
    public void A_disk_that_takes_no_more_leaves_the_earlier_result()
    {
        var earlier = Earlier();
        using var tool = Start("ulimit -f 40; DOTNET_EnableWriteXorExecute=0");
        Assert.Contains("could not be written", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(2, tool.ExitCode);
        Assert.Equal(earlier, Contents());
    }

    [Theory]
    [Trait("Category", "Outside")]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_while_files_are_written_leaves_one_whole_result(string signal)
    {
        var earlier = Earlier();
        using var tool = Start("");
        SpinWait.SpinUntil(() => tool.HasExited || Directory.GetFiles(scratch.At("out"), "*.tmp").Length > 0);
        Outside.Start("sh", "-c", $"kill -s {signal} {tool.Id} || true");
        tool.WaitForExit();
        var after = Contents();
        Assert.Equal(earlier.Keys, after.Keys);
        Assert.True(after.All(file => earlier[file.Key] == file.Value) || after.All(file => earlier[file.Key] != file.Value));
    }

    private SortedDictionary<string, string> Earlier()
    {
        Assert.Equal(0, Run.Of("calibrate", scratch.Write("case.toml", "[joint]\ntype = 'pipe'"), "--out", scratch.At("out")).Status);
        return Contents();
    }

    private SortedDictionary<string, string> Contents() => new(Directory.GetFiles(scratch.At("out")).ToDictionary(path => path, File.ReadAllText), StringComparer.Ordinal);

    // A job in the background inherits a deaf ear for Ctrl-C, which env undoes.
    private Process Start(string setUp) => Process.Start(new ProcessStartInfo("sh",
        ["-c", $"{setUp} exec env --default-signal=INT dotnet \"$0\" calibrate case.toml --out out --set joint.wall=7 --set calibration.points=10000 >/dev/null", Outside.Tool])
    { RedirectStandardError = true, WorkingDirectory = scratch.Folder })!;
}
