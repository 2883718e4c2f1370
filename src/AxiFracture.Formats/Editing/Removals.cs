namespace AxiFracture.Formats.Editing;

/// <summary>Takes one value out of a document's text, and leaves its comments.</summary>
internal sealed class Removals(TomlMap map)
{
    /// <summary>Stands for the value of a key that is gone, on a comment's line. It is what <c>new</c> writes too.</summary>
    public const string Blank = "...";

    private readonly Splices splices = new(map.Text);

    /// <summary>Copies the comments within a value to lines above it.</summary>
    public static void KeepComments(TomlMap map, Splices splices, Spot spot)
    {
        // Only a line that starts an entry or an item is sure to lie outside any text in quotes.
        var first = spot;
        while (!splices.StartsLine(first.Lead))
            first = first.Owner!;
        string indent = splices.Before(first.Lead);
        foreach (string comment in map.CommentsBetween(spot.Start, spot.End))
            splices.Insert(splices.LineStart(first.Lead), $"{indent}{comment}\n");
    }

    /// <param name="spot">A value in one piece, or the header of an empty table.</param>
    public string Without(Spot spot)
    {
        if (spot.IsInOnePiece)
            KeepComments(map, splices, spot);
        if (spot.Owner is { IsInOnePiece: true } owner)
            RemoveItem(spot, owner);
        else
            RemoveLine(spot);
        return splices.ToString();
    }

    private void RemoveLine(Spot spot)
    {
        int next = splices.PastSpaces(spot.End);
        if (string.IsNullOrWhiteSpace(splices.After(next)))
        {
            int start = splices.LineStart(spot.Lead);
            bool isBelowGap = spot.Writing == Writing.Header && map.Text.AsSpan(..start).EndsWith("\n\n");
            splices.Replace(isBelowGap ? start - 1 : start, splices.NextLine(spot.End), "");
            return;
        }

        // The remark keeps the name of what it was about.
        string kept = spot.IsInOnePiece ? map.Text[spot.Lead..spot.Start] + Blank : map.TextOf(spot);
        int column = splices.Before(next).Length - splices.Before(spot.Lead).Length;
        splices.Replace(spot.Lead, next, $"# {kept}  ".PadRight(Math.Max(0, column)));
    }

    private void RemoveItem(Spot spot, Spot owner)
    {
        bool hasOwnComma = spot.Comma == splices.PastSpaces(spot.End);
        if (spot.Comma is { } farComma && !hasOwnComma)
            splices.Replace(farComma, farComma + 1, "");
        int end = hasOwnComma ? spot.Comma!.Value + 1 : spot.End;
        if (splices.StartsLine(spot.Lead) && string.IsNullOrWhiteSpace(splices.After(end)))
            splices.Replace(splices.LineStart(spot.Lead), splices.NextLine(end), "");
        else if (spot.Comma is null && owner.Owned is [.., { Comma: { } comma }, _] && splices.PastSpaces(comma + 1) == spot.Lead)
            splices.Replace(comma, end, "");
        else
            splices.Replace(spot.Lead, splices.PastSpaces(end), "");
    }
}
