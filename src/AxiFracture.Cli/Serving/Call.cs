using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Reports;
using AxiFracture.Results;

namespace AxiFracture.Cli.Serving;

/// <summary>One request of <c>serve</c>, and its answer.</summary>
internal sealed class Call(int id, Request request, ServedState state, Action<string> send) : ICaller
{
    private bool isAnswered;

    public string? CaseText => request.OptionalText("case");

    /// <summary>Gives exactly one answer, after a line that says it has begun.</summary>
    public void Run(CancellationToken cancellation)
    {
        send(JsonText.Line(new Fields { ["id"] = id, ["begun"] = true }));
        try
        {
            if (request.OptionalCount("show") is { } earlier)
                Answer(new() { ["shown"] = state.Recall(earlier) is var (result, units) ? Shown(result, units) : null });
            else
                RunCommand(cancellation);
        }
        catch (Exception failure)
        {
            Take(Fault.Of(failure));
        }
        if (!isAnswered)
            Answer(new() { ["error"] = new Fields { ["kind"] = "no-result", ["message"] = "The command was cancelled, or has no result." } });
    }

    public Engine EngineWith(string[] pluginFolders) => state.EngineWith(pluginFolders);

    public void Take(Result result, string[] written, UnitSystem units)
    {
        // A result with a folder may read its rows back from there, so it is shown now or never.
        bool isShown = written.Length > 0 || request.IsTrue("shows");
        var fields = new Fields { ["id"] = id, ["passed"] = result.Passed, ["files"] = written, ["shown"] = isShown ? Shown(result, units) : null };
        if (!isShown)
            state.Keep(id, result, units);

        // JSON has line feeds only between its values.
        string json = result.ToJson().Replace('\n', ' ');
        send($"{JsonText.Line(fields)[..^1]},\"result\":{json}}}");
        isAnswered = true;
    }

    public void Take(Fault fault) => Answer(new()
    {
        ["error"] = new Fields
        {
            ["kind"] = fault.IsBadInput ? "input" : "computation",
            ["message"] = fault.Message,
            ["key"] = fault.Key,
            ["place"] = fault.Place,
        },
    });

    private static Fields Shown(Result result, UnitSystem units)
    {
        var figures = new Fields();
        foreach (var file in Reporting.ReportOf(result, units).Files().Where(file => file.IsFigure))
            figures[file.FigureName] = string.Concat(file.Parts);
        return new() { ["text"] = Reporting.Text(result, units), ["figures"] = figures };
    }

    private void RunCommand(CancellationToken cancellation)
    {
        if (request.OptionalText("folder") is { } folder)
        {
            Directory.SetCurrentDirectory(
                Directory.Exists(folder) ? folder : throw new FileException(folder, "there is no such folder to work in."));
        }
        Tool.Run(request.Texts("arguments"), new Terminal(TextWriter.Null, TextWriter.Null) { Interruption = cancellation, Caller = this });
    }

    private void Answer(Fields fields)
    {
        if (isAnswered)
            return;
        fields["id"] = id;
        send(JsonText.Line(fields));
        isAnswered = true;
    }
}
