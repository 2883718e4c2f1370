using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;

namespace AxiFracture.Studies;

/// <summary>One case of a study: its result, or the reason that it has none.</summary>
/// <param name="Result">Null if it failed.</param>
/// <param name="Failure">A <see cref="FileException"/> or a <see cref="ComputationException"/>; null if it did not fail.</param>
internal sealed record StudyCase(Result? Result, Exception? Failure)
{
    /// <param name="job">What to run.</param>
    /// <param name="changes">How this case differs from the study's own.</param>
    /// <param name="study">The study's run.</param>
    /// <param name="threads">How many of its threads this case may use.</param>
    /// <param name="loan">How it shares meshes with other cases.</param>
    /// <exception cref="FileException">The job never reads a key that is varied, so that every case would be alike.</exception>
    public static StudyCase Run(IJob job, IReadOnlyList<Setting> changes, Workspace study, int threads, BandLoan? loan = null)
    {
        var work = study.For(study.Case.Varied(changes), threads, loan: loan);
        Result result;
        try
        {
            result = work.Run(job);
        }
        catch (Exception failure) when (!Failures.EndsTheRun(failure))
        {
            return new(null, failure is FileException or ComputationException ? failure : Failures.OwnFault(failure));
        }
        foreach (var (key, value) in changes)
        {
            string table = key.Split('.')[0];
            if (!result.Provenance.Input.Any(read => read.Key == table))
            {
                throw new FileException(
                    value.Place, $"{key}: {job.Name} never reads this key, so varying it would change nothing. Remove it, or run another command.");
            }
        }
        return new(result, null);
    }
}
