namespace AxiFracture.Cases;

/// <summary>Reads a key that gives a number to some of a joint's load cases.</summary>
internal static class CaseShares
{
    /// <summary>Null if the key is left out.</summary>
    public static IReadOnlyDictionary<string, double>? Read(
        Arguments given, Parameter<IReadOnlyDictionary<string, double>> key, IEnumerable<string> cases)
    {
        if (!given.Has(key))
            return null;
        string[] known = [.. cases];
        if (known.Length == 0)
            throw given.Refuse(key, "needs load cases, and this joint has none. Remove it.");

        var shares = given.Get(key);
        string? unknown = shares.Keys.FirstOrDefault(name => !known.Contains(name));
        if (unknown is not null || shares.Count == 0)
            throw given.Refuse(key, $"must name some of the joint's load cases. {Prose.Suggest(unknown ?? "", known)}");
        return shares;
    }
}
