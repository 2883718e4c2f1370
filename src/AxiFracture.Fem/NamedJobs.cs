namespace AxiFracture.Fem;

/// <summary>Runs jobs of different kinds side by side, so that no caller tells them apart by an index.</summary>
internal static class NamedJobs
{
    public static void RunEach(this RunContext context, params Action[] jobs) =>
        context.RunAll(jobs.Length, i => jobs[i]());

    /// <summary>The same, as a stage whose progress is the count of finished jobs.</summary>
    public static void RunEach(this RunContext context, string stage, params Action[] jobs) =>
        context.RunAll(stage, jobs.Length, i => jobs[i]());
}
