namespace AxiFracture.Results;

/// <summary>What every result carries, so that it can be traced and repeated.</summary>
/// <param name="Command">The command that made it.</param>
/// <param name="Warnings">All that the user was warned of.</param>
internal sealed record Provenance(string Command, IReadOnlyList<string> Warnings)
{
    public static string ToolVersion { get; } = typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    public string? Title { get; init; }

    /// <summary>The tables that were read, in base units.</summary>
    public IReadOnlyList<Arguments> Input { get; init; } = [];

    /// <summary>The files that were read, which no result may replace.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The name and version of each plugin that was used.</summary>
    public IReadOnlyList<string> Plugins { get; init; } = [];

    /// <summary>Null where no section was drawn.</summary>
    public Model? Model { get; init; }
}
