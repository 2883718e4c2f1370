using AxiFracture.Cases;
using AxiFracture.Cli.Commands;
using AxiFracture.Results;
using AxiFracture.Studies;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Studies;

/// <summary>Computes the rows of a sweep.</summary>
internal sealed class SweepRun(Session session, SweepPlan plan, CaseCommand command)
{
    private readonly Dictionary<int, StudyCase> tried = [];

    /// <summary>Refuses a case of which no row is even valid input: then the fault is the case's, and nothing should be written.</summary>
    public void RefuseIfNoRowIsValid()
    {
        Exception? first = null;
        for (int row = 0; row < plan.RowCount; row++)
        {
            var outcome = Solve(row);
            if (outcome.Failure is not FileException)
            {
                tried[row] = outcome;
                return;
            }
            first ??= outcome.Failure;
        }
        throw first!;
    }

    public string Text(int index)
    {
        var outcome = tried.GetValueOrDefault(index) ?? Solve(index);
        var row = new JsonFields { ["parameters"] = plan.Row(index).ToDictionary(cell => cell.Key, cell => NodeValues.Plain(cell.Value)) };
        row[outcome.Failure is null ? "result" : "error"] = (object?)outcome.Document ?? outcome.Failure!.Message;
        return Json.Text(row, isIndented: false);
    }

    public StudyCase Solve(int row) => StudyCase.Run(command, plan.Row(row), session.Work, 1);
}
