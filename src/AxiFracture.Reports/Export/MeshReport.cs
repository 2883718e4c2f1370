using AxiFracture.Export;
using AxiFracture.Fem.Cracks;
using AxiFracture.Formats.Meshes;
using AxiFracture.Reports.Figures;

namespace AxiFracture.Reports.Export;

/// <summary>The report of <c>mesh</c>.</summary>
internal sealed class MeshReport(MeshResult result, UnitSystem units) : IReport
{
    private readonly Deformation solved = result.Solution;

    public string Question => $"What is K at a = {units.Length.Text(result.LengthMm, 5)}, and which mesh gives it?";

    public Headline Headline => new($"Y1 = {Numerals.WithError(result.Y.Values.I, ErrorOfY)}", "The geometry factor of opening, in K = Y σ √(πa).");

    public IEnumerable<IWorkings> Workings => [new MeshWorkings(result, units)];

    private double ErrorOfY => result.Y.RelativeError * result.Y.Values.Size;

    public IEnumerable<Block> Summary()
    {
        var y = result.Y.Values;
        string modes = $"{Numerals.Of(y.I, ErrorOfY)}, {Numerals.Of(y.II, ErrorOfY)}";
        double stressMPa = solved.Problem.Body.ReferenceStressMPa;
        string error = double.IsNaN(result.Y.RelativeError) ? "with no stated error" : $"within {Prose.Percent(result.Y.RelativeError)}";
        string parts = string.Join(", ", result.Regions.Parts.Select(part => $"{part.Number} = {part.Name}"));
        string[][] regions = solved.Problem.Body.Regions is null ? [] : [["regions", parts]];
        string[][] rows =
        [
            ["crack length", units.Length.Text(result.LengthMm)],
            ["Y1, Y2", $"{modes}, {error}"],
            ["strain energy", $"{units.Moment.Brief(result.StrainEnergy)}, at σ = {units.Stress.Text(stressMPa)}"],
            ["mesh", $"{solved.Mesh.ElementCount} six-node triangles on {solved.Mesh.Nodes.Length} nodes, with quarter points at the tip"],
            .. regions,
        ];
        return
        [
            $"{Wording.Lead(result.Subject, units)}\n",
            Wording.List(rows),
            "\nWith --out, it is written as .vtu, .msh, .poly with .node and .ele, and a CalculiX deck.\n",
        ];
    }

    public IEnumerable<ResultFile> Files()
    {
        string heading = result.Subject.Heading;
        var triangle = new TriangleWriter(solved.Mesh);
        return
        [
            new(".vtu", VtuWriter.Parts(solved, result.Regions)),
            new(".msh", MshWriter.Parts(solved, result.Regions)),
            new(".poly", triangle.Poly(solved.Problem.Body.Boundary)),
            new(".node", triangle.Node()),
            new(".ele", triangle.Ele()),
            new(".inp", CalculixDeck.Parts(solved, result.Regions, heading)),
            new(".svg", MeshPicture.Svg(solved, units)) { IsLeftOutOfPage = true },
            new("-stress.svg", StressPicture.Svg(solved, units)) { IsLeftOutOfPage = true },
        ];
    }
}
