using AxiFracture.Assess;
using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Export;
using AxiFracture.Formats.Editing;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Results;
using AxiFracture.Sources.Kinds;
using AxiFracture.Studio.Views;

namespace AxiFracture.Studio.Cases;

/// <summary>A case as the page has it, which need not be saved, or sound.</summary>
/// <param name="Bench">Where it is run.</param>
/// <param name="Name">Its file, from the studio's folder.</param>
/// <param name="Path">The same in full.</param>
/// <param name="Text">Its TOML.</param>
/// <param name="Options">Those of this request.</param>
internal sealed record Draft(Bench Bench, string Name, string Path, string Text, RunOptions Options)
{
    private static readonly IJob[] Jobs = [new CalibrateJob(), new LifeJob(), new AssessJob(), new PathJob(), new MeshJob()];

    public TomlMap Map() => new(Text, Path, Bench.Limits);

    public T Examine<T>(Func<Workspace, T> task) => Bench.Engine.Examine(Parse(), Options, task);

    public JointPreview Preview() => Examine(JointPreview.Of);

    public Result Run(string jobName)
    {
        var job = Array.Find(Jobs, known => known.Name == jobName) ?? throw new FileException("the request", $"the page has no job named {jobName}.");
        return Bench.Engine.Run(job, Parse(), Options);
    }

    public Fields Fault(Exception failure) => FaultView.Of(failure, Bench, Path);

    private Case Parse() => Case.Parse(Text, Path, Options);
}
