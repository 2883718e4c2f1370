using AxiFracture.Cases;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>A numerical part that the engine uses.</summary>
internal sealed record PartInUse(string Role, string Name, string Remark);

/// <summary>The result of <c>list</c>: every plugin, the entries of the data banks, and the numerical parts in use.</summary>
internal sealed class IndexResult(
    Provenance provenance, IEnumerable<PluginEntry> plugins, IReadOnlyList<BankEntry> banked, IReadOnlyList<PartInUse> inUse)
    : Result(provenance)
{
    /// <summary>By kind, and then by id.</summary>
    public IReadOnlyList<IGrouping<string, PluginEntry>> Kinds { get; } =
    [
        .. plugins
            .OrderBy(entry => entry.Kind, StringComparer.Ordinal)
            .ThenBy(entry => entry.Descriptor.Id, StringComparer.Ordinal)
            .GroupBy(entry => entry.Kind),
    ];

    public IReadOnlyList<BankEntry> Banked => banked;

    public IReadOnlyList<PartInUse> InUse => inUse;

    internal override Fields OwnFields()
    {
        var fields = new Fields();
        foreach (var kind in Kinds)
            fields[$"{kind.Key}s"] = kind.Select(entry => entry.ToFields());
        fields["case_tables"] = CaseLayout.Tables;
        fields["banks"] = banked.Select(BankResult.FieldsOf);
        fields["in_use"] = inUse.ToDictionary(part => part.Role, part => part.Name);
        return fields;
    }
}
