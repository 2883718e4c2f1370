using AxiFracture.Formats.Profiles;
using static AxiFracture.Tests.Helpers.DxfText;

namespace AxiFracture.Tests.Formats;

/// <summary>Which body a drawing gives. Areas are in closed form, and Y = 2.1114 at a/W = 0.4 is Kaya and Erdogan's (1987).</summary>
public sealed class DrawingTests : IDisposable
{
    private const double PlateArea = 10_000, Bore = 25 * Math.PI;

    private static readonly string Hole = Circle("0", 25, 50, 5);
    private static readonly string[] Sheet = [Box("0", -100, -150, 200, 150), .. Lines("0", 100, -150, 100, -120, 200, -120), "TEXT 8 0 10 120 20 -140"];
    private static readonly string[] Tables = ["LTYPE 2 Strich 73 2", "LAYER 2 unseen 6 STRICH", "LAYER 2 off 62 -7"];

    private static readonly Dictionary<string, string[]> Plates = new()
    {
        ["a straight spline"] = [Plate[0], Plate[2], Plate[3], "SPLINE 8 0 71 3 10 50 20 -100 10 50 20 -30 10 50 20 30 10 50 20 100"],
        ["a small ellipse far away"] = [.. Plate, "ELLIPSE 8 0 10 25 20 70 11 3 21 0 40 0.5"],
        ["a block"] = ["INSERT 8 0 2 plate"],
        ["paper space"] = [.. Plate.Select(line => $"{line} 67 1")],
        ["a layer in two cases"] = [Plate[0], Plate[1], Plate[3], Line("Top", 50, 100, 4, 100), Line("TOP", 4, 100, 0, 100)],
        ["an edge on two layers"] = [.. Plate, Line("end", 50, 100, 0, 100)],
        ["a line that overshoots"] = [Plate[0], Plate[2], Plate[3], .. Lines("0", 50, -100, 50, 30, 50, 100.07), Line("bend", 0, 30, 50, 30)],
        ["a second view"] = [.. Plate, Box("0", 70, -100, 76, 100)],
        ["a dashed marking"] = [.. Plate, .. Lines("ETCH 6 DASHED", 28, -12, 44, -12, 44, 12, 28, 12, 28, -12)],
        ["a pitch circle"] = [.. Plate, Circle("0 6 CENTER", 32, 10, 6)],
        ["an arc of no span"] = [.. Plate, "ARC 8 0 10 32 20 10 40 6 50 30 51 30"],
        ["a circle in another plane"] = [.. Plate, $"{Circle("0", 32, 10, 6)} 30 25"],
    };

