using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Formats.Meshes;
using AxiFracture.Formats.Text;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Reports.Export;

/// <summary>The result of <c>mesh</c>: one crack length, solved to the tolerance.</summary>
internal sealed class MeshResult(Subject subject, CalibrationPoint point, Deformation solved) : IResult
{
    public IEnumerable<Block> Summary() =>
    [
        $"{subject.ToText()}\n",
        new Columns(
            [
                ["crack length", $"{Prose.Number(point.LengthMm)} mm"],
                ["Y1, Y2", $"{Prose.Number(point.Y.I, 5)}, {PlainText.Fixed(point.Y.II, PlainText.DecimalsFor(point.Y.Size, 5))}, within {Prose.Percent(point.Error)}"],
                ["strain energy", $"{Prose.Number(solved.StrainEnergy)} N·mm, at σ = {Prose.Number(solved.Problem.Body.ReferenceStressMPa)} MPa"],
                ["mesh", $"{solved.Mesh.ElementCount} six-node triangles on {solved.Mesh.Nodes.Length} nodes, with quarter points at the tip"],
            ],
            ToTheRight: false,
            HasHeader: false),
        "\n--out DIR gives it as .vtu, .msh, .poly with .node and .ele, and a CalculiX deck.\n",
    ];

    public JsonFields ToJson() => new()
    {
        ["crack_angle"] = subject.Aim?.ToJson(),
        ["a_mm"] = point.LengthMm,
        ["y1"] = point.Y.I,
        ["y2"] = point.Y.II,
        ["error"] = point.Error,
        ["strain_energy_n_mm"] = solved.StrainEnergy,
        ["nodes"] = solved.Mesh.Nodes.Length,
        ["elements"] = solved.Mesh.ElementCount,
    };

    public IEnumerable<ResultFile> ToFiles()
    {
        var triangle = new TriangleWriter(solved.Mesh);
        return
        [
            new(".vtu", VtuWriter.Parts(solved)),
            new(".msh", MshWriter.Parts(solved)),
            new(".poly", triangle.Poly(solved.Problem.Body.Boundary)),
            new(".node", triangle.Node()),
            new(".ele", triangle.Ele()),
            new(".inp", CalculixDeck.Parts(solved, subject.Heading)),
            new(".svg", [MeshPicture.Svg(solved, subject.Heading)]) { IsLeftOutOfReport = true },
            new("-stress.svg", [StressPicture.Svg(solved, subject.Heading)]) { IsLeftOutOfReport = true },
        ];
    }
}
