using AxiFracture.Cli;

namespace AxiFracture.Benchmarks;

/// <summary>Runs the installed tool just past each limit, and on inputs of one and ten times a size.</summary>
internal sealed class LimitRace(string tool, string folder)
{
    private const string Polynomial = "[joint]\ntype = 'polynomial'\nligament = 100\npowers = [0]\ncoefficients = [1.12]\nrange = [0, 1]\n";
    private const string Growth = "[growth]\nlaw = 'paris'\nc = 1e-11\nm = 3\nunits = 'm/cycle, MPa*m^0.5'\n[life]\ninitial_crack = 1\nfinal_crack = 40\n[loading]\n";
    private const string Plate = "[joint]\ntype = 'section'\nanalysis = 'plane-strain'\ncrack = { from = [0, 0], direction = 0 }\nsupports = [{ edge = 'base', fix = 'xy' }]\nloads = [{ edge = 'end', normal = 1 }]\n";

    // The runtime fails any allocation that would take its heap past this.
    private const string OneGigabyteCap = "DOTNET_GCHeapHardLimit=0x40000000";

    public static int Run(string tool)
    {
        var folder = Directory.CreateTempSubdirectory("axifracture-");
        try
        {
            var race = new LimitRace(tool, folder.FullName);
            bool areRefused = race.Refusals();
            race.Growths();
            return areRefused ? 0 : 1;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Each(int count, Func<int, FormattableString> line) => Enumerable.Range(0, count).Select(i => Invariant(line(i)));

    private static IEnumerable<string> Loads(int count) => Each(count, i => $"{50 + 40 * Math.Sin(2.1 * i) * Math.Sin(0.013 * i):F3}");

    // A plate whose far side is a shallow curve of many chords.
    private static IEnumerable<(double X, double Y)> Barrel(int points) =>
        Enumerable.Range(0, points).Select(i => 60.0 * i / (points - 1) - 30).Select(y => (10 + 2 * Math.Cos(y * Math.PI / 60), y));

    private static string Outline(int points) =>
        $"outline = [{{ at = [0, -30], edge = 'base' }}, {string.Join(",\n", Barrel(points).Select(point => Invariant($"{{ at = [{point.X:R}, {point.Y:R}]{(point.Y == 30 ? ", edge = 'end'" : "")} }}")))}, {{ at = [0, 30] }}]\n";

    // Thirty thousand rows and columns of one circle.
    private static string EndlessArray =>
        ("0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 CIRCLE 10 0 20 0 40 1 0 ENDBLK 0 ENDSEC "
        + "0 SECTION 2 ENTITIES 0 INSERT 2 b 70 30000 71 30000 44 3 45 3 0 ENDSEC 0 EOF").Replace(' ', '\n');

    private bool Refusals()
    {
        string pipe = "[joint]\ntype = 'pipe'\n";
        (Limit Limit, Func<string> Command)[] jobs =
        [
            (Limit.CaseMegabytes, () => $"calibrate {Sparse("large.toml", Limit.CaseMegabytes)}"),
            (Limit.DrawingMegabytes, () => Case("calibrate", $"{Plate}file = '{Sparse("large.dxf", Limit.DrawingMegabytes)}'")),
            (Limit.TableMegabytes, () => Life("history", Sparse("large.csv", Limit.TableMegabytes))),
            (Limit.Nesting, () => Case("calibrate", $"a = {new string('[', 1_000_000)}")),
            (Limit.OutlinePoints, () => Case("calibrate", Plate + Outline(Limit.OutlinePoints.Usual + 1))),
            (Limit.OutlinePoints, () => Case("calibrate", $"{Plate}file = '{Drawing(10 * Limit.OutlinePoints.Usual)}'")),
            (Limit.DrawingCurves, () => $"inspect {Write("array.dxf", [EndlessArray])}"),
            (Limit.Unknowns, () => Case("calibrate", $"{Plate}outline = [{{ at = [0, -3e6], edge = 'base' }}, {{ at = [10, -3e6] }}, {{ at = [10, 3e6], edge = 'end' }}, {{ at = [0, 3e6] }}]")),
            (Limit.TableCells, () => Life("history", Write("long.txt", Enumerable.Repeat("1\n9", Limit.TableCells.Usual / 2 + 1)))),
            (Limit.CrackLengths, () => Case("calibrate", $"{pipe}[calibration]\npoints = {Limit.CrackLengths.Usual + 1}")),
            (Limit.SweepRows, () => Case("sweep", $"{pipe}[sweep]\ndesign = 'latin-hypercube'\nsamples = {Limit.SweepRows.Usual + 1}\n'joint.wall' = {{ from = 8, to = 12 }}")),
        ];
        return jobs.Count(job =>
        {
            var run = Time($"{job.Command()} 2>&1 || true", OneGigabyteCap);
            bool isNamed = run.Output.Contains($"{Limit.Option} {job.Limit.Name}", StringComparison.Ordinal);
            Console.WriteLine(Invariant($"{job.Limit.Name}: {(isNamed ? "refused" : $"NOT REFUSED, {run.Output.Split('\n')[0]}")} in {run.Seconds:F2} s, {run.Megabytes:F0} MB"));
            return isNamed;
        }) == jobs.Length;
    }

    private void Growths()
    {
        (string Name, int Usual, Func<int, string> Command)[] jobs =
        [
            ("history, points", 1_000_000, count => Life("history", Write("history.txt", Loads(count)))),
            ("workbook, rows", 100_000, count => Life("history", Workbooks.Write(Path.Combine(folder, "history.xlsx"), ("Loads", Loads(count))))),
            ("spectrum, levels", 10_000, count => Life("blocks", Write("levels.txt", Loads(count).Select(load => $"{load} 0 3")))),
            ("table of Y, rows", 10_000, count => Case("life", $"[joint]\ntype = 'table'\nligament = 100\nfile = '{Write("y.csv", Each(count, i => $"{0.5 + 50.0 * i / count:R},{1.12 + 1.0 * i * i / count / count:R}").Prepend("a,Y"))}'\n{Growth}stress_max = 100")),
            ("outline, points", 200, count => Case("calibrate", Plate + Outline(count))),
            ("drawing, lines", 200, count => Case("calibrate", $"{Plate}file = '{Drawing(count)}'")),
            ("drawing, parts on a sheet", 200, count => $"inspect --json {Sheet(count)}"),
            ("holes", 10, count => Case("calibrate", $"{Plate}{Outline(2)}holes = [{string.Join(", ", Each(count, i => $"{{ centre = [{1.5 + 1.75 * (i % 5)}, {6 + 1.1 * (i / 5)}], radius = 0.2 }}"))}]")),
            ("crack lengths", 1000, count => Case("calibrate", $"[joint]\ntype = 'pipe'\n[calibration]\npoints = {count}")),
            ("sweep, rows", 2000, count => Case("sweep", $"{Polynomial}{Growth}stress_max = 100\n[sweep]\nrun = 'life'\ncases = '{Write("cases.csv", Loads(count).Prepend("loading.stress_max"))}'")),
        ];
        foreach (var (name, usual, command) in jobs)
        {
            var (one, ten) = (Time(command(usual) + " >/dev/null"), Time(command(10 * usual) + " >/dev/null"));
            Console.WriteLine(Invariant($"{name}: {usual} in {one.Seconds:F2} s and {one.Megabytes:F0} MB; ten times as many in {ten.Seconds:F2} s and {ten.Megabytes:F0} MB; ratios {ten.Seconds / one.Seconds:F1} and {ten.Megabytes / one.Megabytes:F1}"));
        }
    }

    private TimedProcess Time(string command, string environment = "") => TimedProcess.Median([.. Enumerable.Range(0, 3).Select(_ => TimedProcess.Run($"{environment} {SlurmJobs.Quoted(tool)} {command}"))]);

    private string Case(string command, string text) => $"{command} {SlurmJobs.Quoted(Write("case.toml", [text]))}";

    private string Life(string key, string path) => Case("life", $"{Polynomial}{Growth}{key} = '{path}'");

    private string Drawing(int points)
    {
        (double X, double Y)[] loop = [(0, -30), .. Barrel(points), (0, 30), (0, -30)];
        var lines = Each(points + 2, i => $"0\nLINE\n8\n{(i == 0 ? "base" : i == points ? "end" : "0")}\n10\n{loop[i].X:R}\n20\n{loop[i].Y:R}\n11\n{loop[i + 1].X:R}\n21\n{loop[i + 1].Y:R}");
        return Write("drawing.dxf", lines.Prepend("0\nSECTION\n2\nENTITIES").Append("0\nENDSEC\n0\nEOF"));
    }

    // Each part is four lines and a hole, with two centre lines. They come in no order.
    private string Sheet(int parts)
    {
        string[] entities = [.. Enumerable.Range(0, parts).SelectMany(part => Part(30 * (part % 50), 30 * (part / 50)))];
        new Random(1).Shuffle(entities);
        return Write("sheet.dxf", entities.Prepend("0\nSECTION\n2\nENTITIES").Append("0\nENDSEC\n0\nEOF"));

        static string[] Part(int x, int y) =>
        [
            Line(x, y, x + 20, y), Line(x + 20, y, x + 20, y + 20), Line(x + 20, y + 20, x, y + 20), Line(x, y + 20, x, y),
            Line(x + 4, y + 10, x + 16, y + 10), Line(x + 10, y + 4, x + 10, y + 16), $"0\nCIRCLE\n10\n{x + 10}\n20\n{y + 10}\n40\n4",
        ];

        static string Line(int x, int y, int toX, int toY) => $"0\nLINE\n10\n{x}\n20\n{y}\n11\n{toX}\n21\n{toY}";
    }

    private string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(folder, name), lines);
        return Path.Combine(folder, name);
    }

    private string Sparse(string name, Limit megabytes)
    {
        using var file = File.Create(Path.Combine(folder, name));
        file.SetLength(((long)megabytes.Usual << 20) + 1);
        return file.Name;
    }
}
