using System.Collections.Concurrent;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Text;

namespace AxiFracture.Cases;

/// <summary>A case file with its <c>--set</c> options applied. It remembers what was read from it, as the resolved input.</summary>
internal sealed class CaseFile
{
    public const int Format = 1;

    private const string SetOption = "--set";

    // One file may hold the tables of several commands, and each command reads only its own.
    private static readonly string[] TableNames =
        ["joint", "material", "calibration", "fit", "growth", "loading", "life", "path", "data", "sweep", "equation", "optimise", "mesh", "surface", "residual", "crack_line", "published", "assessment", "reliability"];

    private readonly TableNode root;
    private readonly List<Arguments> resolved = [];

    // Shared with its copies, which other threads may be reading.
    private readonly ConcurrentDictionary<string, bool> inputs;
    private readonly Binder binder;
    private readonly HashSet<string> overriding = [];

    /// <param name="path">The file.</param>
    /// <param name="settings">The <c>--set</c> options.</param>
    /// <param name="context">The run.</param>
    /// <param name="isEmpty">True for a case that has only its settings, and takes just its name and folder from the file.</param>
    /// <exception cref="FileException">It cannot be read, or is no case file.</exception>
    public CaseFile(string path, IEnumerable<string> settings, RunContext context, bool isEmpty = false)
    {
        Context = context;
        (Path, inputs, binder) = (path, new() { [path] = true }, new(OpenFile));
        root = isEmpty ? new(path) : TomlReader.ReadFile(path, context);
        foreach (string setting in settings)
            Apply(setting);
        (Title, Scattered) = (Explaining(CheckTopLevel), Explaining(() => ScatteredKey.TakeFrom(this)));
    }

    private CaseFile(CaseFile original) =>
        (Context, Path, Title, root, inputs, binder, overriding) = (original.Context, original.Path, original.Title, (TableNode)original.root.Copy(), original.inputs, new(OpenFile), [.. original.overriding]);

    public string Path { get; }

    public RunContext Context { get; }

    /// <summary>The keys that were written as distributions, and now hold their medians.</summary>
    public IReadOnlyList<ScatteredKey> Scattered { get; } = [];

    public CaseNode Root => root;

    /// <summary>The file's name without its ending, which names the result files.</summary>
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string? Title { get; }

    /// <summary>The title, or failing that the file's name.</summary>
    public string Heading => Title ?? Name;

    /// <summary>Each table that has been read, in base units.</summary>
    public IReadOnlyList<Arguments> Resolved => resolved;

    /// <summary>This file, and the files that it names.</summary>
    public IReadOnlyList<string> Inputs => [.. inputs.Keys];

    /// <summary>True for a name that starts with a table's, such as <c>joint.tube_wall</c>.</summary>
    public static bool IsKey(string name) => name.Split('.') is [var table, _, ..] && TableNames.Contains(table);

    /// <summary>Takes the tables that a copy of this case has read for its own resolved input.</summary>
    public void Adopt(IEnumerable<Arguments> tables) => resolved.InsertRange(0, [.. tables.ExceptBy(resolved.Select(table => table.Key), table => table.Key)]);

    /// <summary>Reads a table. One that is left out has all its defaults.</summary>
    public Arguments Table(string name, IReadOnlyList<Parameter> parameters) => Table(name, root.Entries.GetValueOrDefault(name), parameters);

    /// <summary>Reads part of a table as that table.</summary>
    public Arguments Table(string name, CaseNode? node, IReadOnlyList<Parameter> parameters)
    {
        var arguments = binder.Table(node ?? new TableNode(root.Place), parameters, name);
        resolved.RemoveAll(earlier => earlier.Key == name);
        resolved.Add(arguments);
        return arguments;
    }

    /// <summary>A copy of the case with other values at some keys. Each takes the place of whatever it excludes, as a setting would.</summary>
    public CaseFile With(IEnumerable<(string Key, CaseNode Value)> changes)
    {
        var copy = new CaseFile(this);
        foreach (var (key, value) in changes)
        {
            if (!IsKey(key) || !KeyPath.TrySet(copy.root, key, value.Copy()))
                throw new FileException(value.Place, $"{key}: there is no such place in the case. Name a key with its table, as in \"joint.tube_wall\".");
            copy.overriding.Add(key);
        }
        return copy;
    }

    /// <summary>A path as the case gives it, from the case's own folder. One that was written on Windows serves anywhere.</summary>
    public string Locate(string written) =>
        System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", written) is var path && written.Contains('\\') && !File.Exists(path) ? Locate(written.Replace('\\', '/')) : path;

