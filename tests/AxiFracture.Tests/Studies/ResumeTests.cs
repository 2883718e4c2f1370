using System.Diagnostics;

namespace AxiFracture.Tests.Studies;

/// <summary>However a sweep is cut up, it must equal the one that ran whole.</summary>
public sealed class ResumeTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string path;

    public ResumeTests()
    {
        scratch.Write("cases.csv", "loading.stress_max\n50\n60\n70\n80\n90\n100\n110\n");
        path = scratch.Write("case.toml", Lives.Case + "[sweep]\nrun = 'life'\ncases = 'cases.csv'");
    }

    private string Journal => scratch.At("out/case-sweep.journal");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_torn_or_damaged_line_is_done_again_and_no_other()
    {
        string[] lines = Begin();
        File.WriteAllText(Journal, string.Join('\n', [.. lines[..3], lines[3].Replace("cycles", "cyclez"), lines[4], lines[5][..100]]));
        var resumed = Sweep();
        Assert.Contains("3 of 7 rows are done", resumed.Error);
        Assert.Equal(Run.File("sweep", path).Output, resumed.Output);
        Assert.False(File.Exists(Journal));
    }

    [Fact]
    public void A_killed_sweep_resumes()
    {
        scratch.Write("case.toml", "[joint]\ntype = 'edge-crack-plate'\n[calibration]\npoints = 2\nmethod = 'double-node'\n[sweep]\n'joint.width' = { from = 50, to = 90, count = 60 }");
        using (var process = Process.Start(new ProcessStartInfo("dotnet", [Outside.Tool, "sweep", path, "--out", scratch.At("out"), "--threads", "1"]) { RedirectStandardError = true })!)
        {
            SpinWait.SpinUntil(() => process.HasExited || (File.Exists(Journal) && new FileInfo(Journal).Length > 30_000));
            process.Kill();
            process.WaitForExit();
        }
        int finished = File.ReadAllText(Journal).Count(c => c == '\n') - 1;
        var resumed = Sweep();
        Assert.Contains($"{finished} of 60 rows are done", resumed.Error);
        Assert.Equal(Run.File("sweep", path).Output, resumed.Output);
    }

    [Fact]
    public void Changed_input_is_not_resumed_and_the_journal_is_kept()
    {
        string[] lines = Begin();
        Sweep("--set", "growth.m=3.1").AssertRefused(2, "case-sweep.journal", "other input");
        File.AppendAllText(scratch.At("cases.csv"), "120\n");
        Sweep().AssertRefused(2, "other input");
        Assert.Equal(lines, File.ReadAllLines(Journal));
    }

    [Fact]
    public void A_merge_names_each_missing_or_foreign_shard_and_then_equals_the_whole()
    {
        Assert.Equal(0, Sweep("--shard", "1/3").Status);
        Assert.Equal(0, Sweep("--shard", "3/3", "--set", "growth.m=3.1").Status);
        Sweep("--merge").AssertRefused(2, "case-sweep-shard-3-of-3.journal is foreign", "shard 2/3 is missing");

        File.Delete(scratch.At("out/case-sweep-shard-3-of-3.journal"));
        Assert.All(["2/3", "3/3"], shard => Assert.Equal(0, Sweep("--shard", shard).Status));
        Assert.Equal(Run.File("sweep", path).Output, Sweep("--merge").Output);

        string second = scratch.At("out/case-sweep-shard-2-of-3.journal");
        File.WriteAllLines(second, File.ReadAllLines(second)[..^1]);
        Sweep("--merge").AssertRefused(2, "shard 2/3 lacks 1 rows");
    }

    [Theory]
    [InlineData("--shard 0/3", "from 1 to n")]
    [InlineData("--shard 1/3 --merge", "Give one of them")]
    [InlineData("--shards 3", "belongs to --slurm")]
    [InlineData("--merge", "no shard")]
    public void Bad_options_are_refused(string options, string phrase) => Sweep(options.Split(' ')).AssertRefused(2, phrase);

    private Run Sweep(params string[] options) => Run.Of(["sweep", path, "--json", "--out", scratch.At("out"), .. options]);

    // The only shard of one is what a whole sweep's journal would be.
    private string[] Begin()
    {
        Assert.Equal(0, Sweep("--shard", "1/1").Status);
        File.Move(scratch.At("out/case-sweep-shard-1-of-1.journal"), Journal);
        return File.ReadAllLines(Journal);
    }
}
