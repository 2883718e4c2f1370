using System.Collections;
using System.Globalization;
using AxiFracture.Results;

namespace AxiFracture.Tests.Library;

public class EngineTests
{
    private static readonly Engine Engine = new();

    private static readonly Dictionary<string, Func<Case, Result>> Jobs = new()
    {
        ["calibrate"] = input => Engine.Calibrate(input),
        ["life"] = input => Engine.Life(input),
        ["assess"] = input => Engine.Assess(input),
        ["path"] = input => Engine.Path(input),
        ["sweep"] = input => Engine.Sweep(input),
        ["optimise"] = input => Engine.Optimise(input),
        ["reliability"] = input => Engine.Reliability(input),
        ["validate"] = input => Engine.Validate(input),
        ["fit-law"] = input => Engine.FitLaw(input),
        ["mesh"] = input => Engine.Mesh(input),
        ["weight"] = input => Engine.Weight(input),
    };

    /// <summary>The jobs that a claim or a sweep can read, over every kind of source.</summary>
    public static TheoryData<string, string> CurveRuns => new()
    {
        { "calibrate", "weld.toml" },
        { "calibrate", "plate.toml" },
        { "calibrate", "surface.toml" },
        { "calibrate", "shell.toml" },
        { "life", "life.toml" },
        { "life", "spot.toml" },
        { "assess", "assess.toml" },
        { "assess", "surface.toml" },
        { "path", "aimed.toml" },
    };

