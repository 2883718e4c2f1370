using AxiFracture.Fem.Meshing;
using AxiFracture.Formats.Text;

namespace AxiFracture.Formats.Meshes;

/// <summary>Sides of a mesh's boundary that share a name. Each is its two ends and then its middle, with the material on its left.</summary>
internal sealed record SideGroup(string Name, List<int[]> Sides);

/// <summary>What the writers of mesh files share.</summary>
internal static class MeshParts
{
    /// <summary>The unnamed boundary, each named edge, and the two faces of the crack.</summary>
    public static List<SideGroup> Groups(Mesh mesh)
    {
        var faces = Enumerable.Range(0, mesh.LeftFace.Length / 2).Select(i => 2 * i).ToList();
        return
        [
            .. mesh.Sides.GroupBy(side => side.Edge.Name).OrderBy(group => group.Key is not null)
                .Select(group => new SideGroup(PlainText.Harmless(group.Key ?? "unnamed"), [.. group.Select(side => new[] { side.From, side.To, side.Middle })])),
            new("crack-left", faces.ConvertAll(i => new[] { mesh.LeftFace[i], mesh.LeftFace[i + 2], mesh.LeftFace[i + 1] })),
            new("crack-right", faces.ConvertAll(i => new[] { mesh.RightFace[i + 2], mesh.RightFace[i], mesh.RightFace[i + 1] })),
        ];
    }

    /// <summary>One line, with a space between its numbers.</summary>
    public static string Line(params IEnumerable<double> numbers) => $"{string.Join(' ', numbers.Select(Toml.Number))}\n";

    /// <summary>Indices as files that count from 1 have them.</summary>
    public static IEnumerable<double> FromOne(IEnumerable<int> indices) => indices.Select(index => index + 1.0);

    public static IEnumerable<int[]> Elements(Mesh mesh) => mesh.Elements.Chunk(6);
}
