using AxiFracture.Calibrate;
using AxiFracture.Cases;

namespace AxiFracture.Studies.Sweep;

/// <summary>Another job over a grid, a Latin hypercube or a table of cases.</summary>
/// <param name="jobs">Those that it may run; the first is the usual one.</param>
internal sealed class SweepJob(IReadOnlyList<ICurveJob> jobs) : IRowJob
{
    public string Name => SweepPlan.Table;

    public IRowPlan Plan(Workspace work)
    {
        var plan = new SweepPlan(work.Reader, [.. jobs.Select(job => job.Name)]);
        work.Warn(plan.Warnings);
        var chosen = jobs.First(job => job.Name == plan.Command);
        return new SweepRun(work, plan, chosen, EquationTable.Read(work.Reader, plan, givesCurves: chosen is CalibrateJob));
    }
}
