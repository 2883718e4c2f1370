using AxiFracture.Cases;
using AxiFracture.Cli.Studies;
using AxiFracture.Reports.Studies;
using AxiFracture.Studies;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

internal sealed class SweepCommand(CurveCommand[] commands) : ShardedCommand("sweep", "Another command over a grid, a Latin hypercube or a table of cases", "A case file with a [sweep] table")
{
    protected override RowJob Plan(Session session, CaseReader file)
    {
        var plan = new SweepPlan(file, [.. commands.Select(candidate => candidate.Syntax.Name)]);
        session.Work.Warn(plan.Warnings);
        var command = commands.First(candidate => candidate.Syntax.Name == plan.Command);
        var (equation, run, digest) = (EquationResult.Asked(file, plan, givesCurves: command is CalibrateCommand), new SweepRun(session, plan, command), new CaseDigest(file.Case, plan.RowTexts()));
        return new(plan.RowCount, digest, run.RefuseIfNoRowIsValid, run.Text, (journals, stem) =>
        {
            var rows = new SweepRows(plan, journals);
            var result = new SweepResult(file.Case.Heading, rows, command.Layout) { ProvenanceOf = row => run.Solve(row).Provenance };
            session.Work.Credit(result.Plugins);
            session.Work.Warn(result.Warnings);
            string? shortfall = result.Failures == plan.RowCount ? "Every row failed." : equation is null ? null : FitEquation(result, equation, rows, session.Work);
            session.Work.Warn(shortfall is null ? [] : [shortfall]);
            session.Deliver(result, file, stem, [file.Case.Path, .. digest.Files()]);
            return shortfall is null ? ExitStatus.Done : ExitStatus.CouldNotCompute;
        });
    }

    // The rows are worth keeping even where they give no equation.
    private static string? FitEquation(SweepResult result, Arguments asked, SweepRows rows, Workspace work)
    {
        try
        {
            work.Warn((result.Equation = new(asked, rows)).Warnings);
            return null;
        }
        catch (ComputationException failure)
        {
            return failure.Message;
        }
    }
}
