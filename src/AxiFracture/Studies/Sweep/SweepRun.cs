using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Integrity.Studies;
using AxiFracture.Results;

namespace AxiFracture.Studies.Sweep;

/// <summary>Computes the rows of a sweep, and gathers them.</summary>
internal sealed class SweepRun : IRowPlan
{
    private readonly Workspace work;
    private readonly SweepPlan plan;
    private readonly ICurveJob job;
    private readonly EquationTable? equation;
    private readonly SweepLayout layout;
    private readonly SweepMeshes meshes;

    // The row that the check found to be valid, which need not be solved again.
    private readonly Dictionary<int, StudyCase> tried = [];

    /// <param name="work">The sweep's run.</param>
    /// <param name="plan">Its rows.</param>
    /// <param name="job">What each row is.</param>
    /// <param name="equation">Null unless the case asks for one.</param>
    public SweepRun(Workspace work, SweepPlan plan, ICurveJob job, EquationTable? equation)
    {
        this.work = work;
        this.plan = plan;
        this.job = job;
        this.equation = equation;
        layout = job.Layout;
        meshes = new(plan, Lend);
        Digest = new(work.Case, plan.RowTexts());
    }

    public int RowCount => plan.RowCount;

    public CaseDigest Digest { get; }

    /// <summary>If no row is even valid input, the fault is the case's.</summary>
    public void Check()
    {
        Exception? first = null;
        for (int row = 0; row < RowCount; row++)
        {
            work.Context.Checkpoint();

            // Nothing else runs yet, and the other rows may share what this one solves.
            var outcome = Outcome(row, work.Context.Threads);
            if (outcome.Failure is not FileException)
            {
                tried[row] = outcome;
                return;
            }
            first ??= outcome.Failure;
        }
        throw first!;
    }

    public int[] InBestOrder(int[] rows) => meshes.InBestOrder(rows);

    public string Solve(int row) => meshes.LineOfLender(row) ?? LineOf(row, Known(row));

    public Result Finish(Func<int, string> stored)
    {
        var rows = new SweepRows(plan, stored);
        var survey = new SweepSurvey(rows, layout, work.Context);
        work.Credit(survey.Plugins);
        work.Reader.Adopt(survey.Tables);
        if (survey.FirstDrawn is { } drawn)
            work.Reader.Drawing = Known(drawn).Result?.Provenance.Drawing;
        work.Warn(survey.Warnings);

        FamilyFit? fit = null;
        string? shortfall = survey.Failures == RowCount ? "Every row failed." : null;
        if (shortfall is null && equation is not null)
        {
            // The rows are worth keeping even where they give no equation.
            try
            {
                fit = equation.Fit(rows, work);
            }
            catch (ComputationException failure)
            {
                shortfall = failure.Message;
            }
        }
        if (shortfall is not null)
            work.Warn(shortfall);
        return new SweepResult(work.Provenance(SweepPlan.Table), plan, rows, survey)
        {
            Equation = fit,
            HasAll = shortfall is null,
            ResultOf = row => Known(row).Result!,
        };
    }

    private StudyCase Known(int row) => tried.GetValueOrDefault(row) ?? Outcome(row);

    private StudyCase Outcome(int row, int threads = 1) => StudyCase.Run(job, plan.Row(row), work, threads, meshes.LoanTo(row));

    private string Lend(int row, BandLoan loan) => LineOf(row, StudyCase.Run(job, plan.Row(row), work, threads: 1, loan));

    private string LineOf(int row, StudyCase outcome) => SweepRows.LineOf(plan.Row(row), outcome, layout);
}
