using AxiFracture.Assess;
using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Claims;
using AxiFracture.Collapsing;
using AxiFracture.Export;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.FitLaw;
using AxiFracture.Formats.Files;
using AxiFracture.Inspect;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Plugins;
using AxiFracture.Results;
using AxiFracture.Studies;
using AxiFracture.Studies.Optimise;
using AxiFracture.Studies.Reliability;
using AxiFracture.Studies.Sweep;
using AxiFracture.Tolerable;

namespace AxiFracture;

/// <summary>
/// Runs cases. The command line is one of its callers, so a program gets the tool's numbers to the last digit.
/// An engine keeps nothing from one run to the next, and any number of threads may use it at once.
/// </summary>
/// <remarks>
/// Each job throws <see cref="InputException"/> for bad input, with the key at fault and a message that names the file and
/// the line; <see cref="ComputationException"/> where no trustworthy answer can be found; and
/// <see cref="OperationCanceledException"/> once it is cancelled.
/// </remarks>
public sealed class Engine
{
    private readonly PluginLibrary plugins;

    /// <summary>With the bundled plugins, and those in <c>~/.axifracture/plugins</c>.</summary>
    public Engine()
        : this([])
    {
    }

    /// <summary>With further plugins too, as <c>--plugins</c> gives them.</summary>
    /// <param name="pluginFolders">Each is a plugin's build output, or a folder of those.</param>
    public Engine(IEnumerable<string> pluginFolders)
    {
        ArgumentNullException.ThrowIfNull(pluginFolders);
        plugins = new([.. pluginFolders]);
    }

    /// <summary>K against crack length, and its polynomial fit.</summary>
    public CalibrationResult Calibrate(Case input, RunOptions? options = null) =>
        (CalibrationResult)Run(new CalibrateJob(), input, options);

    /// <summary>Cycles from an initial to a final crack.</summary>
    public LifeResult Life(Case input, RunOptions? options = null) => (LifeResult)Run(new LifeJob(), input, options);

    /// <summary>Static and threshold margins, the critical crack and the allowable load.</summary>
    public AssessmentResult Assess(Case input, RunOptions? options = null) =>
        (AssessmentResult)Run(new AssessJob(), input, options);

    /// <summary>The limit load of the cracked section, against the crack's length.</summary>
    public Result Collapse(Case input, RunOptions? options = null) => Run(new CollapseJob(), input, options);

    /// <summary>Depth against length of the flaws that are critical now, and of those that will be after given numbers of cycles.</summary>
    public Result Tolerable(Case input, RunOptions? options = null) => Run(new TolerableJob(), input, options);

    /// <summary>The trajectory of a mixed-mode crack, and K along it.</summary>
    public PathResult Path(Case input, RunOptions? options = null) => (PathResult)Run(new PathJob(), input, options);

    /// <summary>Another job over the rows of the case's <c>[sweep]</c>. They are all held in memory.</summary>
    public Result Sweep(Case input, RunOptions? options = null) =>
        RunRows(new SweepJob(CurveJobs(warnsOfFit: true)), input, options);

    /// <summary>The greatest life or reserve, or the least joint that meets its demands.</summary>
    public Result Optimise(Case input, RunOptions? options = null) => Run(new OptimiseJob(), input, options);

    /// <summary>The probability of failure under scattered input.</summary>
    public Result Reliability(Case input, RunOptions? options = null) => RunRows(new ReliabilityJob(), input, options);

    /// <summary>The result in the case's <c>[published]</c> against ours.</summary>
    public Result Validate(Case input, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return RunWithoutCase(options, work => new Validation(work, CurveJobs(warnsOfFit: false)).Of([input], areShipped: false));
    }

    /// <summary>Growth-law constants from the test data that the case's <c>[data]</c> names.</summary>
    public Result FitLaw(Case input, RunOptions? options = null) => Run(new FitLawJob(dataPath: null), input, options);

    /// <summary>K and the strain energy of one crack, on the mesh that meets the tolerance.</summary>
    public Result Mesh(Case input, RunOptions? options = null) => Run(new MeshJob(), input, options);

    /// <summary>The joint's weight function.</summary>
    public Result Weight(Case input, RunOptions? options = null) => Run(new WeightJob(), input, options);

    /// <summary>The bodies and edges of a drawing or a mesh, and a case to start from.</summary>
    public Result Inspect(string path, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Run(new InspectJob(path), Case.OfSettings(path, [], Limits.Usual), options);
    }

    /// <summary>The jobs that a sweep or a claim can run. The first is the usual one.</summary>
    /// <param name="warnsOfFit">False where only a calibration's points are wanted.</param>
    internal static ICurveJob[] CurveJobs(bool warnsOfFit) =>
        [new CalibrateJob { WarnsOfFit = warnsOfFit }, new LifeJob(), new PathJob(), new AssessJob(), new CollapseJob()];

    /// <summary>
    /// Most of a short run is start-up. A caller with a second thread to spare can load the plugins there, solve the tip
    /// shift of steel, which readies the solver's code as well, and ready the writer of JSON.
    /// </summary>
    internal static void WarmUp()
    {
        PluginLibrary.Preload();
        TipShift.Of(new InPlaneElasticity(Analysis.PlaneStrain, Material.Steel));
        Vectors.AddScaled([], 0, []);
        JsonText.Line(new Fields { ["Y1"] = Uncertain.Exact(1.12), ["unit"] = "MPa√m" });
    }

    internal Result Run(IJob job, Case input, RunOptions? options) => PublicCall.Run(() => Start(input, options, takesScatter: false).Run(job));

    /// <inheritdoc cref="Validation.OfFiles"/>
    internal Result Validate(IReadOnlyList<string> names, IReadOnlyList<string> settings, RunOptions options) =>
        RunWithoutCase(options, work => new Validation(work, CurveJobs(warnsOfFit: false)).OfFiles(names, settings));

    /// <summary>Runs work that has no one case of its own.</summary>
    internal T RunWithoutCase<T>(RunOptions? options, Func<Workspace, T> task) =>
        PublicCall.Run(() => task(Start(Case.OfSettings("", [], Limits.Usual), options, takesScatter: false)));

    /// <summary>Runs work on a case that is no job, and has no result.</summary>
    internal T Examine<T>(Case input, RunOptions? options, Func<Workspace, T> task) => PublicCall.Run(() =>
    {
        var work = Start(input, options, takesScatter: false);
        return work.Reader.Explaining(() => task(work));
    });

    /// <summary>Plans a job whose rows can be resumed, shared out and merged.</summary>
    /// <param name="job">The job.</param>
    /// <param name="input">Its case.</param>
    /// <param name="options">How it is to go.</param>
    /// <param name="folder">Where its journals are kept; null to keep them only as long as its result.</param>
    internal LongRun Plan(IRowJob job, Case input, RunOptions? options, OutputFolder? folder) =>
        new(job, Start(input, options, job.TakesScatter), folder);

    // Its result reads the rows back from memory, so there is nothing to dispose of.
    private Result RunRows(IRowJob job, Case input, RunOptions? options) =>
        PublicCall.Run(() => Plan(job, input, options, folder: null).RunWhole());

    private Workspace Start(Case input, RunOptions? options, bool takesScatter)
    {
        ArgumentNullException.ThrowIfNull(input);
        var work = new Workspace(new CaseReader(input, RunOptions.ContextOf(options), plugins), options?.OnWarning);
        work.Context.Checkpoint();
        if (!takesScatter)
            work.WarnOfScatter(input);
        work.Warn(plugins.Catalogue.Problems);
        return work;
    }
}
