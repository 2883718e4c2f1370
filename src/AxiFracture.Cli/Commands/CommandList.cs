using AxiFracture.Assess;
using AxiFracture.Calibrate;
using AxiFracture.Collapsing;
using AxiFracture.Export;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Studies.Optimise;
using AxiFracture.Studies.Reliability;
using AxiFracture.Studies.Sweep;
using AxiFracture.Tolerable;

namespace AxiFracture.Cli.Commands;

/// <summary>Every command, in the order of the help.</summary>
internal static class CommandList
{
    public static ICommand[] All() =>
    [
        new CaseCommand(new CalibrateJob(), "K against crack length, and its polynomial fit", resultName: "calibration"),
        new CaseCommand(new LifeJob(), "Cycles from an initial to a final crack"),
        new CaseCommand(new PathJob(), "The trajectory of a mixed-mode crack, and K along it"),
        new CaseCommand(new AssessJob(), "Static and threshold margins, the critical crack and the allowable load", resultName: "assessment"),
        new CaseCommand(new CollapseJob(), "The limit load of the cracked section, and its mechanism"),
        new CaseCommand(new TolerableJob(), "A chart of the flaws that are critical now, and after given numbers of cycles"),
        new ShardedCommand(
            new SweepJob(Engine.CurveJobs(warnsOfFit: true)),
            "Another command over a grid, a Latin hypercube or a table of cases",
            caseSummary: "A case file with a [sweep] table"),
        new CaseCommand(
            new OptimiseJob(),
            "The greatest life or reserve, or the least joint that meets its demands",
            resultName: "optimum",
            caseSummary: "A case file for life or assess, with an [optimise] table"),
        new ShardedCommand(
            new ReliabilityJob(),
            "The probability of failure under scattered input",
            caseSummary: "A case for life or assess, with some values as distributions"),
        new ValidateCommand(),
        new FitLawCommand(),
        new InspectCommand(),
        new CaseCommand(new MeshJob(), "The mesh and solution of one crack, for other programs"),
        new CaseCommand(new WeightJob(), "The weight function, to export and reuse"),
        new StudioCommand(),
        new ListCommand(),
        new NewCommand(),
        new NewPluginCommand(),
        new ServeCommand(),
    ];
}
