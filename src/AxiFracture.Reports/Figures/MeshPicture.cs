using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>The deformed mesh, with the displacements magnified until the crack's opening shows.</summary>
internal static class MeshPicture
{
    public static string Svg(Deformation deformation, string title)
    {
        var ((problem, mesh, _, tipDistance), displacements) = (deformation, deformation.DisplacementsMm);
        double magnification = Magnification(deformation);
        Point[] moved = [.. mesh.Nodes.Select((node, i) => node + magnification * displacements[i])];
        Point[] Line(IEnumerable<int> nodes) => [.. nodes.Select(node => moved[node])];
        Point[][] faces = [Line(deformation.OpenFaces.Left), Line(deformation.OpenFaces.Right)];

        var drawing = new Drawing(
            title,
            $"Crack of {Prose.Number(problem.Body.LengthAt(tipDistance), 4)} mm; {mesh.ElementCount} six-node triangles; displacements × {Prose.Number(magnification)}",
            Box.Of(moved),
            Box.Of([.. faces[0], .. faces[1]]).Grown(0.45 * tipDistance));
        drawing.Path(
            [.. Enumerable.Range(0, mesh.ElementCount).Select(element => Line([.. "0314250".Select(k => mesh.Elements[6 * element + k - '0'])]))],
            """fill="#e8f1f8" stroke="#5b7f99" stroke-width="0.35" """);
        drawing.Path([.. mesh.Sides.Select(side => Line([side.From, side.Middle, side.To]))], """fill="none" stroke="#222" stroke-width="1.1" """);
        drawing.Path(faces, """fill="none" stroke="#d55e00" stroke-width="1.5" """);
        return drawing.Svg();
    }

    // Two digits, chosen so that the faces part by an eighth of the crack and no point moves by a tenth of the body.
    private static double Magnification(Deformation deformation)
    {
        var ((problem, mesh, _, tipDistance), displacements) = (deformation, deformation.DisplacementsMm);
        double opening = mesh.LeftFace.Zip(mesh.RightFace, (left, right) => displacements[left].DistanceTo(displacements[right])).Max();
        double wanted = Math.Min(tipDistance / 8 / opening, problem.Body.Boundary.Box.Diagonal / 10 / displacements.Max(u => u.Length));
        double digit = Math.Pow(10, Math.Floor(Math.Log10(wanted)) - 1);
        return double.IsFinite(wanted) ? Math.Floor(wanted / digit) * digit : 1;
    }
}
