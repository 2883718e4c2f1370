using AxiFracture.Fem.Cracks;
using AxiFracture.Formats.Units;
using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Studio.Views;

/// <summary>One solved crack, for the page to draw its mesh, its deformed body and its stress.</summary>
internal static class SolutionView
{
    public static Fields Of(Deformation solution, UnitSystem units)
    {
        var mesh = solution.Mesh;
        var bands = new StressBands(solution, units.Stress);
        return new()
        {
            ["crackMm"] = solution.Problem.Body.LengthAt(solution.TipDistanceMm),
            ["nodes"] = mesh.Nodes,
            ["elements"] = Enumerable.Range(0, mesh.ElementCount).Select(element => mesh.Element(element).ToArray()),
            ["faces"] = new[] { solution.OpenFaces.Left, solution.OpenFaces.Right },
            ["displacements"] = solution.DisplacementsMm,
            ["magnification"] = MeshPicture.Magnification(solution),
            ["stresses"] = solution.StressesMPa.Select(stress => stress.VonMises),
            ["stressCaption"] = StressBands.Caption(solution, units),
            ["bands"] = StressBands.Colours.Select((colour, band) => new Fields
            {
                ["from"] = band * bands.Step,
                ["colour"] = colour,
                ["loops"] = bands.From(band),
            }),
        };
    }
}
