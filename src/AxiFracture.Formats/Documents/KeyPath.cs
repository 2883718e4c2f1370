using System.Globalization;

namespace AxiFracture.Formats.Documents;

/// <summary>Walks a key such as <c>joint.loads[2].normal</c>. Lists count from 1.</summary>
internal static class KeyPath
{
    /// <summary>The node of a key, or the nearest one above it that exists.</summary>
    public static (CaseNode Node, bool IsExact) Find(CaseNode root, string key)
    {
        foreach (string step in Steps(key))
        {
            if (Child(root, step) is not { } child)
                return (root, false);
            root = child;
        }
        return (root, true);
    }

    /// <summary>Puts a value at a key, making any tables on the way. Returns false if the way is blocked.</summary>
    public static bool TrySet(CaseNode root, string key, CaseNode value)
    {
        var steps = Steps(key);
        if (steps.Length > Limit.Nesting.Greatest)
            return false;
        for (int i = 0; i < steps.Length; i++)
        {
            var child = i == steps.Length - 1 ? value : Child(root, steps[i]) ?? new TableNode(value.Place);
            if (root is TableNode table && !steps[i].EndsWith(']'))
                table.Entries[steps[i]] = child;
            else if (root is ListNode list && IndexIn(list, steps[i]) is { } index)
                list.Items[index] = child;
            else
                return false;
            root = child;
        }
        return steps.Length > 0;
    }

    private static string[] Steps(string key) => key.ToLowerInvariant().Split(['.', '['], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static CaseNode? Child(CaseNode node, string step) => node switch
    {
        TableNode table => table.Entries.GetValueOrDefault(step),
        ListNode list when IndexIn(list, step) is { } index => list.Items[index],
        _ => null,
    };

    private static int? IndexIn(ListNode list, string step) =>
        step.EndsWith(']') && int.TryParse(step.TrimEnd(']'), CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= list.Items.Count ? number - 1 : null;
}
