using AxiFracture.Cli;

namespace AxiFracture.Benchmarks;

/// <summary>Runs the installed tool on a reliability case at two counts of samples, by turns with one calibration of the same joint.</summary>
internal static class SamplingRace
{
    public static int Run(string tool, string casePath)
    {
        string Command(string name, string more = "") => $"{SlurmJobs.Quoted(tool)} {name} {SlurmJobs.Quoted(casePath)} --json {more}";
        (string Name, string Command)[] jobs =
            [("calibrate", Command("calibrate")), ("100,000 samples", Command("reliability", "--set reliability.samples=100000")), ("1,000,000 samples", Command("reliability", "--set reliability.samples=1000000"))];
        var rounds = Enumerable.Range(0, 3).Select(_ => Array.ConvertAll(jobs, job => TimedProcess.Run(job.Command))).ToList();
        var medians = jobs.Select((_, i) => TimedProcess.Median(rounds.Select(round => round[i]))).ToList();
        foreach (var (job, run) in jobs.Zip(medians))
            Console.WriteLine(FormattableString.Invariant($"{job.Name}: {run.Seconds:F2} s, {run.Megabytes:F0} MB, {run.Seconds / medians[0].Seconds:F1} calibrations"));
        return 0;
    }
}
