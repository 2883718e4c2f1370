using AxiFracture.Formats.Units;

namespace AxiFracture.Cli.Serving;

/// <summary>What <c>serve</c> keeps from one call to the next.</summary>
internal sealed class ServedState
{
    // Each holds its meshes. A notebook shows a result at once, and a loop shows none.
    private const int MostResults = 4;

    private readonly Dictionary<string, Engine> engines = [];
    private readonly OrderedDictionary<int, (Result, UnitSystem)> results = [];

    /// <summary>A plugin cannot be unloaded, so each set of folders is loaded only once.</summary>
    public Engine EngineWith(string[] pluginFolders)
    {
        // An engine would remember that a folder was missing.
        if (!pluginFolders.All(Path.Exists))
            return new(pluginFolders);
        string key = string.Join('\0', pluginFolders.Select(Path.GetFullPath));
        if (!engines.TryGetValue(key, out var engine))
            engines[key] = engine = new(pluginFolders);
        return engine;
    }

    public void Keep(int id, Result result, UnitSystem units)
    {
        results[id] = (result, units);
        if (results.Count > MostResults)
            results.RemoveAt(0);
    }

    /// <summary>The result of a call, with the units that it was asked in; null if it is no longer kept.</summary>
    public (Result Result, UnitSystem Units)? Recall(int id) => results.TryGetValue(id, out var kept) ? kept : null;
}
