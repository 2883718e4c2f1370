using AxiFracture.Catalogue;
using AxiFracture.Formats.Text;
using AxiFracture.Plugins;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The report of <c>list</c>: one line for each plugin and bank entry, and the numerical parts in use.</summary>
internal sealed class IndexReport(IndexResult result) : IReport
{
    public IEnumerable<Block> Summary()
    {
        foreach (var kind in result.Kinds)
        {
            yield return $"{Wording.Capitalised(kind.Key)}s\n";
            yield return Wording.List(kind.Select(string[] (entry) => [entry.Descriptor.Id, PlainText.Harmless(entry.Descriptor.Summary)]));
            yield return "\n";
        }
        foreach (var bank in DataBanks.Kinds)
        {
            yield return $"{bank.Title}, for {bank.Table}.{bank.Key}\n";
            yield return Wording.List(result.Banked.Where(entry => entry.Table == bank.Table).Select(Row));
            yield return "\n";
        }
        yield return "In use\n";
        yield return Wording.List(result.InUse.Select(string[] (part) => [part.Role, PlainText.Harmless(part.Name), part.Remark]));
        yield return "\n`axifracture list ID` shows the parameters of one, and `axifracture new ID` writes a case for it.\n"
            + "`axifracture list life` shows the keys of [life], and likewise for any table of a case.\n";
    }

    private static string[] Row(BankEntry entry)
    {
        string firstSentence = entry.Source.Split(". ")[0].TrimEnd('.');
        string ofLaw = entry.Growth is null ? "" : "; with a growth law";
        return [PlainText.Harmless(entry.Name), PlainText.Harmless(firstSentence) + ofLaw];
    }
}
