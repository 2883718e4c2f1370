using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;
using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Meshes;

/// <summary>
/// A whole input deck for CalculiX: mesh, material, supports, loads, and the output of the strain energy.
/// Its nodes, elements and directions count from 1.
/// </summary>
internal static class CalculixDeck
{
    private const int LongestTitle = 80;
    private const int LongestSetName = 60;
    private const int NodesPerLine = 10;

    // CalculiX reads 20 characters of a number. A sign, a point and an exponent such as e-100 leave 13 for digits.
    private const int LongestNumber = 20;
    private const int DigitsThatFit = 13;

    private const int CornersPerElement = 3;
    private const int Directions = 2;

    private const string OutputRequests = "*NODE FILE\nU\n*EL FILE\nS\n*EL PRINT, ELSET=EALL, TOTALS=ONLY\nELSE\n";

    public static IEnumerable<string> Parts(Deformation solved, string title)
    {
        var problem = solved.Problem;
        var mesh = solved.Mesh;
        var section = problem.Body.Section;

        yield return Heading(solved, title);
        foreach (string line in Nodes(mesh))
            yield return line;
        foreach (string line in Elements(mesh, section.Analysis))
            yield return line;
        foreach (string set in NodeSets(mesh))
            yield return set;
        yield return $"*MATERIAL, NAME=BODY\n{Elasticity(problem)}";
        yield return SolidSection(section);
        foreach (string line in Supports(problem, mesh))
            yield return line;
        yield return $"*STEP\n*STATIC\n{Pressures(mesh)}{Forces(problem, mesh)}{OutputRequests}*END STEP\n";
    }

    private static string Heading(Deformation solved, string title)
    {
        var body = solved.Problem.Body;
        string shortTitle = string.Concat(PlainText.Harmless(title).Take(LongestTitle));
        double crackMm = body.LengthAt(solved.TipDistanceMm);
        string ringNote = body.Section.Analysis == Analysis.Axisymmetric
            ? ", round the whole ring; CalculiX prints that of a 2 degree wedge, 1/180 of it"
            : "";
        return $"** {shortTitle}\n"
            + $"** Written by AxiFracture, in mm, N and MPa, with a crack of {Number(crackMm)} mm.\n"
            + $"** Its strain energy is {Number(solved.StrainEnergy)} N mm{ringNote}.\n";
    }

    private static IEnumerable<string> Nodes(Mesh mesh)
    {
        yield return "*NODE, NSET=NALL\n";
        foreach (var (node, point) in mesh.Nodes.Index())
            yield return $"{node + 1}, {Number(point.X)}, {Number(point.Y)}\n";
    }

    private static IEnumerable<string> Elements(Mesh mesh, Analysis analysis)
    {
        string type = analysis switch
        {
            Analysis.Axisymmetric => "CAX6",
            Analysis.PlaneStrain => "CPE6",
            _ => "CPS6",
        };
        yield return $"*ELEMENT, TYPE={type}, ELSET=EALL\n";
        foreach (var (element, nodes) in MeshParts.Elements(mesh).Index())
            yield return $"{element + 1}, {NodeLine(nodes)}";
    }

    private static IEnumerable<string> NodeSets(Mesh mesh)
    {
        foreach (var (i, group) in MeshParts.Groups(mesh).Index())
        {
            string name = $"N{i + 1}_{Names.Safe(group.Name).ToUpperInvariant()}";
            yield return NodeSet(name, group.Sides.SelectMany(side => side));
        }
        yield return NodeSet("TIP", [mesh.LeftFace[^1]]);
    }

    private static string NodeSet(string name, IEnumerable<int> nodes)
    {
        string shortName = name[..Math.Min(name.Length, LongestSetName)];
        var lines = nodes.Distinct().Order().Chunk(NodesPerLine).Select(NodeLine);
        return $"*NSET, NSET={shortName}\n{string.Concat(lines)}";
    }

    private static string NodeLine(int[] nodes) => $"{string.Join(", ", nodes.Select(node => node + 1))}\n";

    private static string Elasticity(CrackProblem problem)
    {
        string e = Number(problem.Material.YoungsModulusMPa);
        string nu = Number(problem.Material.PoissonsRatio);
        if (problem.Body.Section.Analysis != Analysis.PlaneStress)
            return $"*ELASTIC\n{e}, {nu}\n";

        // CalculiX turns a sheet into a solid, which is up to 1.3 % too stiff near a tip.
        // With no Poisson's effect through its thickness it is exact.
        string g = Number(problem.Material.Mu);
        return "** Isotropic in its plane. "
            + "Poisson's ratios through the thickness are zero, so that plane stress holds at any thickness.\n"
            + "*ELASTIC, TYPE=ENGINEERING CONSTANTS\n"
            + $"{e}, {e}, {e}, {nu}, 0, 0, {g}, {g}\n{g}\n";
    }

    private static string SolidSection(Section section)
    {
        string thickness = section.Analysis == Analysis.Axisymmetric ? "" : $"{Number(section.ThicknessMm)}\n";
        return $"*SOLID SECTION, ELSET=EALL, MATERIAL=BODY\n{thickness}";
    }

    // Each line is a node, and the first and last of the directions in which it is held.
    private static IEnumerable<string> Supports(CrackProblem problem, Mesh mesh)
    {
        yield return "*BOUNDARY\n";
        foreach (var (node, held) in mesh.Held(problem.Formulation).Index())
        {
            if ((held & (int)Fix.X) != 0)
                yield return $"{node + 1}, 1, 1\n";
            if ((held & (int)Fix.Y) != 0)
                yield return $"{node + 1}, 2, 2\n";
        }
    }

    private static bool IsPressure(Side side)
    {
        var atStart = side.Edge.StressAt(0);
        return atStart == side.Edge.StressAt(1) && atStart.TractionMPa == default;
    }

    private static string Pressures(Mesh mesh)
    {
        var pressureAtMiddle = mesh.Sides
            .Where(side => IsPressure(side) && side.Edge.StressAt(0).NormalMPa != 0)
            .ToDictionary(side => side.Middle, side => -side.Edge.StressAt(0).NormalMPa);

        List<string> lines = [];
        foreach (var (element, nodes) in MeshParts.Elements(mesh).Index())
        {
            // Faces 1, 2 and 3 are the sides that hold an element's nodes 4, 5 and 6.
            foreach (var (face, middle) in nodes[CornersPerElement..].Index())
            {
                if (pressureAtMiddle.TryGetValue(middle, out double pressure))
                    lines.Add($"{element + 1}, P{face + 1}, {Number(pressure)}\n");
            }
        }
        return Card("*DLOAD", lines);
    }

    // All other loads are consistent nodal forces: totals through the thickness, or round the ring.
    private static string Forces(CrackProblem problem, Mesh mesh)
    {
        var withoutPressures = mesh with { Sides = [.. mesh.Sides.Where(side => !IsPressure(side))] };
        List<string> lines = [];
        foreach (var (unknown, force) in problem.Forces(withoutPressures).Index())
        {
            var (node, direction) = Math.DivRem(unknown, Directions);
            if (force != 0)
                lines.Add($"{node + 1}, {direction + 1}, {Number(force)}\n");
        }
        return Card("*CLOAD", lines);
    }

    private static string Card(string keyword, List<string> lines) =>
        lines.Count > 0 ? $"{keyword}\n{string.Concat(lines)}" : "";

    private static string Number(double value)
    {
        string exact = Toml.Number(value);
        return exact.Length <= LongestNumber ? exact : Prose.Number(value, DigitsThatFit);
    }
}
