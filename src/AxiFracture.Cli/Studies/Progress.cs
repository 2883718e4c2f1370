using System.Diagnostics;

namespace AxiFracture.Cli.Studies;

/// <summary>A bar with the time left. In a terminal it is redrawn in place; in a log it is a line now and then.</summary>
internal sealed class Progress(Terminal terminal, int total, int alreadyDone)
{
    private const int BarWidth = 30;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private int doneNow;
    private double lastShownSeconds;

    public void Step()
    {
        lock (gate)
        {
            double seconds = clock.Elapsed.TotalSeconds;
            int done = alreadyDone + ++doneNow;
            if (done < total && seconds - lastShownSeconds < (terminal.IsWatched ? 0.1 : 5))
                return;
            lastShownSeconds = seconds;
            string bar = new string('#', (int)((long)BarWidth * done / total)).PadRight(BarWidth, '.');
            string line = $"[{bar}] {done}/{total} rows, " + (done < total ? $"{Clock(seconds * (total - done) / doneNow)} left" : $"in {Clock(seconds)}");
            terminal.Error.Write(terminal.IsWatched ? $"\r{line}   {(done < total ? "" : "\n")}" : $"{line}\n");
        }
    }

    private static string Clock(double seconds) => seconds < 100 ? $"{Prose.Number(Math.Round(seconds, seconds < 10 ? 1 : 0))} s" : $"{(int)seconds / 3600}:{(int)seconds / 60 % 60:00}:{(int)seconds % 60:00}";
}
