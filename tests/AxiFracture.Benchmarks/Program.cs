using System.Globalization;
using AxiFracture.Benchmarks;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

if (args is ["scaling"])
    return Scaling.Run();
if (args is ["gamma"])
    return TwistTables.Run();
if (args is ["survey", var kind, var first, var count])
    return Survey.Run(kind, Whole(first), Whole(count));
if (args is ["limits", var limited])
    return LimitRace.Run(limited);
if (args is ["sampling", var installed, var casePath])
    return SamplingRace.Run(installed, casePath);
if (args is ["releases", var older, var newer])
    return ReleaseRace.Run(older, newer);
if (args is ["corners", var before, var after])
    return CornerRace.Run(before, after);
if (args is ["surface", var surfaceTool, var solid])
    return SurfaceRace.Run(surfaceTool, solid);
if (args is ["loads", var loadedTool])
    return LoadRace.Run(loadedTool);
if (args is ["buried", var buriedTool])
    return BuriedRace.Run(buriedTool);
if (args is ["peer", var tool, var peer])
    return PeerRace.Run(tool, peer);
if (args is ["peer", ..])
{
    Console.Error.WriteLine("usage: peer TOOL 'PEER COMMAND'");
    return 2;
}
// In this process, where the bundled plugins are.
var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
BenchmarkSwitcher.FromAssembly(typeof(PeerRace).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
return 0;

static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
