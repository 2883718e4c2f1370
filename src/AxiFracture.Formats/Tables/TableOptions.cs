namespace AxiFracture.Formats.Tables;

/// <summary>
/// What settles a doubt about a table. Every key that names a file has these beside it, such as
/// <c>history_sheet</c>.
/// </summary>
/// <param name="Key">The file's own key, with its table.</param>
/// <param name="Sheet">Of a workbook, by name or number.</param>
/// <param name="DecimalMark">A point or a comma; the other then marks thousands.</param>
internal sealed record TableOptions(string Key, string? Sheet = null, char? DecimalMark = null)
{
    private const string SheetEnding = "_sheet";
    private const string DecimalEnding = "_decimal";
    private const string CellsEnding = "_cells";

    /// <summary>The cells to read; null for all.</summary>
    public CellRange? Range { get; init; }

    /// <summary>Tells which of a file's several tables the job can use; null if it could be any.</summary>
    public Predicate<CellTable>? IsUsable { get; init; }

    /// <summary>
    /// Only for a table whose header holds keys of a case, and whose cells may all be words: tells such a key.
    /// </summary>
    public Predicate<string>? IsKey { get; init; }

    public RunContext Context { get; init; } = RunContext.Usual;

    public string SheetKey => Key + SheetEnding;

    public string CellsKey => Key + CellsEnding;

    public string DecimalMend =>
        $"Settle it with {Key}{DecimalEnding} = \"comma\" or \"point\", whichever marks decimals.";

    /// <summary>The further keys of a parameter; none unless it names a file.</summary>
    public static Parameter[] KeysOf(Parameter file)
    {
        if (file.Declared.Shape is not FileShape)
            return [];
        string[] marks = ["point", "comma", ".", ","];
        return
        [
            Parameter.Text(file.Name + SheetEnding, "The workbook's sheet, by name or number").Optional(),
            Parameter.Choice(file.Name + DecimalEnding, marks, "Decimal mark of the numbers in the file").Optional(),
            Parameter.Text(file.Name + CellsEnding, "The cells to read, such as A5:B9").Optional(),
        ];
    }

    /// <summary>The options for a file, from the values that stand beside it in its table of the case.</summary>
    public static TableOptions Of(string key, Parameter file, Dictionary<string, object> values)
    {
        string? sheet = values.GetValueOrDefault(file.Name + SheetEnding) as string;
        char? decimalMark = values.GetValueOrDefault(file.Name + DecimalEnding) switch
        {
            "point" or "." => '.',
            "comma" or "," => ',',
            _ => null,
        };
        var options = new TableOptions(key, sheet, decimalMark);
        return values.GetValueOrDefault(file.Name + CellsEnding) is string cells ? options.WithCells(cells) : options;
    }

    // A spreadsheet puts the sheet first, as in 'Test 2'!A5:B9.
    private TableOptions WithCells(string reference)
    {
        int mark = reference.LastIndexOf('!');
        string? sheet = mark < 0 ? Sheet : reference[..mark].Trim().Trim('\'').Replace("''", "'");
        if (Sheet is not null && !Sheet.Equals(sheet, StringComparison.OrdinalIgnoreCase))
            throw new InputException(CellsKey, $"names another sheet than {SheetKey} does. Name the sheet in only one of them.");
        return this with { Sheet = sheet, Range = CellRange.Parse(reference[(mark + 1)..], CellsKey) };
    }
}
