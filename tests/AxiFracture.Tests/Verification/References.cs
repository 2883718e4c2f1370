using System.Globalization;

namespace AxiFracture.Tests.Verification;

/// <summary>Y at one crack length, and how far the reference itself may be out.</summary>
internal sealed record ReferencePoint(double LengthMm, double Y1, double Y2, double Uncertainty);

/// <summary>A case, and values of Y for it that did not come from this project.</summary>
internal sealed record Reference(string Group, string Name, string Case, ReferencePoint[] Points);

internal static class References
{
    private static readonly double[] Tenths = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8], Fifths = [0.2, 0.4, 0.6, 0.8];

    public static IReadOnlyList<Reference> All { get; } = [Spherical(), .. StripsAndBars(), .. Pipes(), .. MixedMode(), .. Sections()];

    // From an independent solver on Gmsh and SciPy, with one graded mesh for each length. Y2 is known to about 0.001.
    private static Reference Spherical()
    {
        double[] ratios = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
        double[] y1 = [2.8977, 2.6226, 2.4836, 2.3833, 2.4036, 2.4980, 2.6578, 2.9080, 3.3546], y2 = [0.026, 0.023, 0.019, 0.016, 0.017, 0.028, 0.052, 0.095, 0.176];
        return new("Spherical joint", "spherical", Joint("spherical"), [.. ratios.Select((x, i) => new ReferencePoint(34.60484 * x, y1[i], y2[i], 0.001))]);
    }

    // From independent high-order finite elements, to about 1 in the last digit. The first two rows agree with
    // Kaya and Erdogan (1987), and the third with Isida (1971).
    private static Reference[] StripsAndBars() =>
    [
        Row("Strips and bars", "edge, tension", Joint("edge-crack-plate"), 100, Tenths, "1.1892 1.3673 1.6598 2.1114 2.8246 4.0331 6.355 11.955"),
        Row("Strips and bars", "edge, bending", Joint("edge-crack-plate", "load = 'bending'"), 100, Tenths, "1.0472 1.0553 1.1241 1.2606 1.4972 1.9140 2.7252 4.676"),
        Row("Strips and bars", "centre", Joint("centre-crack-plate"), 50, Tenths, "1.0060 1.0246 1.0577 1.1094 1.1867 1.3033 1.4882 1.8160"),
        Row("Strips and bars", "double edge", Joint("double-edge-crack-plate"), 50, Tenths, "1.1168 1.1118 1.1150 1.1321 1.1692 1.2361 1.3529 1.5737"),
        Row("Strips and bars", "penny", Joint("penny-crack-bar"), 10, Tenths, "1.0005 1.0043 1.0149 1.0369 1.0767 1.1458 1.2674 1.5006", 2 / Math.PI),
        Row("Strips and bars", "ring", Joint("ring-crack-bar"), 10, Tenths, "1.1811 1.2620 1.3928 1.6016 1.9387 2.5142 3.6156 6.239"),
    ];

    // From the same independent finite elements.
    private static Reference[] Pipes() =>
    [
        .. Pipe("internal", 5, "1.214 1.443 1.770 2.283", "0.926 0.795 0.644 0.423"),
        .. Pipe("internal", 10, "1.258 1.585 2.062 2.702", "0.963 0.894 0.808 0.608"),
        .. Pipe("external", 5, "1.267 1.560 1.973 2.616", "0.971 0.879 0.766 0.586"),
        .. Pipe("external", 10, "1.287 1.653 2.184 2.901", "0.988 0.944 0.883 0.709"),
    ];

    private static IEnumerable<Reference> Pipe(string side, int boreOverWall, string tension, string bending) =>
        new[] { ("tension", tension), ("wall-bending", bending) }.Select(load => Row(
            "Pipes", $"pipe, {side}, {boreOverWall}, {load.Item1}", Joint("pipe", $"inner_radius = {10 * boreOverWall}\ncrack = '{side}'\nload = '{load.Item1}'"), 10, Fifths, load.Item2));

    // A slanted edge crack in a half plane (Isida 1979; Noda and Oda 1992), here in a plate 1000 cracks wide; and the
    // clamped plate in shear of Wilson (1969), with K_I = 34.04 and K_II = 4.537 by independent finite elements at ν = 0.3.
    private static Reference[] MixedMode() =>
    [
        Slant(15, 1.069, 0.174),
        Slant(30, 0.920, 0.306),
        Slant(45, 0.705, 0.364),
        new("Slant and shear", "shear", Plate(7, 8, 0, "traction = [1, 0]"), [new(3.5, 34.04 / Math.Sqrt(3.5 * Math.PI), 4.537 / Math.Sqrt(3.5 * Math.PI), 0.005 / Math.Sqrt(3.5 * Math.PI))]),
    ];

    private static Reference Slant(int degrees, double y1, double y2) => new("Slant and shear", $"slant, {degrees}", Plate(1000, 3000, degrees, "normal = 1"), [new(1, y1, y2, 0.0007)]);

    private static IEnumerable<Reference> Sections() => File.ReadLines(Repository.At("tests/AxiFracture.Tests/Verification/Sections/reference.csv"))
        .Where(line => !line.StartsWith('#')).Skip(1).Select(line => line.Split(',')).GroupBy(cells => cells[0])
        .Select(rows => new Reference("Drawn sections", rows.Key, File.ReadAllText(Repository.At($"tests/AxiFracture.Tests/Verification/Sections/{rows.Key}.toml")),
            [.. rows.Select(cells => new ReferencePoint(Parse(cells[1]), Parse(cells[2]), Parse(cells[3]), 0))]));

    private static Reference Row(string group, string name, string text, double ligament, double[] ratios, string values, double factor = 1) => new(group, name, text,
        [.. values.Split(' ').Select((value, i) => new ReferencePoint(ratios[i] * ligament, factor * Parse(value), 0, factor * 0.5 * Math.Pow(10, value.IndexOf('.') + 1 - value.Length)))]);

    private static string Joint(string type, string keys = "") => $"[joint]\ntype = '{type}'\n{keys}";

    private static string Plate(int width, int half, int degrees, string load) => Joint("section", $$"""
        analysis = "plane-strain"
        outline = [{ at = [0, -{{half}}], edge = "base" }, { at = [{{width}}, -{{half}}] }, { at = [{{width}}, {{half}}], edge = "top" }, { at = [0, {{half}}] }]
        crack = { from = [0, 0], direction = {{degrees}} }
        supports = [{ edge = "base", fix = "xy" }]
        loads = [{ edge = "top", {{load}} }]
        """);

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
