namespace AxiFracture.Hosting;

/// <summary>Every plugin that loaded, and what was wrong with those that did not. A fault stops only the work that needs that plugin.</summary>
internal sealed class PluginCatalogue
{
    private readonly List<PluginFile> files = [];
    private readonly List<string> problems = [], folders = [];
    private readonly HashSet<string> seen = [];

    /// <param name="builtIn">Parts of the tool itself that plugins can stand in for.</param>
    /// <param name="usualFolders">Folders that need not exist.</param>
    /// <param name="userFolder">One more of those, which is given an index as it is read; or null.</param>
    public PluginCatalogue(IEnumerable<IPlugin> builtIn, IEnumerable<string> usualFolders, string? userFolder = null)
    {
        files.Add(new([.. builtIn.Select(plugin => new LoadedPlugin(plugin, plugin.Descriptor, "built in"))]));
        folders.AddRange(usualFolders.Where(Directory.Exists));
        folders.ForEach(folder => Load(FilesIn(folder)));
        if (Directory.Exists(userFolder))
            LoadIndexed(userFolder);
    }

    /// <summary>Loads all of them.</summary>
    public IReadOnlyList<LoadedPlugin> Plugins => [.. files.SelectMany(file => file.Plugins)];

    public IReadOnlyList<string> Problems =>
    [
        .. problems,
        .. files.SelectMany(file => file.Problems),
        .. files.Where(file => !file.IsIndexed).SelectMany(file => file.Plugins)
            .Select(plugin => Named(plugin.Descriptor.Id, plugin.Kind)).Where(rivals => rivals.Count > 1).Select(Clash).Distinct(),
    ];

    /// <summary>Adds a fault in something else that the tool loads.</summary>
    public void Note(string problem) => problems.Add(problem);

    /// <summary>This catalogue, and the plugins of some folders that the user named.</summary>
    /// <exception cref="InputException">A folder does not exist.</exception>
    public PluginCatalogue With(IEnumerable<string> namedFolders)
    {
        var more = new PluginCatalogue([], []);
        more.files.AddRange(files);
        more.problems.AddRange(problems);
        more.seen.UnionWith(seen);
        more.folders.AddRange(folders);
        foreach (string folder in namedFolders)
        {
            var paths = more.FilesIn(folder);

            // A project's folder has its data twice: as written, and beside its build.
            if (paths.Count == 0)
                more.folders.Add(folder);
            if (paths.Count == 0 && !Directory.Exists(Path.Combine(folder, "banks")) && !Directory.Exists(Path.Combine(folder, "claims")))
                more.problems.Add($"--plugins {folder} holds no plugin. Name a build output, such as bin/Release/net10.0, or a folder of those.");
            more.Load(paths);
        }
        return more;
    }

    /// <summary>The one plugin of a kind that has this id, in any letter case.</summary>
    /// <param name="id">What the user wrote.</param>
    /// <param name="key">Where they wrote it.</param>
    /// <exception cref="InputException">There is none, or there are several.</exception>
    public LoadedPlugin Find<T>(string id, string key)
        where T : IPlugin
    {
        string? kind = LoadedPlugin.KindOf(typeof(T));
        var found = Named(id, kind);
        if (found.Count == 0)
            found = Among(files, id, kind);
        if (found.Count > 0)
            return found.FindAll(other => other.Kind == found[0].Kind) is { Count: > 1 } rivals ? throw new InputException(key, Clash(rivals)) : found[0];
        if (files.Find(file => file.IsIndexed && file.MayHave(id)) is { Problems: [var fault, ..] })
            throw new InputException(key, fault);
        string[] known = [.. Plugins.Where(plugin => kind is null || plugin.Kind == kind).Select(plugin => plugin.Descriptor.Id).Distinct()];
        throw new InputException(key, $"no {kind ?? "plugin"} has this name. {Prose.Suggest(id, known)} "
            + (problems.Count > 0 || files.Exists(file => file.Problems.Count > 0) ? "It may be in a plugin that was not loaded; see the warnings." : "`axifracture list` describes them all, and --plugins adds more."));
    }

    /// <summary>The plugins of any kind whose ids are among some words, which the set must compare in any letter case.</summary>
    public IEnumerable<LoadedPlugin> NamedIn(HashSet<string> words) => files
        .Where(file => file.Ids is not { } ids || words.Overlaps(ids))
        .SelectMany(file => file.Plugins)
        .Where(plugin => words.Contains(plugin.Descriptor.Id));

    /// <summary>The case files in the folder <c>claims</c> beside each plugin.</summary>
    public string[] Claims() => DataFiles("claims");

    /// <summary>The files in the folder <c>banks</c> beside each plugin, and in each folder that was searched for plugins.</summary>
    public string[] Banks() => DataFiles("banks");

    /// <summary>The first plugin of a kind that offers itself as the usual one.</summary>
    public LoadedPlugin? Usual<T>()
        where T : IPlugin => files.SelectMany(file => file.Plugins).FirstOrDefault(plugin => plugin.Instance is T && plugin.Descriptor.IsUsual);

    private string[] DataFiles(string kind) => [.. files.Where(file => file.Path.Length > 0 && (file.IsIndexed || file.Plugins.Count > 0)).Select(file => Path.GetDirectoryName(file.Path)!).Concat(folders)
        .Select(folder => Path.GetFullPath(Path.Combine(folder, kind))).Distinct().Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, "*.toml").Order(StringComparer.Ordinal))];

    private static string Clash(List<LoadedPlugin> rivals) =>
        $"The name \"{rivals[0].Descriptor.Id}\" is claimed by {string.Join(" and by ", rivals.Select(rival => $"{rival.Instance.GetType().FullName} in {rival.Path}"))}. "
        + "It cannot be used until one of them is renamed or removed.";

    private static List<LoadedPlugin> Among(IEnumerable<PluginFile> some, string id, string? kind) =>
    [
        .. some.SelectMany(file => file.Plugins)
            .Where(plugin => plugin.Descriptor.Id.Equals(id, StringComparison.OrdinalIgnoreCase) && (kind is null || plugin.Kind == kind)),
    ];

    private List<LoadedPlugin> Named(string id, string? kind) => Among(files.Where(file => file.MayHave(id)), id, kind);

    private void Load(List<string> paths) => files.AddRange(paths.Select(Path.GetFullPath).Where(seen.Add).Select(PluginFile.At));

    // One whose name another has too is loaded at once, so that the clash is told.
    private void LoadIndexed(string folder)
    {
        folders.Add(folder);
        var index = new PluginIndex(folder);
        foreach (string path in FilesIn(folder).Select(Path.GetFullPath).Where(seen.Add))
        {
            string[]? ids = index.IdsOf(path);
            bool mayClash = ids is not null && Array.Exists(ids, id => files.Exists(other => other.Has(id)));
            files.Add(new(path, mayClash ? null : ids));
            if (ids is null && files[^1].Problems.Count == 0)
                index.Note(path, files[^1].Plugins.ConvertAll(plugin => plugin.Descriptor.Id));
        }
        index.Save();
    }

    private List<string> FilesIn(string folder)
    {
        if (File.Exists(folder) && folder.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
            return [folder];
        if (!Directory.Exists(folder))
            throw new InputException($"--plugins {folder}", "there is no such folder. Name a plugin's build output, or a folder of those.");
        try
        {
            return PluginFiles.In(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            problems.Add($"The plugin folder {folder} could not be read: {failure.Message}");
            return [];
        }
    }
}
