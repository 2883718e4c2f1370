namespace AxiFracture.Benchmarks;

/// <summary>Runs two installed versions of the tool by turns on the slowest joints, and prints their times and memory.</summary>
internal static class CornerRace
{
    private const int Turns = 5, Threads = 2;
    private const string Shell = "[joint]\ntype = 'shell-crack'\n";

    private static readonly (string Name, string Case)[] Corners =
    [
        ("the default shell", Shell),
        ("a thin shell under pressure", $"{Shell}radius = 1000\ncrack_angle = 0\nload = 'pressure'"),
        ("a thick shell in tension", $"{Shell}thickness = 10\ncrack_angle = 90\nload = 'tension'\n[calibration]\nrange = [0.05, 1.5]"),
        ("a thin shell over the whole range", $"{Shell}radius = 1000\n[calibration]\nrange = [0.05, 4.4]"),
        ("the girth weld", "[joint]\ntype = 'girth-weld'"),
    ];

    public static int Run(string olderTool, string newerTool)
    {
        using RaceCases older = new(olderTool), newer = new(newerTool);
        foreach (var (name, text) in Corners)
        {
            string[] commands = [older.Command("calibrate", "corner", text, Threads), newer.Command("calibrate", "corner", text, Threads)];
            var runs = Enumerable.Range(0, Turns).SelectMany(_ => commands).ToLookup(command => command, TimedProcess.Run);
            var (before, after) = (TimedProcess.Median(runs[commands[0]]), TimedProcess.Median(runs[commands[1]]));
            double megabytes = runs[commands[1]].Max(run => run.Megabytes);
            Console.WriteLine(Invariant($"{name,-34} {before.Seconds,6:F2} s and {before.Megabytes,5:F0} MB, then {after.Seconds,5:F2} s ")
                + Invariant($"and at most {megabytes,4:F0} MB   ratio {after.Seconds / before.Seconds:F2}"));
        }
        return 0;
    }
}
