using System.Collections.Concurrent;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;
using AxiFracture.Formats.Units;
using AxiFracture.Plugins;
using AxiFracture.Results;

namespace AxiFracture.Cases;

/// <summary>Reads the tables of a case for one run, and remembers what it read: that is the result's resolved input.</summary>
internal sealed class CaseReader
{
    private readonly Binder binder;
    private readonly List<Arguments> resolved = [];

    // The data files, by their keys. A file that is read again takes its own place.
    private readonly OrderedDictionary<string, (TableUse Use, string File)> ownTables = [];
    private readonly List<TableReading> adoptedTables = [];

    // Shared with the readers of a study's cases, which work on other threads.
    private readonly ConcurrentDictionary<string, bool> files;

    // Each table as it was last read, with its presets and bank entries, so that a fault is laid where its value came from.
    private readonly Dictionary<string, CaseNode> asRead;

    public CaseReader(Case @case, RunContext context, PluginLibrary plugins)
        : this(@case, context, plugins, [])
    {
    }

    private CaseReader(Case @case, RunContext context, PluginLibrary plugins, ConcurrentDictionary<string, bool> files)
    {
        this.files = files;
        Case = @case;
        Context = context;
        Plugins = plugins;
        binder = new(OpenFile);
        asRead = new(@case.Root.Entries);
        if (@case.Path.Length > 0)
            NoteFile(@case.Path);
    }

    public Case Case { get; }

    public RunContext Context { get; }

    public PluginLibrary Plugins { get; }

    /// <summary>Those that the job has applied. What is read has them in it; <see cref="Resolved"/> stays as written.</summary>
    public SafetyFactors Safety { get; set; } = SafetyFactors.None;

    /// <summary>Each table that has been read, in base units.</summary>
    public IReadOnlyList<Arguments> Resolved => resolved;

    /// <summary>The case's file and the files that it names, which no result may replace.</summary>
    public IReadOnlyList<string> Files => [.. files.Keys];

    /// <summary>What has been read of each data file.</summary>
    public IReadOnlyList<TableReading> Tables =>
        [.. ownTables.Values.Select(table => table.Use.Reading(table.File)).Concat(adoptedTables).DistinctBy(table => table.Identity)];

    /// <summary>The doubts that were met in reading those.</summary>
    public IEnumerable<string> TableWarnings => ownTables.Values.SelectMany(table => table.Use.Warnings);

    /// <summary>What has been read of a drawing or a mesh. A study gives it that of the case which stands for the rest.</summary>
    public DrawingReading? Drawing { get; set; }

    /// <summary>A reader of a case within this one.</summary>
    public CaseReader For(Case inner, RunContext context) => new(inner, context, Plugins, files);

    /// <summary>A table, yet to be read. One that is left out is empty.</summary>
    public CaseTable Open(string name)
    {
        var node = Case.Root.Entries.GetValueOrDefault(name) as TableNode;
        return new(name, node ?? new TableNode(Case.Root.Place), Case.Overridden);
    }

    /// <summary>Reads a table as the case has it.</summary>
    public Arguments Read(string name, IReadOnlyList<Parameter> parameters) => Read(Open(name), parameters);

    public Arguments Read(CaseTable table, IReadOnlyList<Parameter> parameters)
    {
        asRead[table.Name] = table.Node;
        var arguments = binder.Table(table.Node, parameters, table.Name);
        resolved.RemoveAll(earlier => earlier.Key == table.Name);
        resolved.Add(arguments);
        return SafetyTable.Factored(arguments, Safety);
    }

    /// <summary>Reads one key apart from the rest, such as the one that decides what the others are.</summary>
    /// <param name="table">Its table.</param>
    /// <param name="key">The key.</param>
    /// <param name="inner">The table within that one that holds it, if one does.</param>
    public T Value<T>(CaseTable table, Parameter<T> key, string? inner = null) => (T)Value(table, (Parameter)key, inner);

    /// <inheritdoc cref="Value{T}"/>
    public object Value(CaseTable table, Parameter key, string? inner = null)
    {
        asRead[table.Name] = table.Node;
        string name = inner is null ? key.Name : $"{inner}.{key.Name}";
        var node = table.Peek(name)
            ?? throw new InputException(table.KeyOf(name), $"is missing. Add it under [{table.Name}]: {key.Meaning}.");
        return binder.Value(node, key.Declared.Shape, table.KeyOf(name));
    }

    /// <summary>Takes the tables that a case within this one has read for part of this one's input.</summary>
    public void Adopt(IEnumerable<Arguments> tables)
    {
        List<Arguments> further = [.. tables.ExceptBy(resolved.Select(table => table.Key), table => table.Key)];
        resolved.InsertRange(0, further);
    }

    /// <summary>Likewise for what it has read of its data files.</summary>
    public void Adopt(IEnumerable<TableReading> tables) => adoptedTables.AddRange(tables);

    public void NoteFile(string path) => files.TryAdd(path, true);

    /// <summary>Runs work on the case, and gives any bad input that it finds its file, line and value.</summary>
    public T Explaining<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException failure)
        {
            var root = Case.Root with { Entries = asRead };
            var cause = MisplacedKey.Explained(failure, root, () => Plugins.Catalogue);
            throw CaseLayout.Placed(SafetyTable.Explained(cause, Safety), root);
        }
        catch (ComputationException failure) when (Case.Units.Restate(failure.Message) is var message && message != failure.Message)
        {
            throw new ComputationException(message);
        }
    }

    /// <inheritdoc cref="Explaining{T}"/>
    public void Explaining(Action work) => Explaining(() =>
    {
        work();
        return true;
    });

    private NamedFile OpenFile(string given, TableOptions options)
    {
        string path = Case.Locate(given);
        NoteFile(path);
        return new(path, given, options with { Context = Context }, NoteFile)
        {
            NoteTable = (use, file) => ownTables[use.Key] = (use, file),
            NoteDrawing = reading => Drawing = reading,
        };
    }
}
