using AxiFracture.Formats.Text;
using AxiFracture.Inspect;

namespace AxiFracture.Reports.Inspect;

/// <summary>The report of <c>inspect</c>.</summary>
internal sealed class InspectionReport(InspectionResult result) : IReport
{
    private const int MostBodies = 20, MostEdges = 60, MostBodiesDrawn = 4;

    // A body that takes less than this share of the whole picture gets one of its own.
    private const double Small = 0.8;

    public string Question => $"What does {First.Reading.File} hold?";

    public Headline Headline => new(result.Bodies.Count == 1 ? "1 body" : $"{result.Bodies.Count} bodies", $"It was read {First.Reading.Unit}.");

    private InspectedBody First => result.Bodies[0];

    public IEnumerable<Block> Summary()
    {
        int count = result.Bodies.Count;
        yield return Wording.Paragraph([$"{First.Reading.File}: {count} {(count == 1 ? "body" : "bodies")}", $"It was read {First.Reading.Unit}. All below is in mm.", ""]);
        string[] ofBodies = ["body", "area (mm²)", "size", "from", "holes", "layers or groups"];
        yield return new Columns([ofBodies, .. result.Bodies.Take(MostBodies).Select(RowOf)], ToTheRight: false);
        yield return Wording.Paragraph([.. More(count - MostBodies), .. LeftOut(), "", "The edges of body 1:"]);
        string[] ofEdges = ["edge", "name", "kind", "of", "from", "to", "through", "length"];
        yield return new Columns([ofEdges, .. First.Edges.Take(MostEdges).Select(RowOf)], ToTheRight: false);
        yield return Wording.Paragraph([.. More(First.Edges.Count - MostEdges), "", "A case for body 1 follows. With --out, it is written with a picture.", ""]);
        yield return new Listing(result.StartingCase);
    }

    public IEnumerable<ResultFile> Files()
    {
        var picture = new SurveyPicture(result);
        yield return new ResultFile(".svg", picture.OfWhole());
        foreach (var (i, _) in result.Bodies.Take(MostBodiesDrawn).Index().Where(body => body.Item.Box.Diagonal < Small * picture.Whole.Diagonal))
            yield return new ResultFile($"-body-{i + 1}.svg", picture.OfBody(i));
        yield return new ResultFile(".toml", result.StartingCase) { IsForEditing = true };
    }

    private static string[] More(int count) => count > 0 ? [$"  and {count} more, which --json lists."] : [];

    private static string[] RowOf(InspectedBody body, int index) =>
    [
        $"{index + 1}",
        Prose.Number(body.Reading.AreaMm2),
        $"{Prose.Number(body.Reading.SizeMm.X, 5)} × {Prose.Number(body.Reading.SizeMm.Y, 5)}",
        $"{body.Rounded(body.Reading.Least)}",
        $"{body.Reading.Holes}",
        PlainText.Harmless(DrawingText.Layers(body.Reading)),
    ];

    private string[] LeftOut() => result.Survey.LeftOut.Count > 0 ? ["", "Left out:", .. result.Survey.LeftOut.Select(omission => $"  {omission}")] : [];

    private string[] RowOf(InspectedEdge edge, int index) =>
    [
        $"{index + 1}",
        PlainText.Harmless(string.Join(", ", edge.Names)),
        edge.Kind,
        edge.Hole == 0 ? "outline" : $"hole {edge.Hole}",
        $"{First.Rounded(edge.From)}",
        $"{First.Rounded(edge.To)}",
        $"{First.Rounded(edge.Through)}",
        Prose.Number(edge.LengthMm, 5),
    ];
}
