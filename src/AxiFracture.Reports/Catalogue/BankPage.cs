using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The result of <c>list ID</c> for an entry of a data bank.</summary>
internal sealed class BankPage(BankEntry entry) : IResult
{
    private string Values => string.Concat(entry.Values.Entries.Select(value => $"{PlainText.Harmless(value.Key)} = {value.Value.Canonical}\n"));

    public IEnumerable<Block> Summary() =>
    [
        string.Concat(new[] { $"{entry.Name}: {entry.Source}", $"Checked: {entry.Checked}", $"From {entry.Values.Place}." }.Select(line => $"{PlainText.Harmless(line)}\n")),
        new Listing($"\n[{entry.Table}]\n{Values}"),
    ];

    public JsonFields ToJson() => new() { ["bank"] = entry.Table, ["name"] = entry.Name, ["source"] = entry.Source, ["checked"] = entry.Checked, ["values"] = Values };

    public IEnumerable<ResultFile> ToFiles() => [];
}
