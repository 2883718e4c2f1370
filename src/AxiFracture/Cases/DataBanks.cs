using AxiFracture.Formats.Documents;

namespace AxiFracture.Cases;

/// <summary>A named set of values for one table of a case.</summary>
/// <param name="Table">The table that it fills.</param>
/// <param name="Name">What the case calls it.</param>
/// <param name="Source">What it is, and where it comes from.</param>
/// <param name="Checked">How far it was checked against that source.</param>
/// <param name="Values">Its keys, with the place of each in the bank's file.</param>
internal sealed record BankEntry(string Table, string Name, string Source, string Checked, TableNode Values)
{
    /// <summary>What a result that uses it says.</summary>
    public string Note => $"From the data bank, {Name}: {Source} Checked: {Checked}";
}

/// <summary>The entries of every bank file: each is a table <c>[bank.name]</c> with a source, how far it was checked, and the keys that it gives.</summary>
internal sealed class DataBanks
{
    /// <summary>For each bank: the table of a case that it fills, the key there that names an entry, and its title.</summary>
    public static readonly (string Table, string Key, string Title)[] Kinds =
        [("joint", "typical", "Typical joints"), ("material", "grade", "Parent metals, welds and heat-affected zones"), ("residual", "profile", "Residual stress profiles")];

    private readonly List<BankEntry> entries = [];

    /// <summary>A file that cannot be read is a problem, and stops only the cases that need it.</summary>
    public DataBanks(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            try
            {
                entries.AddRange([.. Read(TomlReader.ReadFile(path, RunContext.Usual))]);
            }
            catch (FileException failure)
            {
                Problems.Add($"A data bank was not loaded: {failure.Message}");
            }
        }
    }

    public IReadOnlyList<BankEntry> Entries => entries;

    public List<string> Problems { get; } = [];

    /// <summary>Writes the values of the entry that a table names into that table, where the case gives none of its own.</summary>
    /// <param name="banks">Loaded only if the table names an entry.</param>
    /// <param name="file">The case.</param>
    /// <param name="table">The table.</param>
    /// <param name="key">Its key that names an entry.</param>
    /// <param name="bank">The bank, if it is not the table's own.</param>
    public static BankEntry? Expand(Lazy<DataBanks> banks, CaseFile file, string table, Parameter<string> key, string? bank = null)
    {
        if (file.Peek($"{table}.{key.Name}") is null)
            return null;
        var (name, own) = (file.Selector(table, key), banks.Value.entries.FindAll(entry => entry.Table == (bank ?? table)));
        var entry = own.FindAll(entry => entry.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) switch
        {
            [var only] => only,
            [] => throw new InputException($"{table}.{key.Name}", $"no data bank has this entry. {Prose.Suggest(name, own.ConvertAll(entry => entry.Name))} {string.Join(' ', banks.Value.Problems)}".TrimEnd()),
            var several => throw new InputException($"{table}.{key.Name}", $"is in more than one bank: {string.Join(" and ", several.Select(entry => entry.Values.Place))}. Rename one of them."),
        };
        foreach (var (field, value) in entry.Values.Entries)
            file.Offer(table, field, value);
        return entry;
    }

    private static IEnumerable<BankEntry> Read(TableNode root) =>
        from bank in root.Entries
        where bank.Key != "format"
        let known = Array.Exists(Kinds, kind => kind.Table == bank.Key) ? bank.Value as TableNode : null
        from entry in (known ?? throw new FileException(bank.Value.Place, $"{bank.Key}: each entry is a table such as [{Kinds[0].Table}.name], in one of the banks {string.Join(", ", Kinds.Select(kind => kind.Table))}.")).Entries
        select entry.Value is TableNode { Entries: var keys } values && keys.GetValueOrDefault("source") is TextNode source && keys.GetValueOrDefault("checked") is TextNode check
            ? new BankEntry(bank.Key, entry.Key, source.Value, check.Value, values with { Entries = keys.Where(key => key.Key is not ("source" or "checked")).ToDictionary() })
            : throw new FileException(entry.Value.Place, $"{bank.Key}.{entry.Key}: must be a table with a source, and with how far it was checked, as source = \"...\" and checked = \"...\".");
}
