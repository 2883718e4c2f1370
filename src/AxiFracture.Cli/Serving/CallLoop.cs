using System.Collections.Concurrent;
using System.Text;
using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Cli.Serving;

/// <summary>Runs the commands that a program sends, one JSON object to a line, in turn. docs/python.md has the format.</summary>
internal sealed class CallLoop(TextReader input, TextWriter output)
{
    private const int Protocol = 1;

    // Once the caller has gone, a run that does not heed its cancellation is left behind after this.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly ServedState state = new();
    private readonly BlockingCollection<Action> waiting = [];
    private readonly ConcurrentDictionary<int, CancellationTokenSource> unanswered = [];
    private readonly Lock writing = new();

    /// <summary>Until the input ends, which cancels whatever is still running.</summary>
    public void Run(CancellationToken interruption)
    {
        Send(JsonText.Line(new Fields { ["protocol"] = Protocol, ["version"] = Provenance.ToolVersion }));
        using var onInterruption = interruption.Register(CancelAll);

        // This thread goes on reading, so that it can hear a cancellation.
        var worker = new Thread(Work) { IsBackground = true };
        worker.Start();
        while (input.ReadLine() is { } line)
            Hear(line);
        waiting.CompleteAdding();
        CancelAll();
        worker.Join(Patience);
    }

    private void Work()
    {
        foreach (var call in waiting.GetConsumingEnumerable())
            call();
    }

    private void Hear(string line)
    {
        try
        {
            var request = Request.Parse(Encoding.UTF8.GetBytes(line));
            if (request.OptionalCount("cancel") is { } cancelled)
                unanswered.GetValueOrDefault(cancelled)?.Cancel();
            else
                Accept(request.OptionalCount("id") ?? 0, request);
        }
        catch (FileException failure)
        {
            Send(JsonText.Line(new Fields { ["id"] = null, ["error"] = new Fields { ["kind"] = "input", ["message"] = failure.Message } }));
        }
    }

    private void Accept(int id, Request request)
    {
        var cancellation = unanswered[id] = new();
        waiting.Add(() =>
        {
            new Call(id, request, state, Send).Run(cancellation.Token);
            unanswered.TryRemove(new(id, cancellation));
        });
    }

    private void CancelAll()
    {
        foreach (var cancellation in unanswered.Values)
            cancellation.Cancel();
    }

    private void Send(string line)
    {
        lock (writing)
        {
            try
            {
                output.Write($"{line}\n");
            }
            catch (IOException)
            {
                // The caller has gone, and its input will end too.
            }
        }
    }
}
