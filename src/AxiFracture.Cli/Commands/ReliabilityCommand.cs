using AxiFracture.Cases;
using AxiFracture.Cli.Studies;
using AxiFracture.Reports.Studies;
using AxiFracture.Studies;
using AxiFracture.Studies.Reliability;

namespace AxiFracture.Cli.Commands;

internal sealed class ReliabilityCommand() : ShardedCommand("reliability", "The probability of failure under scattered input", "A case for life or assess, with some values as distributions")
{
    protected override bool TakesScatter => true;

    protected override RowJob Plan(Session session, CaseReader file)
    {
        var (table, digest, work) = (new ReliabilityTable(file), new CaseDigest(file.Case, []), session.Work);
        CaseCommand command = table.IsOfLife ? new LifeCommand() : new AssessCommand();
        var median = StudyCase.Run(command, [.. file.Case.Scattered.Select(key => new Setting(key.Key, key.At(0.5)))], work, work.Context.Threads);
        if (median.Failure is { } failure)
            throw failure;
        var sampler = new Sampler(file, table, work);
        return new(table.BlockCount, digest, () => { }, block => sampler.Run(block).ToText(), (journals, stem) =>
        {
            var all = new SampleBlock(file.Case.Scattered.Count);
            for (int block = 0; block < table.BlockCount; block++)
                all.Add(journals[block % journals.Count].Read(block));
            all.Warnings.RemoveAll(median.Provenance!.Warnings.Contains);
            var result = new ReliabilityResult(file.Case.Heading, table, file.Case.Scattered, all, new("With each input at its median", median.Provenance) { Summary = median.Result!.Summary() });
            work.Warn([.. median.Provenance.Warnings, .. result.Warnings]);
            work.Credit(median.Provenance.Plugins);
            file.Adopt(median.Provenance.Input);
            return session.Deliver(result, file, stem, [file.Case.Path, .. digest.Files()]);
        });
    }
}
