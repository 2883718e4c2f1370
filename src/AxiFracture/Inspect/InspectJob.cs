using AxiFracture.Cases;
using AxiFracture.Formats.Profiles;

namespace AxiFracture.Inspect;

/// <summary>Shows what a drawing or a mesh holds, before there is a case for it.</summary>
/// <param name="path">The file.</param>
/// <param name="caseFolder">Where the starting case is to be kept.</param>
internal sealed class InspectJob(string path, string caseFolder = ".") : IJob
{
    // These are the keys of a joint that reads a file, so that what is tried here can go straight into a case.
    private static readonly Parameter<double> Unit =
        Parameter.Number("file_unit", Quantity.Length, "Length of one unit of the geometry file").Positive().Optional();
    private static readonly Parameter<IReadOnlyList<string>> Layers =
        Parameter.ListOf(Parameter.Text("layers", "Layers of the DXF file to read; default: all visible layers")).Optional();
    private static readonly Parameter<double> Gap = Parameter
        .Number("gap", Quantity.Length, "Widest gap between lines of the DXF file to close; default: 2e-4 of the drawing's size").Positive().Optional();
    private static readonly Parameter<IReadOnlyList<Point>> Body =
        Parameter.ListOf(Parameter.Pair("body", Quantity.Length, "One point in each area of the DXF file that is material")).Optional();

    public string Name => "inspect";

    public Result Run(Workspace work)
    {
        var given = work.Reader.Read(JointTable.Name, [Unit, Layers, Gap, Body]);
        var options = new ProfileOptions
        {
            MmPerUnit = given.Has(Unit) ? given[Unit] : null,
            Layers = given.Has(Layers) ? given.Get(Layers) : [],
            GapMm = given.Has(Gap) ? given[Gap] : null,
            Body = given.Has(Body) ? given.Get(Body) : [],
        };
        work.Reader.NoteFile(path);
        var survey = Survey.Of(path, options, work.Context, work.Reader.NoteFile);
        work.Warn(survey.Warnings);

        var bodies = survey.Bodies.ConvertAll(body => new InspectedBody(body));
        if (bodies[0].Question is { } question)
            work.Warn($"Of body 1: {question}");
        string text = StartingCase.Of(PathInCase(), options, Settled(bodies[0], options, work));
        return new InspectionResult(work.Provenance(Name), survey, bodies, text);
    }

    // A case that lies near its drawing can be moved with it.
    private string PathInCase()
    {
        string relative = Path.GetRelativePath(caseFolder, path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../..", StringComparison.Ordinal) ? Path.GetFullPath(path) : relative;
    }

    // A body that is in doubt is named by a point, and the case then gets only the area round that.
    private InspectedBody Settled(InspectedBody body, ProfileOptions options, Workspace work)
    {
        if (body.Points.Count == 0 || options.Body.Count > 0)
            return body;
        try
        {
            return new InspectedBody(Survey.Of(path, options with { Body = body.Points }, work.Context, work.Reader.NoteFile).Bodies[0]);
        }
        catch (FileException failure)
        {
            work.Warn($"The starting case will not run as it stands: {failure.Problem}");
            return body;
        }
    }
}
