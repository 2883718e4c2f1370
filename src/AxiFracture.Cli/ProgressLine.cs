using System.Diagnostics;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Studies;

namespace AxiFracture.Cli;

/// <summary>
/// A run's progress, and its other lines on standard error. In a terminal one line is redrawn by the clock, whatever the
/// work is doing, and wiped at the end. A log gets only the rows of a long run, now and then.
/// </summary>
internal sealed class ProgressLine(Terminal terminal) : IProgress<RunProgress>, IDisposable
{
    private const int BarWidth = 30;

    // A run that is over before this shows nothing.
    private static readonly TimeSpan FirstDraw = TimeSpan.FromSeconds(0.7);
    private static readonly TimeSpan RedrawEvery = TimeSpan.FromSeconds(0.2);
    private static readonly TimeSpan LogEvery = TimeSpan.FromSeconds(5);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private readonly ManualResetEventSlim ended = new();
    private RunProgress latest = new("starting", 0, 0);
    private int drawnWidth;

    // The first report of a long run's rows, and when it came.
    private RunProgress? firstOfRows;
    private TimeSpan rowsBegan;
    private TimeSpan lastLogged;

    public void Start()
    {
        if (terminal.IsWatched)
            new Thread(Redraw) { IsBackground = true }.Start();
    }

    public void Report(RunProgress value)
    {
        lock (gate)
        {
            // Threads may report out of turn.
            bool isRows = value.Stage == LongRun.Stage;
            if (isRows && latest.Stage == LongRun.Stage && value.Done < latest.Done)
                return;
            latest = value;
            if (isRows)
                LogRows();
        }
    }

    /// <summary>Writes a line that stays.</summary>
    public void Say(string line)
    {
        lock (gate)
        {
            Wipe();
            terminal.Error.Write($"{PlainText.Harmless(line)}\n");
        }
    }

    /// <summary>Leaves the terminal clear, and draws no more.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            ended.Set();
            Wipe();
        }
    }

    private static string Bar(RunProgress progress)
    {
        int filled = (int)(BarWidth * Math.Clamp(progress.Done / progress.Total, 0, 1));
        return $"[{new string('#', filled).PadRight(BarWidth, '.')}]";
    }

    private static string Clock(TimeSpan time)
    {
        double seconds = time.TotalSeconds;
        if (seconds < 100)
            return $"{Prose.Number(Math.Round(seconds, seconds < 10 ? 1 : 0))} s";
        return $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}";
    }

    private void LogRows()
    {
        var now = clock.Elapsed;
        if (firstOfRows is null)
        {
            firstOfRows = latest;
            rowsBegan = now;
            lastLogged = now;
            if (latest.Done > 0)
                Say($"Resuming: {latest.Done} of {latest.Total} rows are done.");
        }
        else if (latest.Done >= latest.Total || (!terminal.IsWatched && now - lastLogged >= LogEvery))
        {
            lastLogged = now;
            Say(RowsLine());
        }
    }

    // Rows cost about alike, so the time left can be told.
    private string RowsLine()
    {
        var spent = clock.Elapsed - rowsBegan;
        double doneNow = latest.Done - firstOfRows!.Done;
        double left = latest.Total - latest.Done;
        string lead = $"{Bar(latest)} {latest.Done}/{latest.Total} rows";
        if (left <= 0)
            return $"{lead}, in {Clock(spent)}";
        return doneNow > 0 ? $"{lead}, {Clock(spent * (left / doneNow))} left" : $"{lead}, after {Clock(spent)}";
    }

    private string Line()
    {
        if (latest.Stage == LongRun.Stage)
            return RowsLine();
        if (latest.Total > 0)
            return $"{Bar(latest)} {latest.Stage}, after {Clock(clock.Elapsed)}";
        string count = latest.Done > 0 ? $", {latest.Done} so far" : "";
        return $"{latest.Stage}{count}, after {Clock(clock.Elapsed)}";
    }

    private void Redraw()
    {
        for (var wait = FirstDraw; !ended.Wait(wait); wait = RedrawEvery)
        {
            lock (gate)
            {
                if (ended.IsSet || terminal.Interruption.IsCancellationRequested)
                    return;
                string line = Line();
                Draw(line.PadRight(drawnWidth));
                drawnWidth = Math.Max(drawnWidth, line.Length);
            }
        }
    }

    private void Wipe()
    {
        if (drawnWidth > 0)
            Draw(new string(' ', drawnWidth) + "\r");
        drawnWidth = 0;
    }

    private void Draw(string text)
    {
        try
        {
            terminal.Error.Write($"\r{text}");
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            // A terminal that has gone away is no reason to lose the run.
        }
    }
}
