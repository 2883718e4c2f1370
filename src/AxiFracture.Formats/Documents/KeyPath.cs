using System.Globalization;

namespace AxiFracture.Formats.Documents;

/// <summary>Walks a key such as <c>joint.loads[2].normal</c>. Lists count from 1.</summary>
internal static class KeyPath
{
    /// <summary>The node of a key; null if there is none.</summary>
    public static CaseNode? Find(CaseNode root, string key)
    {
        CaseNode? node = root;
        foreach (string step in Steps(key))
            node = node is null ? null : Child(node, step);
        return node;
    }

    /// <summary>The node of a key, or else the nearest one above it that exists.</summary>
    public static CaseNode Nearest(CaseNode root, string key)
    {
        var node = root;
        foreach (string step in Steps(key))
        {
            if (Child(node, step) is not { } child)
                break;
            node = child;
        }
        return node;
    }

    /// <summary>The table with a value at a key, and any tables that lead to it; null if the way is blocked.</summary>
    public static TableNode? With(TableNode root, string key, CaseNode value, Limits limits)
    {
        string[] steps = Steps(key);
        bool isPossible = steps.Length > 0 && steps.Length <= limits[Limit.Nesting];
        return isPossible ? (TableNode?)With(root, steps, value) : null;
    }

    private static CaseNode? With(CaseNode parent, ReadOnlySpan<string> steps, CaseNode value)
    {
        string step = steps[0];
        var child = steps.Length == 1 ? value : With(Child(parent, step) ?? new TableNode(value.Place), steps[1..], value);
        if (child is null)
            return null;
        return parent switch
        {
            TableNode table when !step.EndsWith(']') => table.With(step, child),
            ListNode list when IndexIn(list, step) is { } index => list.With(index, child),
            _ => null,
        };
    }

    // A list's step keeps its closing bracket, which tells it from a table's.
    private static string[] Steps(string key) =>
        key.ToLowerInvariant().Split(['.', '['], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static CaseNode? Child(CaseNode node, string step) => node switch
    {
        TableNode table => table.Entries.GetValueOrDefault(step),
        ListNode list when IndexIn(list, step) is { } index => list.Items[index],
        _ => null,
    };

    private static int? IndexIn(ListNode list, string step)
    {
        if (!step.EndsWith(']') || !int.TryParse(step.TrimEnd(']'), CultureInfo.InvariantCulture, out int number))
            return null;
        return number >= 1 && number <= list.Items.Count ? number - 1 : null;
    }
}
