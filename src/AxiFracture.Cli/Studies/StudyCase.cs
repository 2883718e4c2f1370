using AxiFracture.Cases;
using AxiFracture.Cli.Commands;
using AxiFracture.Formats.Documents;
using AxiFracture.Reports;
using AxiFracture.Results;

namespace AxiFracture.Cli.Studies;

/// <summary>One case of a sweep or an optimisation: its result and that command's JSON object, or the reason that it has none.</summary>
internal sealed record StudyCase(IResult? Result, JsonFields? Document, Exception? Failure)
{
    public Provenance? Provenance { get; init; }

    /// <exception cref="FileException">The command never reads a key that is varied, so that every case would be alike.</exception>
    public static StudyCase Run(CaseCommand command, Setting[] changes, Workspace outer, int threads)
    {
        var work = outer.For(outer.Case.Varied(changes), threads);
        var file = work.Reader;
        IResult result;
        try
        {
            result = file.Explaining(() => command.Solve(file, work));
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return new(null, null, failure is FileException or ComputationException ? failure : Failures.OwnFault(failure));
        }
        if (changes.FirstOrDefault(change => !file.Resolved.Any(table => table.Key == change.Key.Split('.')[0])) is var (unread, value))
            throw new FileException(value.Place, $"{unread}: {command.Syntax.Name} never reads this key, so varying it would change nothing. Remove it, or run another command.");
        var provenance = work.Provenance(command.Syntax.Name);
        return new(result, Json.Fields(provenance, result.ToJson()), null) { Provenance = provenance };
    }
}
