using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Results;

/// <summary>What every result carries, so that it can be traced and repeated.</summary>
/// <param name="Job">The name of the job that made it, which is that of its command.</param>
/// <param name="Warnings">All that the user was warned of.</param>
internal sealed record Provenance(string Job, IReadOnlyList<string> Warnings)
{
    public static string ToolVersion { get; } = typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    /// <summary>The name of the case's file, without its ending; empty if the job read no case.</summary>
    public string CaseName { get; init; } = "";

    public string? Title { get; init; }

    /// <summary>The case's title, or failing that its name.</summary>
    public string Heading => Title ?? CaseName;

    public TitleBlock TitleBlock { get; init; } = new(null, null, null, null);

    /// <summary>The case as it was given; null for one of a study's.</summary>
    public EmbeddedCase? Source { get; init; }

    /// <summary>Of the data files. Only a report needs them.</summary>
    public Lazy<IReadOnlyList<HashedFile>> Hashes { get; init; } = new([]);

    /// <summary>Null if the run had none.</summary>
    public Descriptor? Joint { get; init; }

    /// <inheritdoc cref="Joint"/>
    public Descriptor? Law { get; init; }

    /// <inheritdoc cref="Joint"/>
    public Portrait? Portrait { get; init; }

    /// <summary>The tables that were read, in base units.</summary>
    public IReadOnlyList<Arguments> Input { get; init; } = [];

    /// <summary>What was read of each data file.</summary>
    public IReadOnlyList<TableReading> Tables { get; init; } = [];

    /// <summary>The files that were read, which no result may replace.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The name and version of each plugin that was used.</summary>
    public IReadOnlyList<string> Plugins { get; init; } = [];

    /// <summary>Null where no section was drawn.</summary>
    public Model? Model { get; init; }

    /// <summary>What was read of the drawing or mesh that gave the section; null if none did.</summary>
    public DrawingReading? Drawing { get; init; }

    public Fields InputFields()
    {
        var fields = new Fields();
        foreach (var table in Input)
            fields[table.Key] = table;
        return fields;
    }

    public Fields ToFields() => new()
    {
        ["format"] = JsonText.Format,
        ["version"] = ToolVersion,
        ["command"] = Job,
        ["title"] = Title,
        ["plugins"] = Plugins,
        [DrawingFields.Name] = Drawing is null ? null : DrawingFields.Of(Drawing),
        ["input"] = InputFields(),
        [TableFields.Name] = TableFields.Of(Tables),
        ["warnings"] = Warnings,
    };
}
