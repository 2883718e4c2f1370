using AxiFracture.Cli;

namespace AxiFracture.Benchmarks;

/// <summary>Runs two installed versions of the tool by turns, and prints the newer one's times over the older one's.</summary>
internal static class ReleaseRace
{
    private const int Rounds = 15;
    private const int ColdRunsInRound = 5;
    private const int Rows = 200;

    public static int Run(string olderTool, string newerTool)
    {
        string folder = Directory.CreateTempSubdirectory("axifracture-race-").FullName;
        string path = Path.Combine(folder, "spherical.toml");
        File.WriteAllText(path, PeerRace.Case);

        string calibrate = $"calibrate {SlurmJobs.Quoted(path)}";
        string output = $"--out {SlurmJobs.Quoted(folder)}";
        Race("cold calibrate --json", Rounds * ColdRunsInRound, tool => Seconds(tool, $"{calibrate} --json"));
        Race("cold calibrate --out", Rounds * ColdRunsInRound, tool => Seconds(tool, $"{calibrate} {output}"));
        Race("a sweep's curve, 1 thread", Rounds, tool => SecondsPerCurve(tool, threads: 1));
        Race("a sweep's curve, 2 threads", Rounds, tool => SecondsPerCurve(tool, threads: 2));
        Directory.Delete(folder, recursive: true);
        return 0;

        double SecondsPerCurve(string tool, int threads)
        {
            string settings = $"--set sweep.samples={Rows} --set calibration.method=double-node --threads {threads}";
            return Seconds(tool, $"sweep {SlurmJobs.Quoted(path)} {output} {settings}") / Rows;
        }

        void Race(string name, int turns, Func<string, double> time)
        {
            var older = new double[turns];
            var newer = new double[turns];
            for (int turn = 0; turn < turns; turn++)
            {
                // Each goes first in every other turn, so that neither gains from what the other left in the caches.
                if (turn % 2 == 0)
                    older[turn] = time(olderTool);
                newer[turn] = time(newerTool);
                if (turn % 2 == 1)
                    older[turn] = time(olderTool);
            }
            Report(name, older, newer);
        }
    }

    private static double Seconds(string tool, string arguments) => TimedProcess.Run($"{SlurmJobs.Quoted(tool)} {arguments}").Seconds;

    private static void Report(string name, double[] older, double[] newer)
    {
        double[] ratios = [.. newer.Zip(older, (after, before) => after / before)];
        string times = Invariant($"{1000 * Quantile(older, 0.5),6:F1} ms, then {1000 * Quantile(newer, 0.5),6:F1} ms");
        string spread = Invariant($"half of the turns within {Quantile(ratios, 0.25):F3} to {Quantile(ratios, 0.75):F3}");
        Console.WriteLine(Invariant($"{name,-27} {times}   ratio {Quantile(ratios, 0.5):F3}, {spread}"));
    }

    private static double Quantile(double[] values, double share) => values.Order().ElementAt((int)(share * values.Length));
}
