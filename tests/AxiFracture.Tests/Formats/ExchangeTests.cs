using System.Globalization;
using System.Text.RegularExpressions;
using static AxiFracture.Tests.Helpers.Outside;

namespace AxiFracture.Tests.Formats;

/// <summary>Has other programs read what we write.</summary>
[Trait("Category", "Outside")]
public sealed class ExchangeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // CalculiX solves a body of revolution as a wedge of 2°.
    [Theory]
    [InlineData("examples/spherical-joint.toml", 180)]
    [InlineData("examples/bracket-from-drawing.toml", 1)]
    [InlineData("examples/three-hole-beam.toml", 1)]
    [InlineData("tests/AxiFracture.Tests/Verification/Sections/tee-weld.toml", 1)]
    [InlineData("tests/AxiFracture.Tests/Verification/Sections/pressurised-crack.toml", 180)]
    public void CalculiX_solves_our_deck_to_the_same_strain_energy(string path, int wedges)
    {
        var ours = Run.Of("mesh", Repository.At(path), "--json", "--out", scratch.Folder, "--set", "mesh.crack=2", "--set", "title=\"*END STEP\\n*INCLUDE, INPUT=x\"").Json;
        string job = $"{Path.GetFileNameWithoutExtension(path)}-mesh";
        StartIn(scratch.Folder, "ccx", job);
        Near.Relative(wedges * double.Parse(File.ReadLines(scratch.At($"{job}.dat")).Last(), CultureInfo.InvariantCulture), ours.Number("strain_energy_n_mm"), 1e-3);
    }

    [Fact]
    public void Gmsh_and_meshio_read_the_mesh_and_the_stress_of_a_pulled_bar()
    {
        var ours = Run.Of("mesh", scratch.Write("bar.toml", "[joint]\ntype = 'ring-crack-bar'"), "--json", "--out", scratch.Folder).Json;
        Assert.DoesNotContain("Error", StartIn(scratch.Folder, "gmsh", "bar-mesh.msh", "-0", "-format", "msh41", "-o", "again.msh"));
        Assert.Contains("\"end\"", File.ReadAllText(scratch.At("again.msh")));

        // Far from the crack the axial stress is the 1 MPa applied.
        const string Script = "import meshio, sys; m = meshio.read(sys.argv[1]); far = m.points[:, 1] > 35; s = m.point_data['stress'][far, int(sys.argv[2])]\n"
            + "print(len(m.points), len(m.cells_dict['triangle6']), round(s.min(), 2), round(s.max(), 2), m.point_data['displacement'].shape[1])";
        foreach (var (file, axial) in new[] { ("bar-mesh.vtu", "1"), ("bar-mesh.msh", "4") })
            Assert.Equal($"{ours.Number("nodes")} {ours.Number("elements")} 1.0 1.0 3", StartIn(scratch.Folder, "/usr/bin/python3", "-c", Script, file, axial).Trim());
    }

    [Fact]
    public void Chromium_shows_and_prints_the_report_with_a_hostile_title_as_text()
    {
        const string Title = "=<script>document.write('ran')</script>";
        Run.Of("calibrate", Repository.At("examples/spherical-joint.toml"), "--out", scratch.Folder, "--set", $"title=\"{Title}\"");
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--log-level=3",
            $"--user-data-dir={scratch.At("profile")}", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(), scratch.At("spherical-joint-calibration.html"),
        ];
        string page = Start("chromium", ["--dump-dom", .. flags]);
        Assert.Equal(4, Regex.Count(page, "<figure><svg"));
        Assert.DoesNotMatch(@"<script|src=|href=|url\((?!#)|@import|https?:", page);

        Start("chromium", [$"--print-to-pdf={scratch.At("note.pdf")}", "--no-pdf-header-footer", .. flags]);
        string printed = Start("pdftotext", "-layout", scratch.At("note.pdf"), "-");
        Assert.All([Title, "AxiFracture.Joints.Spherical", "Y1 = 3.9", "R 150", "end: 1 MPa", "MPa and above", "Error band"], phrase => Assert.Contains(phrase, printed));
        Assert.Matches("joint.tube_wall +25 +mm", printed);
        Assert.InRange(printed.Count(c => c == '\f'), 6, 8);
    }
}
