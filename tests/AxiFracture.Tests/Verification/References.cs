using System.Globalization;

namespace AxiFracture.Tests.Verification;

/// <summary>Y at one crack length, and how far the reference itself may be out.</summary>
internal sealed record ReferencePoint(double LengthMm, double Y1, double Y2, double Uncertainty);

/// <summary>A case, and values of Y for it that did not come from this project.</summary>
/// <param name="Group">How its row in docs/verification.md starts.</param>
/// <param name="Name">Which it is.</param>
/// <param name="Case">Its text.</param>
/// <param name="Points">The values.</param>
internal sealed record Reference(string Group, string Name, string Case, ReferencePoint[] Points);

/// <summary>docs/reference-values.md gives the methods and the settings that are named here.</summary>
internal static class References
{
    private const string Bars = "Edge, centre and double-edge cracks", Slants = "Slanted edge cracks";

    private static readonly double[] Tenths = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
    private static readonly double[] Fifths = [0.2, 0.4, 0.6, 0.8];

    public static IReadOnlyList<Reference> All { get; } =
        [Spherical(), .. StripsAndBars(), .. Pipes(), .. Slanted(), ShearedPlate(), .. Sections()];

    // By the graded-mesh solver. A grade of 0.11 and a tip of 2e-5 a give Y1 again within 0.01 %, and Y2 within 0.001.
    private static Reference Spherical()
    {
        const double LigamentMm = 34.60484, Uncertainty = 0.001;
        double[] ratios = [0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
        double[] y1 = [2.8977, 2.6226, 2.4836, 2.3833, 2.4036, 2.4980, 2.6578, 2.9080, 3.3546];
        double[] y2 = [0.026, 0.023, 0.019, 0.016, 0.017, 0.028, 0.052, 0.095, 0.176];
        var points = ratios.Select((x, i) => new ReferencePoint(LigamentMm * x, y1[i], y2[i], Uncertainty));
        return new("Spherical joint", "spherical", Joint("spherical"), [.. points]);
    }

    // By high-order finite elements, to about 1 in the last digit. The graded-mesh solver, with a grade of 0.15 and a
    // tip of 2e-5 a, gives them again within 0.007 %. The first two rows agree with Kaya and Erdogan (1987), and the
    // third with Isida (1971), as those are commonly quoted.
    private static Reference[] StripsAndBars()
    {
        string bent = Joint("edge-crack-plate", "load = 'bending'");
        string penny = Joint("penny-crack-bar");
        return
        [
            Row("edge, tension", Joint("edge-crack-plate"), 100, "1.1892 1.3673 1.6598 2.1114 2.8246 4.0331 6.355 11.955"),
            Row("edge, bending", bent, 100, "1.0472 1.0553 1.1241 1.2606 1.4972 1.9140 2.7252 4.676"),
            Row("centre", Joint("centre-crack-plate"), 50, "1.0060 1.0246 1.0577 1.1094 1.1867 1.3033 1.4882 1.8160"),
            Row("double", Joint("double-edge-crack-plate"), 50, "1.1168 1.1118 1.1150 1.1321 1.1692 1.2361 1.3529 1.5737"),
            Row("ring", Joint("ring-crack-bar"), 10, "1.1811 1.2620 1.3928 1.6016 1.9387 2.5142 3.6156 6.239"),

            // These are over the 2/π of a penny crack in an endless body.
            Row("penny", penny, 10, "1.0005 1.0043 1.0149 1.0369 1.0767 1.1458 1.2674 1.5006", 2 / Math.PI),
        ];

        static Reference Row(string name, string text, double ligamentMm, string values, double factor = 1) =>
            new(Bars, name, text, Printed(ligamentMm, Tenths, values, factor));
    }

    // By the same high-order finite elements. The graded-mesh solver, set as above, gives them again within 0.0006.
    private static Reference[] Pipes() =>
    [
        Pipe("internal", 5, "tension", "1.214 1.443 1.770 2.283"),
        Pipe("internal", 5, "wall-bending", "0.926 0.795 0.644 0.423"),
        Pipe("internal", 10, "tension", "1.258 1.585 2.062 2.702"),
        Pipe("internal", 10, "wall-bending", "0.963 0.894 0.808 0.608"),
        Pipe("external", 5, "tension", "1.267 1.560 1.973 2.616"),
        Pipe("external", 5, "wall-bending", "0.971 0.879 0.766 0.586"),
        Pipe("external", 10, "tension", "1.287 1.653 2.184 2.901"),
        Pipe("external", 10, "wall-bending", "0.988 0.944 0.883 0.709"),
    ];

    private static Reference Pipe(string side, int boreOverWall, string load, string values)
    {
        const int WallMm = 10;
        string text = Joint("pipe", $"inner_radius = {WallMm * boreOverWall}\ncrack = '{side}'\nload = '{load}'");
        return new("Pipes", $"pipe, {side}, {boreOverWall}, {load}", text, Printed(WallMm, Fifths, values));
    }

    // A slanted edge crack in a half plane (Isida 1979; Noda and Oda 1992), as commonly quoted. Here it is in a plate
    // 1000 cracks wide, for which the graded-mesh solver gives each value within 0.0006.
    private static Reference[] Slanted()
    {
        const double Uncertainty = 0.0007; // Half of the last digit, in each of two modes.
        return [Slant(15, 1.069, 0.174), Slant(30, 0.920, 0.306), Slant(45, 0.705, 0.364)];

        static Reference Slant(int degrees, double y1, double y2) =>
            new(Slants, $"slant, {degrees}", Plate(1000, 3000, degrees, "normal = 1"), [new(1, y1, y2, Uncertainty)]);
    }

    // The clamped plate in shear of Wilson (1969), by independent finite elements at ν = 0.3. The graded-mesh solver,
    // with a grade of 0.11 and a tip of 2e-5 a, gives 34.042 and 4.5370.
    private static Reference ShearedPlate()
    {
        const double LengthMm = 3.5, KI = 34.04, KII = 4.537, HalfDigit = 0.005;
        double root = Math.Sqrt(Math.PI * LengthMm);
        var point = new ReferencePoint(LengthMm, KI / root, KII / root, HalfDigit / root);
        return new(Slants, "shear", Plate(7, 8, 0, "traction = [1, 0]"), [point]);
    }

    // The head of reference.csv says how these were made.
    private static IEnumerable<Reference> Sections()
    {
        string folder = Repository.At("tests/AxiFracture.Tests/Verification/Sections");
        var rows = File.ReadLines(Path.Combine(folder, "reference.csv"))
            .Where(line => !line.StartsWith('#'))
            .Skip(1)
            .Select(line => line.Split(','));
        foreach (var section in rows.GroupBy(cells => cells[0]))
        {
            string text = File.ReadAllText(Path.Combine(folder, $"{section.Key}.toml"));
            var points = section.Select(cells => new ReferencePoint(Parse(cells[1]), Parse(cells[2]), Parse(cells[3]), 0));
            yield return new("Twelve drawn sections", section.Key, text, [.. points]);
        }
    }

    // Values of Y1 at some a/L, each uncertain by half of its last digit.
    private static ReferencePoint[] Printed(double ligamentMm, double[] ratios, string values, double factor = 1)
    {
        return [.. ratios.Zip(values.Split(' '), Point)];

        ReferencePoint Point(double ratio, string value)
        {
            int decimals = value.Length - value.IndexOf('.') - 1;
            return new(ratio * ligamentMm, factor * Parse(value), 0, factor * 0.5 * Math.Pow(10, -decimals));
        }
    }

    private static string Joint(string type, string keys = "") => $"[joint]\ntype = '{type}'\n{keys}";

    private static string Plate(int width, int half, int degrees, string load) => Joint("section", $$"""
        analysis = "plane-strain"
        outline = [
          { at = [0, -{{half}}], edge = "base" },
          { at = [{{width}}, -{{half}}] },
          { at = [{{width}}, {{half}}], edge = "top" },
          { at = [0, {{half}}] },
        ]
        crack = { from = [0, 0], direction = {{degrees}} }
        supports = [{ edge = "base", fix = "xy" }]
        loads = [{ edge = "top", {{load}} }]
        """);

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
