using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;
using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Meshes;

/// <summary>A whole input deck for CalculiX: mesh, material, supports, loads, and the output of the strain energy.</summary>
internal static class CalculixDeck
{
    public static IEnumerable<string> Parts(Deformation solved, string title)
    {
        var (problem, mesh) = (solved.Problem, solved.Mesh);
        var section = problem.Body.Section;
        bool isRound = section.Analysis == Analysis.Axisymmetric;
        yield return $"** {string.Concat(PlainText.Harmless(title).Take(80))}\n** Written by AxiFracture, in mm, N and MPa, with a crack of {Number(problem.Body.LengthAt(solved.TipDistanceMm))} mm.\n";
        yield return $"** Its strain energy is {Number(solved.StrainEnergy)} N mm{(isRound ? ", round the whole ring; CalculiX prints that of a 2 degree wedge, 1/180 of it" : "")}.\n*NODE, NSET=NALL\n";
        for (int node = 0; node < mesh.Nodes.Length; node++)
            yield return $"{node + 1}, {Number(mesh.Nodes[node].X)}, {Number(mesh.Nodes[node].Y)}\n";
        yield return $"*ELEMENT, TYPE={(isRound ? "CAX6" : section.Analysis == Analysis.PlaneStrain ? "CPE6" : "CPS6")}, ELSET=EALL\n";
        foreach (var (i, nodes) in MeshParts.Elements(mesh).Index())
            yield return $"{i + 1}, {string.Join(", ", nodes.Select(node => node + 1))}\n";
        foreach (var (i, group) in MeshParts.Groups(mesh).Index())
            yield return NodeSet($"N{i + 1}_{Names.Safe(group.Name).ToUpperInvariant()}", group.Sides.SelectMany(side => side));
        yield return NodeSet("TIP", [mesh.LeftFace[^1]]);
        yield return $"*MATERIAL, NAME=BODY\n{Elasticity(problem)}";
        yield return $"*SOLID SECTION, ELSET=EALL, MATERIAL=BODY\n{(isRound ? "" : $"{Number(section.ThicknessMm)}\n")}*BOUNDARY\n";
        foreach (var (node, held) in mesh.Held(problem.Formulation).Index())
            yield return ((held & 1) != 0 ? $"{node + 1}, 1, 1\n" : "") + ((held & 2) != 0 ? $"{node + 1}, 2, 2\n" : "");
        yield return $"*STEP\n*STATIC\n{Pressures(mesh)}{Forces(problem, mesh)}*NODE FILE\nU\n*EL FILE\nS\n*EL PRINT, ELSET=EALL, TOTALS=ONLY\nELSE\n*END STEP\n";
    }

    // CalculiX reads 20 characters of a number.
    private static string Number(double value) => Toml.Number(value) is { Length: <= 20 } exact ? exact : Prose.Number(value, 13);

    // CalculiX turns a sheet into a solid, which is up to 1.3 % too stiff near a tip. With no Poisson's effect through its thickness it is exact.
    private static string Elasticity(CrackProblem problem)
    {
        var (e, nu, g) = (Number(problem.Material.YoungsModulusMPa), Number(problem.Material.PoissonsRatio), Number(problem.Material.Mu));
        return problem.Body.Section.Analysis == Analysis.PlaneStress
            ? $"** Isotropic in its plane. Poisson's ratios through the thickness are zero, so that plane stress holds at any thickness.\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n{e}, {e}, {e}, {nu}, 0, 0, {g}, {g}\n{g}\n"
            : $"*ELASTIC\n{e}, {nu}\n";
    }

    private static string NodeSet(string name, IEnumerable<int> nodes) =>
        $"*NSET, NSET={name[..Math.Min(name.Length, 60)]}\n{string.Concat(nodes.Distinct().Order().Chunk(10).Select(row => $"{string.Join(", ", row.Select(node => node + 1))}\n"))}";

    private static bool IsPressure(Side side) => side.Edge.StressAt(0) == side.Edge.StressAt(1) && side.Edge.StressAt(0).TractionMPa == default;

    // Faces 1, 2 and 3 are the sides that hold an element's nodes 4, 5 and 6.
    private static string Pressures(Mesh mesh)
    {
        var pressureAt = mesh.Sides.Where(side => IsPressure(side) && side.Edge.StressAt(0).NormalMPa != 0).ToDictionary(side => side.Middle, side => -side.Edge.StressAt(0).NormalMPa);
        return Card("*DLOAD", mesh.Elements.Index().Where(slot => pressureAt.ContainsKey(slot.Item)).Select(slot => $"{slot.Index / 6 + 1}, P{slot.Index % 6 - 2}, {Number(pressureAt[slot.Item])}\n"));
    }

    // All other loads are consistent nodal forces: totals through the thickness, or round the ring.
    private static string Forces(CrackProblem problem, Mesh mesh) => Card("*CLOAD", problem.Forces(mesh with { Sides = [.. mesh.Sides.Where(side => !IsPressure(side))] })
        .Select((force, k) => force == 0 ? "" : $"{k / 2 + 1}, {k % 2 + 1}, {Number(force)}\n"));

    private static string Card(string keyword, IEnumerable<string> lines) => string.Concat(lines) is { Length: > 0 } text ? $"{keyword}\n{text}" : "";
}