    /// <summary>What stands at a key, as written; null if nothing does.</summary>
    public CaseNode? Peek(string key) => KeyPath.Find(root, key) is (var node, true) ? node : null;

    /// <summary>Puts a value that the tool has found at a key, in place of what stood there.</summary>
    public void Put(string key, CaseNode value) => KeyPath.TrySet(root, key, value with { Place = KeyPath.Find(root, key).Node.Place });

    /// <summary>Gives a key of a table that is there a value from elsewhere, unless the case has its own.</summary>
    public void Offer(string table, string name, CaseNode value) => ((TableNode)Peek(table)!).Entries.TryAdd(name, value.Copy());

    public void Remove(string table, string name) => (Peek(table) as TableNode)?.Entries.Remove(name);

    /// <summary>Reads the one key of a table that decides what its other keys are.</summary>
    public string Selector(string table, Parameter<string> selector) => (string)Value(table, selector);

    /// <summary>Reads one key of a table, apart from the rest.</summary>
    public object Value(string table, Parameter key) => Peek($"{table}.{key.Name}") is { } node
        ? binder.Value(node, key.Declared.Shape, $"{table}.{key.Name}")
        : throw new InputException($"{table}.{key.Name}", $"is missing. Add it under [{table}]: {key.Meaning}.");

    /// <summary>Where two keys exclude each other and one comes from <c>--set</c> or a study, drops the one that the file gave.</summary>
    public void Supersede(string table, Parameter[] either, Parameter[] or)
    {
        if (root.Entries.GetValueOrDefault(table) is not TableNode { Entries: var entries } || IsSet(either) == IsSet(or))
            return;
        foreach (var loser in (IsSet(either) ? or : either).SelectMany(key => TableOptions.KeysOf(key).Append(key)))
            entries.Remove(loser.Name);

        bool IsSet(Parameter[] group) => group.Any(parameter => overriding.Contains($"{table}.{parameter.Name}"));
    }

    /// <summary>Runs work on this case, and gives any bad input that it finds its file, line and value.</summary>
    public T Explaining<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException failure)
        {
            var (node, isExact) = KeyPath.Find(root, failure.Key);
            throw new FileException(node.Place, $"{failure.Key}{(isExact && node.Brief is { } value ? $" = {value}" : "")}: {failure.Message}");
        }
    }

    private NamedFile OpenFile(string written, TableOptions options)
    {
        inputs.TryAdd(Locate(written), true);
        return new(Locate(written), written, options with { Context = Context }, further => inputs.TryAdd(further, true));
    }

    private void Apply(string setting)
    {
        string place = $"{Path} with {SetOption}";
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var text])
            throw new FileException(place, $"{setting}: write a key, an equals sign and a value, as in {SetOption} joint.tube_wall=20.");
        if (!KeyPath.TrySet(root, key, ValueOf(text)))
            throw new FileException(place, $"{key}: there is no such place in the case. Name a key of a table, or an item of a list counted from 1, as in joint.loads[1].normal.");
        overriding.Add(key.ToLowerInvariant());

        // Whatever is not one TOML value is a word, or a number with its unit.
        CaseNode ValueOf(string text)
        {
            try
            {
                return new TomlReader(_ => place, Context.Limits).Read($"{Toml.Quoted(key)} = {text}").Entries.Values.ToArray() is [not OtherNode and var value] && (value is not NumberNode || !text.Contains('#'))
                    ? value
                    : new TextNode(place, text);
            }
            catch (FileException) when (text is not ['[' or '{', ..])
            {
                return new TextNode(place, text);
            }
        }
    }

    private string? CheckTopLevel()
    {
        if (root.Entries.GetValueOrDefault("format") is not (null or NumberNode { Value: Format } or TextNode { Value: "1" }))
            throw new InputException("format", $"this tool reads format {Format}. Write format = {Format}, or update the tool if the file is newer.");
        foreach (var (name, node) in root.Entries)
        {
            if (TableNames.Contains(name) && node is not TableNode)
                throw new InputException(name, $"must be a table. Write [{name}] on a line of its own, and its keys below.");
            if (!TableNames.Contains(name) && name is not ("format" or "title"))
            {
                var unknown = Binder.UnknownKey("", name, [.. TableNames, "format", "title"]);
                throw node is TableNode ? unknown : new InputException(name, $"{unknown.Message} A key of a table goes below that table's header, or has its name in front, as in joint.{name}.");
            }
        }
        return root.Entries.TryGetValue("title", out var title) ? (string)binder.Value(title, new TextShape([]), "title") : null;
    }
}
