namespace AxiFracture;

/// <summary>How one run is to go. No result depends on these, but for what the limits refuse.</summary>
public sealed class RunOptions
{
    private const int MostThreads = 1024;

    /// <summary>How many threads the run may use, from 1 to 1024; by default, one for each processor.</summary>
    public int Threads { get; init; } = UsualThreads;

    /// <summary>Stops the run, which then throws an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Hears how far the run has come. It is called often, and from any of the run's threads.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Hears each warning as it arises. The result has them all too.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Other limits on the size of the input, as <c>--limit</c> takes them, such as <c>unknowns=4e6</c>.</summary>
    public IReadOnlyList<string> Limits { get; init => field = [.. value ?? throw new ArgumentNullException(nameof(value))]; } = [];

    /// <inheritdoc cref="Contracts.Limits.Folder"/>
    internal string? Folder { get; init; }

    internal static int UsualThreads => Math.Min(Environment.ProcessorCount, MostThreads);

    internal static bool AllowsThreads(int count) => count is >= 1 and <= MostThreads;

    internal static InputException BadThreads(string key) => new(key, $"must be a whole number from 1 to {MostThreads}.");

    /// <exception cref="InputException">The threads or a limit are impossible.</exception>
    internal static RunContext ContextOf(RunOptions? options)
    {
        options ??= new();
        if (!AllowsThreads(options.Threads))
            throw BadThreads(nameof(Threads));
        var progress = options.Progress;
        return new()
        {
            Threads = options.Threads,
            Limits = Contracts.Limits.Parse(options.Limits).Within(options.Folder),
            Cancellation = options.Cancellation,
            Listener = progress is null ? null : (stage, done, total) => progress.Report(new(stage, done, total)),
        };
    }
}
