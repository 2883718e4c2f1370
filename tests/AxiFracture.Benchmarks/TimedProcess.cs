using System.Diagnostics;
using System.Globalization;

namespace AxiFracture.Benchmarks;

/// <summary>One whole process: what it printed, how long it took and its peak memory. It needs a POSIX shell and GNU time.</summary>
internal sealed record TimedProcess(string Output, double Seconds, double Megabytes)
{
    public static TimedProcess Run(string command)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("time", ["-f", "%M", "sh", "-c", command]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? new(output, clock.Elapsed.TotalSeconds, double.Parse(error.Result.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture) / 1024)
            : throw new InvalidOperationException($"{command} failed: {error.Result}");
    }

    public static TimedProcess Median(IEnumerable<TimedProcess> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count() / 2);
}
