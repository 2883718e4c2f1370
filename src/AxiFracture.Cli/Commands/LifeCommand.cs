using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Formats.Cases;
using AxiFracture.Formats.Results;
using AxiFracture.Integrity.Fatigue;

namespace AxiFracture.Cli.Commands;

internal sealed class LifeCommand() : CaseCommand("life", "Cycles from an initial to a final crack", "life")
{
    // With no final crack, a drawn joint is calibrated this far through what is left of its ligament.
    private const double UsualReach = 0.95;

    public override IResult Solve(CaseFile file, Session session)
    {
        var joint = new JointCase(file, session);
        var law = new LawCase(file, session);
        var rate = law.Rate();
        var settings = new LifeTable(file);
        var loading = new LoadingTable(file, joint.StressMPaPerNewton);
        session.Warn(loading.Warnings);

        var path = settings.IsAlongPath && new PathTable(file) is var table ? joint.Grow(table.RequestFor(settings, joint.Body, joint.Criteria), table.CriterionName) : null;
        var curve = path?.Curve() ?? Straight(joint, settings);
        CrackRange.Of(curve).Check(settings.InitialMm, LifeTable.InitialKey);
        var life = new Life(settings.Problem(curve, joint.Criteria, rate, loading), (jobs, job) => Workers.Run(session.Threads, jobs, job));

        session.Warn(life.Warnings);
        return new LifeResult(joint.Subject, life, settings, loading) { LawId = law.Id, Preset = law.Preset, Path = path };
    }

    private static KCurve Straight(JointCase joint, LifeTable settings)
    {
        double initial = joint.Range.Check(settings.InitialMm, LifeTable.InitialKey);
        return joint.Known ?? joint.Curve(initial, double.IsFinite(settings.FinalMm)
            ? joint.Range.Check(settings.FinalMm, LifeTable.FinalKey)
            : double.Lerp(initial, joint.Range.LongestMm, UsualReach));
    }
}
