using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Reports.Catalogue;

/// <summary>The result of <c>list</c>: one line for each plugin, by kind, and the numerical parts in use.</summary>
internal sealed class PluginIndex(IReadOnlyList<PluginEntry> entries, IReadOnlyList<BankEntry> banked, IReadOnlyList<(string Role, string Name, string Remark)> inUse) : IResult
{
    private readonly List<IGrouping<string, PluginEntry>> kinds =
        [.. entries.OrderBy(entry => entry.Kind, StringComparer.Ordinal).ThenBy(entry => entry.Descriptor.Id, StringComparer.Ordinal).GroupBy(entry => entry.Kind)];

    public IEnumerable<Block> Summary() =>
    [
        .. kinds.SelectMany(IEnumerable<Block> (kind) =>
        [
            $"{char.ToUpperInvariant(kind.Key[0])}{kind.Key[1..]}s\n",
            new Columns([.. kind.Select(entry => new[] { entry.Descriptor.Id, PlainText.Harmless(entry.Descriptor.Summary) })], ToTheRight: false, HasHeader: false),
            "\n",
        ]),
        .. DataBanks.Kinds.SelectMany(IEnumerable<Block> (bank) =>
        [
            $"{bank.Title}, for {bank.Table}.{bank.Key}\n",
            new Columns([.. banked.Where(entry => entry.Table == bank.Table).Select(entry => new[] { PlainText.Harmless(entry.Name), PlainText.Harmless(entry.Source.Split(". ")[0].TrimEnd('.')) })], ToTheRight: false, HasHeader: false),
            "\n",
        ]),
        "In use\n",
        new Columns([.. inUse.Select(part => new[] { part.Role, PlainText.Harmless(part.Name), part.Remark })], ToTheRight: false, HasHeader: false),
        "\n`axifracture list ID` shows the parameters of one, and `axifracture new ID` writes a case for it.\n",
    ];

    public JsonFields ToJson()
    {
        var fields = new JsonFields();
        foreach (var kind in kinds)
            fields[$"{kind.Key}s"] = kind.Select(entry => entry.ToJson());
        fields["banks"] = banked.Select(entry => new BankPage(entry).ToJson());
        fields["in_use"] = inUse.ToDictionary(part => part.Role, part => part.Name);
        return fields;
    }

    public IEnumerable<ResultFile> ToFiles() => [];
}
