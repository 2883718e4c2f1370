using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Reports;
using AxiFracture.Reports.Life;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

internal sealed class LifeCommand() : CurveCommand("life", "Cycles from an initial to a final crack", "life")
{
    public override RowLayout Layout => new(["cycles", "cycles_least", "cycles_most", "stop", "final_a_mm"], [], new("cycles", "Cycles, N"), new("a_mm", "Crack length, a (mm)"))
    {
        Outcomes = [new("cycles", "Life (cycles)")],
        OptionalScalars = ["final_c_mm"],
    };

    public override IResult Solve(CaseReader file, Workspace work)
    {
        var posed = new LifeCase(file, work);
        var life = new FatigueLife(posed.Problem, (jobs, job) => Workers.Run(work.Context.Threads, jobs, job));
        work.Warn(life.Warnings);
        var joint = posed.Crack.Joint;
        return new LifeResult(joint.Subject, life, posed.Settings, posed.Loading)
        {
            LawId = posed.Law!.Id,
            Preset = posed.Law.Preset,
            Path = posed.Path,
            Body = joint.IsDrawn ? joint.Body : null,
            Notes = posed.Crack.Notes,
        };
    }
}
