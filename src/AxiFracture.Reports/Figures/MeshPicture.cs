using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Figures;

/// <summary>The deformed mesh, with the displacements magnified until the crack's opening shows.</summary>
internal static class MeshPicture
{
    private const string ElementStyle = """fill="#e8f1f8" stroke="#5b7f99" stroke-width="0.35" """;
    private const string FaceStyle = """fill="none" stroke="#d55e00" stroke-width="1.5" """;

    // Corners and midside nodes by turns, and back to the first.
    private static readonly int[] RoundElement = [0, 3, 1, 4, 2, 5, 0];

    public static string Svg(Deformation deformation, UnitSystem units)
    {
        var mesh = deformation.Mesh;
        double magnification = Magnification(deformation);
        Point[] moved = [.. mesh.Nodes.Select((node, i) => node + magnification * deformation.DisplacementsMm[i])];
        var leftFace = Line(deformation.OpenFaces.Left);
        var rightFace = Line(deformation.OpenFaces.Right);

        double lengthMm = deformation.Problem.Body.LengthAt(deformation.TipDistanceMm);
        string caption = $"The crack is {units.Length.Text(lengthMm, 4)} long, and there are {mesh.ElementCount} six-node triangles. "
            + $"Displacements are magnified {Prose.Number(magnification)} times. The box is shown close on the right.";
        var detail = Box.Of([.. leftFace, .. rightFace]).Grown(Drawing.RoundCrack * deformation.TipDistanceMm);

        var drawing = new Drawing("The mesh, deformed", caption, Box.Of(moved), detail);
        drawing.Path([.. Enumerable.Range(0, mesh.ElementCount).Select(ElementOutline)], ElementStyle);
        drawing.Path([.. mesh.Sides.Select(side => Line([side.From, side.Middle, side.To]))], Styles.Outline);
        drawing.Path([leftFace, rightFace], FaceStyle);
        return drawing.Svg();

        Point[] Line(IEnumerable<int> nodes) => [.. nodes.Select(node => moved[node])];

        Point[] ElementOutline(int element) => Line(RoundElement.Select(k => mesh.Element(element)[k]));
    }

    /// <summary>Two digits, chosen so that the faces part by an eighth of the crack and no point moves by a tenth of the body.</summary>
    public static double Magnification(Deformation deformation)
    {
        var mesh = deformation.Mesh;
        var displacements = deformation.DisplacementsMm;
        double widestOpening = mesh.LeftFace
            .Zip(mesh.RightFace, (left, right) => displacements[left].DistanceTo(displacements[right]))
            .Max();
        double forCrack = deformation.TipDistanceMm / 8 / widestOpening;
        double forBody = deformation.Problem.Body.Boundary.Box.Diagonal / 10 / displacements.Max(u => u.Length);
        double wanted = Math.Min(forCrack, forBody);
        if (!double.IsFinite(wanted))
            return 1;
        double secondDigit = Math.Pow(10, Math.Floor(Math.Log10(wanted)) - 1);
        return Math.Floor(wanted / secondDigit) * secondDigit;
    }
}
