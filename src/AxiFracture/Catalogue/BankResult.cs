using AxiFracture.Formats.Text;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>The result of <c>list ID</c> for an entry of a data bank.</summary>
internal sealed class BankResult(Provenance provenance, BankEntry entry) : Result(provenance)
{
    public BankEntry Entry => entry;

    /// <summary>Its keys, as a case would write them.</summary>
    public static string ValuesOf(BankEntry entry) =>
        string.Concat(entry.Values.Entries.Select(value => $"{PlainText.Harmless(value.Key)} = {value.Value.Canonical}\n"));

    public static Fields FieldsOf(BankEntry entry) => new()
    {
        ["bank"] = entry.Table,
        ["name"] = entry.Name,
        ["source"] = entry.Source,
        ["checked"] = entry.Checked,
        ["values"] = ValuesOf(entry),
    };

    internal override Fields OwnFields() => FieldsOf(entry);
}