    private static readonly Dictionary<string, string[]> Extras = new()
    {
        ["a sheet with a title block"] = Sheet,
        ["a double border"] = [Box("0", -100, -150, 200, 150), Box("0", -95, -145, 195, 145)],
        ["solid centre lines"] = [Line("0", 25, -110, 25, 110), Line("0", 15, 50, 35, 50)],
        ["a centre line from edge to edge"] = [Line("0", 25, -100, 25, 100)],
        ["a diagonal on its own layer"] = [Line("thin", 0, -100, 50, 100)],
        ["hatching in lines"] = [Line("0", 0, 0, 50, 20), Line("0", 0, 50, 20, 50), Line("0", 30, 50, 50, 50), Line("0", 0, 53, 21, 53)],
        ["a dimension in lines"] = [Line("0", 0, 100, 0, 112), Line("0", 50, 100, 50, 112), Line("0", 0, 110, 50, 110)],
        ["a thread"] = ["ARC 8 0 10 25 20 50 40 6 50 80 51 350"],
        ["a layer's broken line type"] = [Box("unseen", 10, -50, 20, -40)],
        ["a layer that is off"] = [Box("off", 10, -50, 20, -40)],
        ["a layer for engraving"] = [Box("Engraving", 10, -50, 20, -40)],
        ["doubled lines"] = [.. Plate, Hole, Line("0", 50, -20, 50, 30), "ARC 8 0 10 25 20 50 40 5 50 30 51 250"],
        ["a line doubled a hair aside"] = [Line("0", 50.004, -100, 50.004, 100)],
        ["another part in the hole"] = [Box("0", 24, 49, 26, 51)],
        ["a dot far away"] = [Line("0", 1e7, 0, 1e7, 0.1)],
        ["the crack"] = [Line("0", 0, 0, 12, 0)],
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> PlateNames => [.. Plates.Keys];

    public static TheoryData<string> ExtraNames => [.. Extras.Keys];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(PlateNames))]
    public void An_edge_cracked_plate_has_its_Y(string with) => Near.Relative(2.1114, Calibrate(Plates[with]).Points[0].Number("y1"), 1e-3);

    [Theory]
    [MemberData(nameof(ExtraNames))]
    public void What_is_no_edge_is_passed_over_with_a_word(string extra)
    {
        var profile = Read([.. Extras[extra], .. Plate, Hole]);
        Near.Relative(PlateArea - Bore, Area(profile), 1e-9);
        Assert.NotEmpty(profile.Warnings);
    }

    // Either circle will do, or the two together. Their areas differ by less than the offset times the perimeter.
    [Theory]
    [InlineData(0.002, 0)]
    [InlineData(0.002, 0.001)]
    public void A_hole_that_is_doubled_a_hair_aside_counts_once(double x, double y) =>
        Assert.Equal(PlateArea - Bore, Area(Read([.. Plate, Hole, Circle("0", 25 + x, 50 + y, 5)])), 10 * Math.PI * double.Hypot(x, y));

    [Fact]
    public void The_crack_chooses_the_body()
    {
        string[] views = [.. Sheet, .. Plate, Hole, Box("0", 70, -100, 76, 100)];
        Assert.Equal(1200, Area(Read(views, new(new(76, 0), 180))), 1e-9);
        Assert.Equal(PlateArea - Bore, Area(Read(views, new(new(30, 50), 0))), 1e-9);
        Assert.Equal(PlateArea, Area(Read([Box("0", -100, -150, 200, 150), .. Plate])), 1e-9);
    }

    [Fact]
    public void The_result_says_what_was_taken_and_left_out()
    {
        var drawing = Calibrate(Plates["a dashed marking"]).Json.GetProperty("drawing");
        Assert.Equal((1, 50, 200, PlateArea), (drawing.Number("unit_mm"), drawing.Number("width_mm"), drawing.Number("height_mm"), drawing.Number("area_mm2")));
        Assert.Equal(["0", "bottom", "top"], drawing.GetProperty("layers").EnumerateArray().Select(layer => layer.Text("name")).Order());
        Assert.Equal("ETCH", Assert.Single(drawing.GetProperty("left_out").EnumerateArray()).GetProperty("layers")[0].GetString());
    }

    [Fact]
    public void So_does_a_sweep() =>
        Assert.Equal(PlateArea, Run.Case("sweep", Case(Plate) + "\n[sweep]\n'joint.thickness' = [1, 2]").Json.GetProperty("drawing").Number("area_mm2"));

    [Fact]
    public void A_file_flagged_as_inches_gives_its_unit_and_size()
    {
        string path = scratch.Write("inch.dxf", Of(Plate, header: "9 $INSUNITS 70 1"));
        Assert.Contains("in inches (25.4 mm), as it says, and its body is 1270 by 5080 mm", Calibrate([], $"joint.file={path}").Error);
        Calibrate([], $"joint.file={path}", "joint.crack={ from = [50, 0], direction = 180 }").AssertRefused(2, "joint.crack.from", "inches", "1270 by 5080");
        Near.Relative(2.1114, Calibrate([], $"joint.file={path}", "joint.file_unit=1").Points[0].Number("y1"), 1e-3);
    }

    // The line across would close the lower half, which is not the part.
    [Fact]
    public void A_gap_is_refused_with_the_key_that_closes_it()
    {
        string[] open = [Plate[0], Plate[2], Plate[3], .. Lines("0", 50, -100, 50, 30, 50, 99.93), Line("bend", 0, 30, 50, 30)];
        Calibrate(open).AssertRefused(2, "0.07 mm", "gap = 0.077");
        Near.Relative(2.1114, Calibrate(open, "joint.gap=0.077").Points[0].Number("y1"), 1e-3);
    }

    [Fact]
    public void A_hole_that_nearly_closes_is_never_dropped()
    {
        string[] drawn = [.. Plate, .. Lines("0", 20, 40, 30, 40, 30, 50, 20, 50, 20, 40.5)];
        Assert.Contains("a hole does not close", Assert.Throws<InputException>(() => Read(drawn)).Message);
        Assert.Equal(PlateArea - 100, Area(Read(drawn, options: new() { GapMm = 0.6 })), 1e-9);
    }

    [Theory]
    [InlineData("abutting", 25, 0, 60, 0, PlateArea + 1000)]
    [InlineData("a lug in lines", 25, 0, 60, 0, PlateArea + 1000)]
    [InlineData("an untrimmed notch", 25, 0, 25, 0, PlateArea - Bore / 2)]
    [InlineData("a notch that runs past the edge", 25, 0, 25, 0, PlateArea - 25)]
    [InlineData("a hatched wall", 25, 0, 25, 0, PlateArea - 2000)]
    [InlineData("a crossing circle", 25, 0, 25, 0, PlateArea - Bore / 2)]
    [InlineData("a counterbore", 25, 0, 32, 50, PlateArea - Bore)]
    public void A_real_choice_is_asked_and_body_settles_it(string drawn, double x, double y, double otherX, double otherY, double area)
    {
        string[] extra = drawn switch
        {
            "abutting" => [Box("0", 50, -25, 70, 25)],
            "a lug in lines" => Lines("0", 50, -25, 70, -25, 70, 25, 50, 25),
            "an untrimmed notch" => ["ARC 8 0 10 50 20 20 40 5 50 90 51 270"],
            "a notch that runs past the edge" => Lines("0", 55, 10, 45, 20, 55, 30),
            "a hatched wall" => [Line("0", 40, -100, 40, 100), "HATCH 8 0 10 0 20 0 10 0 20 -100 10 40 20 -100 10 40 20 100 10 0 20 100"],
            "a crossing circle" => ["ARC 8 0 10 50 20 20 40 5 50 10 51 370"],
            _ => [Hole, Circle("0", 25, 50, 9)],
        };
        Assert.Contains("body = [[", Assert.Throws<InputException>(() => Read([.. Plate, .. extra])).Message);
        Near.Relative(area, Area(Read([.. Plate, .. extra], options: new() { Body = [new(x, y), new(otherX, otherY)] })), 1e-9);
    }

    [Fact]
    public void Lines_that_run_past_their_corners_are_trimmed_round_a_point()
    {
        string[] crossing = [Line("0", -30, -100, 80, -100), Line("0", 50, -140, 50, 140), Line("0", -30, 100, 80, 100), Line("0", 0, -140, 0, 140), Hole];
        Assert.Contains("does not close", Assert.Throws<InputException>(() => Read(crossing)).Message);
        Near.Relative(PlateArea - Bore, Area(Read(crossing, options: new() { Body = [new(9, 9)] })), 1e-9);
    }

    [Fact]
    public void A_broken_line_is_an_edge_where_the_outline_needs_it_or_its_layer_is_listed()
    {
        Assert.Equal(PlateArea, Area(Read([Plate[0], $"{Plate[1]} 6 CENTER", Plate[2], Plate[3], Circle("0 6 CENTER", 25, 50, 5)])), 1e-9);
        Assert.Equal(PlateArea - 384, Area(Read(Plates["a dashed marking"], options: new() { Layers = ["0", "top", "bottom", "etch"] })), 1e-9);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("0 6 CENTER")]
    public void A_half_section_is_closed_by_an_axis_that_runs_past_it(string drawn) =>
        Assert.Equal(PlateArea, Area(Read([.. Plate[..3], Line(drawn, 0, -110, 0, 110)], new(new(50, 0), 180))), 1e-9);

    [Fact]
    public void An_outline_at_two_heights_is_one_loop() =>
        Assert.Equal(PlateArea, Area(Read([Plate[0], $"{Plate[1]} 30 8 31 8", Plate[2], Plate[3]])), 1e-9);

    [Fact]
    public void Regions_are_found_within_a_frame_and_beside_another_view()
    {
        string[] drawn = [.. Sheet, .. Plate, Hole, Box("0", 70, -100, 76, 100), Line("0", 25, -110, 25, 110), Box("clad", 0, -100, 5, 100)];
        var profile = Read(drawn, options: new() { Regions = [new("clad")] });
        Assert.Equal(PlateArea - Bore, Area(profile), 1e-9);
        Assert.Single(profile.Regions);
    }

    // A pressure p in a hole and on the crack's faces gives the K of a tension p all round.
    [Fact]
    public void A_point_near_an_ellipse_names_all_of_it()
    {
        string[] drawn = [Box("0", -9, -9, 9, 9), "ELLIPSE 8 0 10 0 20 0 11 2 21 0 40 0.5"];
        string[] keys =
        [
            "joint.crack={ from = [2, 0], direction = 0 }", "calibration.lengths=[1]", "joint.edges=[{ name = 'bore', through = [0, 1.1] }]",
            "joint.supports=[{ at = [-9, -9], fix = 'xy' }, { at = [9, -9], fix = 'y' }]",
        ];
        var pulled = Calibrate(drawn, [.. keys, "joint.loads=[{ edge = '0', normal = 1 }]"]);
        Near.Relative(pulled.Points[0].Number("y1"), Calibrate(drawn, [.. keys, "joint.loads=[{ edge = 'bore', pressure = 1 }]"]).Points[0].Number("y1"), 1e-3);
    }

    [Fact]
    public void A_point_names_all_of_a_straight_edge_or_says_where_it_stops()
    {
        const string Named = "joint.edges=[{ name = 'top', through = [30, 100] }]";
        string[] sides = [Plate[0], Plate[1], Plate[3]];
        Near.Relative(2.1114, Calibrate([.. sides, .. Lines("0", 50, 100, 9, 100.0001, 0, 100)], Named).Points[0].Number("y1"), 1e-3);
        Assert.Contains("ends at [9, 100] mm, where the boundary runs on", Calibrate([.. sides, Line("0", 50, 100, 9, 100), Line("lip", 9, 100, 0, 100)], Named).Error);
    }

    private string Write(string[] entities) => scratch.Write("a.dxf", Of(entities, [Block("plate", Plate)], Tables));

    private Profile Read(string[] entities, Crack? crack = null, ProfileOptions? options = null) =>
        SectionFile.Read(Write(entities), (options ?? new()) with { Crack = crack ?? new(new(0, 0), 0) });

    private Run Calibrate(string[] entities, params string[] settings) => Run.Case("calibrate", Case(entities), settings);

    private string Case(string[] entities) =>
        $"[joint]\ntype = 'section'\nanalysis = 'plane-stress'\nfile = '{Write(entities)}'\ncrack = {{ from = [0, 0], direction = 0 }}\n"
        + "supports = [{ edge = 'bottom', fix = 'y' }, { at = [0, -100], fix = 'x' }]\nloads = [{ edge = 'top', normal = 1 }]\n[calibration]\nlengths = [20]";
}
