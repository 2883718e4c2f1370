namespace AxiFracture.Contracts;

/// <summary>Hears how far a stage of the work has come. It may be called from any of the run's threads.</summary>
/// <param name="stage">What is being done, such as "solving meshes".</param>
/// <param name="done">How much of it is done.</param>
/// <param name="total">How much there is, in the same measure; zero if that is not known.</param>
internal delegate void ProgressListener(string stage, double done, double total);

/// <summary>
/// What every layer needs to know of the run that it works for. It is passed by hand and never ambient, so runs in
/// one process cannot disturb each other.
/// </summary>
internal sealed record RunContext
{
    /// <summary>One thread and the usual limits, with nobody listening.</summary>
    public static RunContext Usual { get; } = new();

    public Limits Limits { get; init; } = Limits.Usual;

    /// <summary>No result depends on it.</summary>
    public int Threads { get; init; } = 1;

    public CancellationToken Cancellation { get; init; }

    public ProgressListener? Listener { get; init; }

    /// <summary>The same run, for a part of the work whose own progress would only confuse that of the whole.</summary>
    public RunContext Quiet() => this with { Listener = null };

    /// <summary>The same run, for one of so many jobs that go on at once and that each have jobs of their own.</summary>
    public RunContext SharedAmong(int jobs) => this with { Threads = (Threads + jobs - 1) / Math.Max(1, jobs) };

    /// <exception cref="OperationCanceledException">The run has been cancelled.</exception>
    public void Checkpoint() => Cancellation.ThrowIfCancellationRequested();

    /// <summary>A checkpoint that also tells the listener.</summary>
    public void Report(string stage, double done = 0, double total = 0)
    {
        Checkpoint();
        Listener?.Invoke(stage, done, total);
    }

    /// <summary>Runs independent jobs on the run's threads.</summary>
    public void RunAll(int jobs, Action<int> job) => Workers.Run(Threads, jobs, index =>
    {
        Checkpoint();
        job(index);
    });

    /// <summary>The same, as a stage whose progress is the count of finished jobs.</summary>
    public void RunAll(string stage, int jobs, Action<int> job)
    {
        int done = 0;
        Report(stage, done, jobs);
        RunAll(jobs, index =>
        {
            job(index);
            Report(stage, Interlocked.Increment(ref done), jobs);
        });
    }
}