    [Theory]
    [MemberData(nameof(CurveRuns))]
    [InlineData("sweep", "equation.toml")]
    [InlineData("sweep", "failed-row.toml")]
    [InlineData("optimise", "sizing.toml")]
    [InlineData("reliability", "reliability.toml")]
    [InlineData("validate", "validate.toml")]
    [InlineData("fit-law", "record.toml")]
    [InlineData("mesh", "mesh.toml")]
    [InlineData("weight", "weight.toml")]
    public void A_program_gets_the_tool_s_JSON_to_the_letter_whatever_its_culture(string command, string file)
    {
        var tool = Run.File(command, Stored(file));

        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        foreign.NumberFormat.NumberDecimalSeparator = ",";
        foreign.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = foreign;
        try
        {
            var result = Jobs[command](Case.Load(Stored(file)));
            Assert.Equal(tool.Output, result.ToJson());
            Assert.Equal(tool.Status == 0, result.Passed);
            Assert.Same(foreign, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        }
    }

    [Theory]
    [MemberData(nameof(CurveRuns))]
    public void No_number_that_a_claim_can_read_comes_without_its_error(string command, string file)
    {
        var result = Jobs[command](Case.Load(Stored(file)));
        Assert.Empty(BareNumbers("", result.OwnFields()));
    }

    [Fact]
    public void The_manual_s_example_runs_lives_on_several_threads_and_gets_the_tool_s_numbers()
    {
        Assert.Contains(EngineExample.Source, File.ReadAllText(Repository.At("docs/library.md")));
        string program = Path.Combine(Repository.Built("examples/engine"), "Lives.dll");
        EngineExample.AssertAgreesWithTool(Outside.Start("dotnet", program));
    }

    [Fact]
    public void A_life_has_the_closed_form_of_Paris_s_law()
    {
        var life = Engine.Life(Case.Parse(Lives.Case));

        // The integral is taken far more closely than this.
        Near.Relative(Lives.Cycles(), life.Cycles!.Value, 1e-6);
        Assert.Equal("final-size", life.Stop);
        Assert.Equal(40, life.FinalLengthMm.Value);

        // A polynomial states no error, and that must not read as none.
        Assert.Null(life.Cycles.Error);
    }

    [Fact]
    public void A_computed_Y_is_within_its_stated_error_of_an_independent_solver()
    {
        var bar = Case.Parse("[joint]\ntype = 'ring-crack-bar'").With("calibration.lengths", "[5]");
        var y = Assert.Single(Engine.Calibrate(bar).Points).Y1;

        // Independent high-order finite elements give 1.9387, to its last digit.
        Assert.Equal(1.9387, y.Value, y.Error!.Value + 0.00005);
        Assert.InRange(y.Error.Value / y.Value, 1e-6, 1e-3);
    }

    [Fact]
    public void With_makes_another_case_and_leaves_the_first_as_it_was()
    {
        var first = Case.Parse(Lives.Case);
        string before = Engine.Life(first).ToJson();

        // Paris's law with m = 3: twice the stress gives an eighth of the life.
        Near.Relative(Lives.Cycles() / 8, Engine.Life(first.With("loading.stress_max", "0.2 GPa")).Cycles!.Value, 1e-6);
        Near.Relative(Lives.Cycles(from: 2.5), Engine.Life(first.With("life.initial_crack", 2.5)).Cycles!.Value, 1e-6);
        Assert.Equal(before, Engine.Life(first).ToJson());
    }

    [Fact]
    public void A_result_cannot_be_changed()
    {
        var life = Engine.Life(Case.Parse(Lives.Case).With("life.final_crack", 200));
        Assert.NotEmpty(life.Warnings);
        Assert.Throws<NotSupportedException>(() => ((IList)life.Warnings)[0] = "");
        Assert.Throws<NotSupportedException>(() => ((IList)life.Points)[0] = life.Points[1]);

        var results = typeof(Engine).Assembly.GetExportedTypes().Where(type => type != typeof(RunOptions));
        Assert.DoesNotContain(results.SelectMany(type => type.GetProperties()), property => property.SetMethod is { IsPublic: true });
    }

    [Fact]
    public void Bad_input_is_an_InputException_with_its_key_file_and_line()
    {
        var pipe = Case.Parse("[joint]\ntype = 'pipe'\nwall = -1\n", "pipe.toml");
        var failure = Assert.Throws<InputException>(() => Engine.Calibrate(pipe));
        Assert.Equal("joint.wall", failure.Key);
        Assert.StartsWith("pipe.toml:3: joint.wall", failure.Message);

        Assert.Throws<InputException>(() => Case.Parse("[joint"));
        Assert.Throws<InputException>(() => Case.Load("no such file.toml"));
        Assert.Throws<InputException>(() => pipe.With("jiont.wall", 12));
        Assert.Contains("nowhere", Assert.Throws<InputException>(() => new Engine(["nowhere"]).Calibrate(pipe)).Message);
        Assert.Throws<ArgumentNullException>("input", () => Engine.Life(null!));
        Assert.Throws<ArgumentNullException>("value", () => pipe.With("joint.wall", null!));
    }

    [Fact]
    public void An_engine_s_own_plugins_are_not_another_s()
    {
        var grooved = Case.Parse("[joint]\ntype = 'grooved-bar'");
        Assert.NotEmpty(new Engine([Repository.SamplePlugin]).Calibrate(grooved).Points);
        Assert.Equal("joint.type", Assert.Throws<InputException>(() => Engine.Calibrate(grooved)).Key);
    }

    [Fact]
    public void Of_two_keys_that_exclude_each_other_the_one_set_last_holds()
    {
        var inBlocks = Case.Parse(Lives.Case).With("loading.blocks", "[{ max = 50, min = 0, cycles = 1 }]");
        var constantAgain = inBlocks.With(" loading.stress_max ", 200);

        // The closed form of Paris's law.
        Near.Relative(Lives.Cycles(range: 50), Engine.Life(inBlocks).Cycles!.Value, 1e-5);
        Near.Relative(Lives.Cycles(range: 200), Engine.Life(constantAgain).Cycles!.Value, 1e-5);
    }

    [Fact]
    public void A_rate_s_error_is_what_the_error_of_K_does_to_it_whatever_the_cycles_of_initiation()
    {
        const string Table = "[joint]\ntype = 'table'\nligament = 100\npoints = [[0.5, 1.12], [50, 1.12]]\nerror = 0.01\n";
        var input = Case.Parse($"{Table}{Lives.Paris}{Lives.Life}initiation_cycles = 1e9\n[loading]\nstress_max = 100");
        var life = Engine.Life(input);

        // Paris's law with m = 3: a K that is 1 % higher gives 1.01³ times the rate, and one 1 % lower 1 / 0.99³ times the cycles.
        Assert.All(life.Points, point => Near.Relative(Math.Pow(1.01, 3) - 1, RelativeError(point.MetresPerCycle), 1e-6));
        Assert.Equal(0, life.Points[0].Cycles.Error);
        Near.Relative(Lives.Cycles() * (Math.Pow(0.99, -3) - 1), life.Points[^1].Cycles.Error!.Value, 1e-4);

        static double RelativeError(Uncertain number) => number.Error!.Value / number.Value;
    }

    private static string Stored(string file) => Repository.At("tests", "Stored", "0.2", file);

    private static IEnumerable<string> BareNumbers(string path, object? value) => value switch
    {
        double => [path],
        Fields fields => fields.SelectMany(field => BareNumbers($"{path}.{field.Key}", field.Value)),
        IEnumerable<Fields> rows => rows.SelectMany(row => BareNumbers(path, row)).Distinct(),
        _ => [],
    };
}
