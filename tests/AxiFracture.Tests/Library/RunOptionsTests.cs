using System.Collections.Concurrent;

namespace AxiFracture.Tests.Library;

public class RunOptionsTests
{
    // Cycle by cycle, and a million of them.
    private const string RetardedLife = Lives.Joint + Lives.Paris + Lives.Life + """
        retardation = "wheeler"
        wheeler_exponent = 1.5
        [loading]
        blocks = [{ max = 100, min = 0, cycles = 999 }, { max = 150, min = 0, cycles = 1 }]
        [material]
        yield_strength = 355
        """;

    private const string Pipe = "[joint]\ntype = 'pipe'";

    private static readonly Engine Engine = new();

    private static readonly Dictionary<string, Func<RunOptions, Result>> LongWork = new()
    {
        ["a section"] = options => Engine.Calibrate(Case.Parse(Pipe), options),
        ["a shell"] = options => Engine.Calibrate(Case.Parse("[joint]\ntype = 'shell-crack'"), options),
        ["a cycle-by-cycle life"] = options => Engine.Life(Case.Parse(RetardedLife), options),
        ["a path"] = options => Engine.Path(Case.Load(Repository.At("examples/three-hole-beam.toml")), options),
        ["a sweep"] = options => Engine.Sweep(Case.Load(Repository.At("examples/spherical-family.toml")), options),
        ["samples"] = options => Engine.Reliability(Case.Load(Repository.At("examples/scattered-life.toml")), options),
    };

    public static TheoryData<string> KindsOfWork => [.. LongWork.Keys];

    [Theory]
    [MemberData(nameof(KindsOfWork))]
    public void Long_work_tells_its_progress_and_stops_when_cancelled_part_way(string kind)
    {
        using var stop = new CancellationTokenSource();
        var listener = new Listener(progress =>
        {
            if (progress.Done > 0 && progress.Done < progress.Total)
                stop.Cancel();
        });
        var options = new RunOptions { Cancellation = stop.Token, Progress = listener };
        Assert.ThrowsAny<OperationCanceledException>(() => LongWork[kind](options));
    }

    [Fact]
    public void A_life_s_progress_never_goes_back()
    {
        List<double> shares = [];
        var listener = new Listener(progress => shares.Add(progress.Done / progress.Total));
        Engine.Life(Case.Parse(RetardedLife), new() { Progress = listener, Threads = 1 });
        Assert.Contains(shares, share => share is > 0 and < 1);
        Assert.Equal(shares.Order(), shares);
    }

    [Fact]
    public void Runs_side_by_side_keep_their_own_limits_warnings_and_cancellation()
    {
        var pipe = Case.Parse(Pipe);
        var beyondItsRange = Case.Parse(Lives.Case).With("life.final_crack", 200);
        string alone = Engine.Calibrate(pipe).ToJson();
        ConcurrentQueue<string> heard = [];
        Action[] runs =
        [
            () => Assert.Equal(alone, Engine.Calibrate(pipe).ToJson()),
            () => Assert.Throws<ComputationException>(() => Engine.Calibrate(pipe, new() { Limits = ["unknowns=1000"] })),
            () => Assert.Throws<OperationCanceledException>(() => Engine.Calibrate(pipe, new() { Cancellation = new(canceled: true) })),
            () => Assert.NotEmpty(Engine.Life(beyondItsRange, new() { OnWarning = heard.Enqueue }).Warnings),
        ];

        const int Rounds = 4;
        Workers.Run(threads: runs.Length, Rounds * runs.Length, i => runs[i % runs.Length]());
        Assert.Equal(Rounds * Engine.Life(beyondItsRange).Warnings.Count, heard.Count);
    }

    [Fact]
    public void Impossible_options_are_refused()
    {
        var life = Case.Parse(Lives.Case);
        Assert.Equal("Threads", Assert.Throws<InputException>(() => Engine.Life(life, new() { Threads = 0 })).Key);
        Assert.Throws<InputException>(() => Engine.Life(life, new() { Limits = ["unknown=1"] }));
    }

    // Unlike Progress<T>, it hears each report before the run goes on.
    private sealed class Listener(Action<RunProgress> hear) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => hear(value);
    }
}
