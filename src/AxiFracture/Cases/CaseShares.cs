namespace AxiFracture.Cases;

/// <summary>Reads a key that gives a number to some of a joint's load cases.</summary>
internal static class CaseShares
{
    /// <summary>Null if the key is left out.</summary>
    public static IReadOnlyDictionary<string, double>? Read(Arguments given, Parameter<IReadOnlyDictionary<string, double>> key, IEnumerable<string> cases)
    {
        if (!given.Has(key))
            return null;
        string[] known = [.. cases];
        string? unknown = given.Get(key).Keys.FirstOrDefault(name => !known.Contains(name));
        return unknown is null && given.Get(key).Count > 0 ? given.Get(key)
            : throw given.Refuse(key, known.Length == 0 ? "needs load cases, and this joint has none. Remove it." : $"must name some of the joint's load cases. {Prose.Suggest(unknown ?? "", known)}");
    }
}
