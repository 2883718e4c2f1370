using AxiFracture.Catalogue;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Inspect;
using AxiFracture.Results;
using AxiFracture.Studio.Cases;
using AxiFracture.Studio.Views;

namespace AxiFracture.Studio;

/// <summary>
/// All that the page can ask for; <c>Page/types.d.ts</c> has the answers' fields. The page holds the case, and sends its text with each call,
/// so nothing here grows with use.
/// </summary>
internal sealed class Api
{
    private readonly Bench bench;
    private readonly string? firstCase;
    private readonly Lazy<Fields> gallery;

    // The page's latest state, in its own format, for a tab that is opened afresh.
    private volatile string? kept;

    /// <exception cref="FileException">The first case cannot be read.</exception>
    public Api(Bench bench, string? firstCase)
    {
        this.bench = bench;
        this.firstCase = firstCase;
        gallery = new(() => Gallery.Of(bench));
        if (firstCase is not null)
            bench.Folder.Open(firstCase);
    }

    // JSON writes a quote or a line feed of a case as two bytes.
    public long MostRequestBytes => 2 * InputFile.MostBytes(Limit.CaseMegabytes, bench.Limits);

    public long MostUploadBytes => InputFile.MostBytes(Limit.DrawingMegabytes, bench.Limits);

    public Fields Call(string name, Request request, CancellationToken cancellation) => name switch
    {
        "start" => Start(),
        "keep" => Keep(request.Text("state")),
        "gallery" => gallery.Value,
        "new" => new() { ["text"] = bench.WithoutCase(work => NewCase.Of(work, request.Text("id"), bench.Units)).Text },
        "form" => bench.WithoutCase(work => CaseForm.Of(work, request.OptionalText("joint"), request.OptionalText("law"))),
        "edit" => Edit(bench.Draft(request, cancellation), request),
        "run" => Run(bench.Draft(request, cancellation), request.Text("job")),
        "report" => Report(bench.Draft(request, cancellation), request.Text("job")),
        "inspect" => Inspect(bench.Draft(request, cancellation), request.Text("file")),
        "files" => new() { ["files"] = bench.Folder.List() },
        "open" => bench.Folder.Open(request.Text("name")).ToFields(),
        "save" => Save(bench.Draft(request, cancellation), request.OptionalText("stamp")),
        _ => throw new FileException("the request", $"there is no call named {name}."),
    };

    public Fields Upload(string name, byte[] content) => new() { ["name"] = bench.Folder.Add(name, content) };

    public Fields Refusal(Exception failure) => new() { ["fault"] = FaultView.Of(failure, bench, casePath: null) };

    private Fields Start() => new()
    {
        ["version"] = Provenance.ToolVersion,
        ["folder"] = Path.GetFileName(bench.Folder.Root),
        ["case"] = firstCase,
        ["kept"] = kept,
        ["units"] = UnitsView.Of(bench.Units),
        ["mostRequestBytes"] = (double)MostRequestBytes,
        ["mostUploadBytes"] = (double)MostUploadBytes,
    };

    private Fields Keep(string state)
    {
        kept = state;
        return [];
    }

    // Changes are made all together or not at all.
    private static Fields Edit(Draft draft, Request request)
    {
        var answer = new Fields();
        try
        {
            draft = request.Objects("changes").Aggregate(draft, Changes.Apply);
        }
        catch (Exception failure) when (failure is InputException or FileException or ComputationException)
        {
            answer["refused"] = draft.Fault(failure);
        }
        answer["text"] = draft.Text;
        return Telling(draft, answer, () =>
        {
            answer["values"] = ValueView.Of(draft.Map());
            answer["preview"] = PreviewView.Of(draft.Preview(), draft.Bench.Units);
        });
    }

    private static Fields Run(Draft draft, string job)
    {
        var answer = new Fields();
        return Telling(draft, answer, () => answer["result"] = ResultView.Of(draft.Run(job), draft.Bench.Units));
    }

    private static Fields Report(Draft draft, string job)
    {
        var answer = new Fields();
        return Telling(draft, answer, () => answer["html"] = Reports.Reporting.Page(draft.Run(job), draft.Bench.Units));
    }

    // A case that is refused is an answer like any other.
    private static Fields Telling(Draft draft, Fields answer, Action fill)
    {
        try
        {
            fill();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            answer["fault"] = draft.Fault(failure);
        }
        return answer;
    }

    private Fields Inspect(Draft draft, string file)
    {
        string path = bench.Folder.PathOf(file);
        var job = new InspectJob(path, caseFolder: Path.GetDirectoryName(draft.Path)!);
        var result = (InspectionResult)bench.Engine.Run(job, Case.OfSettings(path, [], bench.Limits), draft.Options);
        return new() { ["text"] = result.StartingCase, ["bodies"] = result.Bodies.Count };
    }

    private Fields Save(Draft draft, string? stamp) => new() { ["stamp"] = bench.Folder.Save(draft.Name, draft.Text, stamp) };
}
