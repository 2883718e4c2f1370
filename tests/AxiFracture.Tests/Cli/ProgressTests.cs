using System.Diagnostics;

namespace AxiFracture.Tests.Cli;

/// <summary>Runs the tool on a pseudo-terminal, which util-linux's <c>script</c> provides.</summary>
[Trait("Category", "Outside")]
public class ProgressTests
{
    private const char CtrlC = '\u0003';

    // Each takes far longer than the test waits.
    private static readonly Dictionary<string, string> LongCases = new()
    {
        ["life"] = Lives.Joint + Lives.Paris + Lives.Life + """
            retardation = "wheeler"
            wheeler_exponent = 1.5
            [loading]
            blocks = [{ max = 10, min = 0, cycles = 9 }, { max = 15, min = 0, cycles = 1 }]
            [material]
            yield_strength = 355
            """,
        ["path"] = """
            joint = { type = "spherical" }
            path = { initial_crack = 1, extension = 2, step = 0.005 }
            """,
    };

    [Theory]
    [InlineData("life", "growing the crack")]
    [InlineData("path", "tracing the path")]
    public void Long_work_shows_its_progress_and_Ctrl_C_ends_it_with_no_file_written(string command, string stage)
    {
        using var scratch = new Scratch();
        scratch.Write("case.toml", LongCases[command]);

        // A job in the background inherits a deaf ear for Ctrl-C, which env undoes.
        string tool = $"exec env --default-signal=INT dotnet '{Outside.Tool}' {command} case.toml --out out";
        var start = new ProcessStartInfo("script", ["--quiet", "--return", "--command", tool, "/dev/null"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            WorkingDirectory = scratch.Folder,
        };
        using var terminal = Process.Start(start)!;

        string? line;
        do
            line = terminal.StandardOutput.ReadLine();
        while (line is not null && !line.Contains(stage));
        Assert.Matches(@"^\[[#.]{30}\] ", line);

        terminal.StandardInput.Write(CtrlC);
        terminal.StandardInput.Flush();
        terminal.StandardOutput.ReadToEnd();
        terminal.WaitForExit();

        // A shell's status for a process that signal 2 has ended.
        Assert.Equal(128 + 2, terminal.ExitCode);
        Assert.Equal([scratch.At("case.toml")], Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories));
    }
}
