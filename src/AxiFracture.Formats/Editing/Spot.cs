namespace AxiFracture.Formats.Editing;

/// <summary>The ways in which TOML can write a value.</summary>
internal enum Writing
{
    /// <summary>A number, a text or the like.</summary>
    Plain,

    /// <summary>A list in square brackets.</summary>
    Brackets,

    /// <summary>A table in braces.</summary>
    Braces,

    /// <summary>A table under a header. The whole document counts as one.</summary>
    Header,

    /// <summary>A list of tables, each under a double header.</summary>
    Headers,

    /// <summary>A table that is only part of longer names, as <c>crack</c> is in <c>crack.from = …</c>.</summary>
    Implied,
}

/// <summary>Where one value stands in the text of a TOML document.</summary>
/// <param name="writing">How it is written.</param>
/// <param name="start">The offset of the value, or of its header.</param>
/// <param name="end">That just after it.</param>
internal sealed class Spot(Writing writing, int start, int end)
{
    public Writing Writing => writing;

    public int Start { get; } = start;

    public int End => end;

    /// <summary>Where its key starts; with no key, <see cref="Start"/>.</summary>
    public int Lead { get; set; } = start;

    /// <summary>The offset of the comma that follows it in brackets or braces, if one does.</summary>
    public int? Comma { get; set; }

    /// <summary>The brackets, braces or header in which it is written; null for a header, and for what one implies.</summary>
    public Spot? Owner { get; set; }

    /// <summary>For an implied table: its dotted name, from its owner or from the top.</summary>
    public string Path { get; init; } = "";

    /// <summary>Those of a table, by their names in lower case.</summary>
    public OrderedDictionary<string, Spot> Entries { get; } = [];

    public List<Spot> Items { get; } = [];

    /// <summary>The values that it owns, as they follow each other in the text.</summary>
    public List<Spot> Owned { get; } = [];

    /// <summary>True if it is one stretch of text.</summary>
    public bool IsInOnePiece => writing is Writing.Plain or Writing.Brackets or Writing.Braces;

    public bool IsList => writing is Writing.Brackets or Writing.Headers;
}
