using System.CommandLine;
using AxiFracture.Cli.Claims;
using AxiFracture.Hosting;
using AxiFracture.Reports.Claims;

namespace AxiFracture.Cli.Commands;

internal sealed class ValidateCommand : ICommand
{
    private readonly CurveCommand[] commands;
    private readonly Argument<string[]> casePaths = new("CASE") { Description = "Case files with a [published] table, or names of shipped claims; left out, all that the plugins ship", Arity = ArgumentArity.ZeroOrMore };

    public ValidateCommand(CurveCommand[] commands) => (this.commands, Syntax) = (commands, new("validate", "Published results against ours") { casePaths });

    public Command Syntax { get; }

    public int Run(Session session)
    {
        var (work, named) = (session.Work, session.Parsed.GetValue(casePaths) ?? []);
        work.Warn(work.Catalogue.Problems);
        string[] paths = named.Length == 0 ? work.Catalogue.Claims() : Array.ConvertAll(named, name => Locate(name, work.Catalogue));
        if (paths.Length == 0)
            throw new InputException(Syntax.Name, "no plugin ships a claim. Name a case file with a [published] table.");
        var (files, outcomes) = (Array.ConvertAll(paths, path => work.For(session.Load(path), Math.Max(1, work.Context.Threads / paths.Length))), new ClaimOutcome[paths.Length]);
        Workers.Run(work.Context.Threads, files.Length, i => outcomes[i] = ClaimRun.Try(files[i].Reader, commands, files[i]));

        var only = outcomes is [var one] ? one : null;
        work.Warn(outcomes.SelectMany(outcome => outcome.Provenance.Warnings.Select(warning => only is null ? $"{outcome.File.Name}: {warning}" : warning)));
        work.Credit(outcomes.SelectMany(outcome => outcome.Provenance.Plugins));
        work.Model = only?.Provenance.Model;
        var result = new ValidationResult(outcomes, areShipped: named.Length == 0);
        work.Reader.Adopt(only?.Provenance.Input ?? []);
        return session.Deliver(result, only is null ? null : files[0].Reader, only is null ? "validation" : $"{only.File.Name}-validation", [.. work.Reader.Files]);
    }

    private static string Locate(string name, PluginCatalogue catalogue)
    {
        if (Path.Exists(name) || Path.HasExtension(name) || Path.GetFileName(name) != name)
            return name;
        var shipped = catalogue.Claims().ToLookup(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);
        return shipped[name].ToArray() switch
        {
            [var only] => only,
            [] => throw new FileException(name, $"there is no such file, and no shipped claim has this name. {Prose.Suggest(name, [.. shipped.Select(group => group.Key)])}"),
            var several => throw new FileException(name, $"several plugins ship a claim of this name. Give one of their paths: {string.Join(", ", several)}."),
        };
    }
}
