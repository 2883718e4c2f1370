using AxiFracture.Catalogue;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The report of <c>list ID</c> for an entry of a data bank.</summary>
internal sealed class BankReport(BankResult result) : IReport
{
    public IEnumerable<Block> Summary()
    {
        var entry = result.Entry;
        return
        [
            Wording.Paragraph([$"{entry.Name}: {entry.Source}", $"Checked: {entry.Checked}", $"From {entry.Values.Place}."]),
            new Listing($"\n[{entry.Table}]\n{BankResult.ValuesOf(entry)}"),
        ];
    }
}
