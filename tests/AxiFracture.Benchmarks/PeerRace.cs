using System.Globalization;
using System.Text.Json;

namespace AxiFracture.Benchmarks;

/// <summary>
/// Runs the installed tool and a peer by turns on the default spherical joint, and prints their times, memory and accuracy.
/// The peer is any command that prints lines of a/L and the size of Y, for 40 values of a/L from 0.15 to 0.8.
/// </summary>
internal static class PeerRace
{
    private const int Rounds = 5, OwnRunsInRound = 5;

    public static int Run(string tool, string peer)
    {
        string folder = Directory.CreateTempSubdirectory("axifracture-race-").FullName, path = Path.Combine(folder, "spherical.toml");
        File.WriteAllText(path, "[joint]\ntype = \"spherical\"\n");
        string calibrate = $"{TimedProcess.Quoted(tool)} calibrate {TimedProcess.Quoted(path)} --json";
        var truth = Sizes(TimedProcess.Run($"{calibrate} --set calibration.method=virtual-extension --set calibration.tolerance=2e-5").Output);
        List<TimedProcess> theirs = [], ours = [];
        for (int round = 0; round < Rounds; round++)
        {
            theirs.Add(TimedProcess.Run(peer));
            ours.AddRange(Enumerable.Range(0, OwnRunsInRound).Select(_ => TimedProcess.Run(calibrate)));
        }
        Directory.Delete(folder, recursive: true);

        var (slow, fast) = (TimedProcess.Median(theirs), TimedProcess.Median(ours));
        double[] peerSizes = [.. slow.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => double.Parse(line.Trim().Split(' ', '\t')[^1], CultureInfo.InvariantCulture))];
        Report("peer", slow, peerSizes);
        Report("calibrate", fast, Sizes(fast.Output));
        return 0;

        void Report(string name, TimedProcess run, double[] sizes) => Console.WriteLine(Invariant(
            $"{name,-10} {run.Seconds,8:F3} s {run.Megabytes,5:F0} MB   worst error {100 * sizes.Zip(truth, (size, exact) => Math.Abs(size / exact - 1)).Max():F3} %   ratio {slow.Seconds / run.Seconds:F1}"));
    }

    private static double[] Sizes(string json) =>
        [.. JsonElement.Parse(json).GetProperty("points").EnumerateArray().Select(point => double.Hypot(point.GetProperty("y1").GetDouble(), point.GetProperty("y2").GetDouble()))];
}
