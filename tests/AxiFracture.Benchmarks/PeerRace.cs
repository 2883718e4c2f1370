using System.Globalization;
using System.Text.Json;
using AxiFracture.Cli;

namespace AxiFracture.Benchmarks;

/// <summary>
/// Runs the installed tool and a peer by turns on spherical joints, and prints their times, memory and accuracy.
/// The peer is any command that prints lines of a/L and the size of Y for the default joint, at 40 values of a/L from 0.15 to 0.8.
/// </summary>
internal static class PeerRace
{
    private const int Rounds = 5, ShortRunsInRound = 3, FewRows = 4, Rows = 200, ManyRows = 2000;
    private const string Nothing = "true", Finest = "--set calibration.method=virtual-extension --set calibration.tolerance=";

    public const string Case = """
        [joint]
        type = "spherical"
        [sweep]
        design = "latin-hypercube"
        "joint.sphere_thickness" = { from = 20, to = 45 }
        "joint.tube_wall" = { from = 15, to = 30 }
        "joint.crack_angle" = { from = 20, to = 30 }
        """;

    public static int Run(string tool, string peer)
    {
        string folder = Directory.CreateTempSubdirectory("axifracture-race-").FullName, path = Path.Combine(folder, "spherical.toml");
        File.WriteAllText(path, Case);
        string calibrate = $"{SlurmJobs.Quoted(tool)} calibrate {SlurmJobs.Quoted(path)} --json";
        string Sweep(int rows, int threads, string options = "--set calibration.method=double-node") =>
            $"{SlurmJobs.Quoted(tool)} sweep {SlurmJobs.Quoted(path)} --out {SlurmJobs.Quoted(folder)} --set sweep.samples={rows} --threads {threads} {options}";
        double[] SweptSizes(string command)
        {
            TimedProcess.Run(command);
            return [.. JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "spherical-sweep.json"))).GetProperty("rows").EnumerateArray().SelectMany(row => Sizes(row.GetProperty("result")))];
        }

        var truth = Sizes(JsonElement.Parse(TimedProcess.Run($"{calibrate} {Finest}2e-5").Output));
        double sweepError = WorstError(SweptSizes(Sweep(Rows, 2)), SweptSizes(Sweep(Rows, 2, $"{Finest}2e-4")));
        string empty = EmptyProgram.Build(folder);
        string[] shortOnes = [calibrate, empty, Nothing, Sweep(FewRows, 1), Sweep(FewRows, 2), peer, Sweep(Rows, 1), Sweep(Rows, 2)];
        string[] longOnes = [Sweep(ManyRows, 1), Sweep(ManyRows, 2)];
        string[] commands = [.. longOnes, .. Enumerable.Repeat(shortOnes, ShortRunsInRound).SelectMany(some => some)];
        var runs = Enumerable.Range(0, Rounds).SelectMany(_ => commands).ToLookup(command => command, TimedProcess.Run);
        Directory.Delete(folder, recursive: true);

        // The time that it takes to launch and time any command belongs to neither side.
        double launching = TimedProcess.Median(runs[Nothing]).Seconds;
        Console.WriteLine(Invariant($"Each time is less {launching:F3} s for launching."));
        TimedProcess Median(string command) => TimedProcess.Median(runs[command].Select(run => run with { Seconds = run.Seconds - launching }));
        double[] peerSizes = [.. Median(peer).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => double.Parse(line.Trim().Split(' ', '\t')[^1], CultureInfo.InvariantCulture))];
        Report("peer", peer, 1, WorstError(peerSizes, truth));
        Report("an empty .NET program", empty, 1, error: null);
        Report("calibrate", calibrate, 1, WorstError(Sizes(JsonElement.Parse(Median(calibrate).Output)), truth));
        foreach (var (rows, error) in new (int, double?)[] { (Rows, sweepError), (ManyRows, null) })
        {
            Report($"{rows} rows, 1 thread", Sweep(rows, 1), rows, error);
            Report($"{rows} rows, 2 threads", Sweep(rows, 2), rows, error);
            double SecondsOfRows(int threads) => Median(Sweep(rows, threads)).Seconds - Median(Sweep(FewRows, threads)).Seconds;
            Console.WriteLine(Invariant($"  two threads give {SecondsOfRows(1) / SecondsOfRows(2):F2} times one, each less its sweep of {FewRows} rows, ")
                + Invariant($"which takes {Median(Sweep(FewRows, 1)).Seconds:F3} s and {Median(Sweep(FewRows, 2)).Seconds:F3} s"));
        }
        return 0;

        void Report(string name, string command, int curves, double? error) => Console.WriteLine(Invariant(
            $"{name,-21} {Median(command).Seconds,8:F3} s {Median(command).Megabytes,5:F0} MB   ratio for each curve {curves * Median(peer).Seconds / Median(command).Seconds,5:F1}{error:'   worst error '0.000 %}"));
    }

    private static double WorstError(double[] sizes, double[] truth) => sizes.Zip(truth, (size, exact) => Math.Abs(size / exact - 1)).Max();

    private static double[] Sizes(JsonElement result) =>
        [.. result.GetProperty("points").EnumerateArray().Select(point => double.Hypot(point.GetProperty("y1").GetDouble(), point.GetProperty("y2").GetDouble()))];
}
