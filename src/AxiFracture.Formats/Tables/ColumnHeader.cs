using AxiFracture.Formats.Units;

namespace AxiFracture.Formats.Tables;

/// <summary>A column's name, made plain for matching, and the unit that stood with it.</summary>
internal sealed record ColumnHeader(string Name, string? Unit)
{
    /// <summary>The whole cell, as it was written.</summary>
    public string Written { get; init; } = "";

    private static readonly (string Ending, string Unit)[] Endings =
    [
        ("_mpa_sqrt_m", "MPa√m"), ("_mm_per_cycle", "mm"), ("_m_per_cycle", "m"), ("_in_per_cycle", "in"),
        ("_mm", "mm"), ("_um", "um"), ("_m", "m"), ("_in", "in"), ("_mpa", "MPa"), ("_ksi", "ksi"), ("_kn", "kN"),
    ];

    /// <summary>Reads <c>a [in]</c>, <c>a (in)</c>, <c>a, in</c> or <c>a_in</c>.</summary>
    public static ColumnHeader Of(string cell)
    {
        var (name, unit) = (cell, (string?)null);
        if (cell.IndexOfAny(['[', '(']) is var open and > 0 && cell[^1] is ']' or ')' && (cell[open] == '[' || cell[open - 1] == ' ' || UnitParser.IsUnit(cell[(open + 1)..^1])))
            (name, unit) = (cell[..open], cell[(open + 1)..^1].Trim());
        else if (cell.LastIndexOfAny([',', ' ']) is var gap and > 0 && UnitParser.IsUnit(cell[(gap + 1)..]) && cell[(gap + 1)..] is not ("N" or "n"))
            (name, unit) = (cell[..gap].TrimEnd(' ', ','), cell[(gap + 1)..]);
        else if (Array.Find(Endings, known => cell.EndsWith(known.Ending, StringComparison.OrdinalIgnoreCase)) is ({ } ending, var meant))
            (name, unit) = (cell[..^ending.Length], meant);
        name = string.Concat(name.Replace("Δ", "delta").Replace("∆", "delta").ToLowerInvariant().Where(c => c is not (' ' or '_' or '-')));
        return new(name, unit is "" or "-" or "1" or "–" ? null : unit) { Written = cell };
    }

    /// <summary>The headers, from the lines above the data; none if they do not fit its columns.</summary>
    public static ColumnHeader[] Above(List<string> lines, char separator, int width)
    {
        var rows = lines.TakeLast(2).Select(line => Split(line.TrimStart('#', '%', '/', '!', ' '), separator, width)).ToList();
        // A row of units may stand under the names.
        if (rows is [var names, var units] && names.Count == width && units.Count <= width && units.Exists(IsUnit) && units.TrueForAll(cell => IsUnit(cell) || Bare(cell) is "" or "-"))
            return [.. names.Select((name, i) => Of(i < units.Count && IsUnit(units[i]) ? $"{name} [{Bare(units[i])}]" : name))];
        return rows is [.., var last] && last.Count == width ? [.. last.Select(Of)] : [];
    }

    private static string Bare(string cell) => cell is ['[' or '(', .. var inner, ']' or ')'] ? inner : cell;

    private static bool IsUnit(string cell) => UnitParser.IsUnit(Bare(cell));

    // Between blanks a name may have spaces of its own: wider gaps then part the names, or a bracket belongs to the name before it.
    private static List<string> Split(string line, char separator, int width)
    {
        if (separator != Cells.Blanks)
            return Cells.Split(line, separator);
        List<string> wide = [.. line.Replace("\t", "  ").Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(cell => cell.Trim('"'))];
        return width == 1 ? [line.Trim().TrimEnd(',', ';').Trim('"')] : wide.Count == width ? wide : Cells.Split(line.Replace(" [", "[").Replace(" (", "("), separator);
    }
}
