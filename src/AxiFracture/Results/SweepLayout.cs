namespace AxiFracture.Results;

/// <summary>A field of a job's result, and what to call it on a plot. The plot adds the unit that the field's name ends in.</summary>
internal sealed record PlottedField(string Path, string Title);

/// <summary>Which fields of a job's result a sweep tabulates and plots.</summary>
internal sealed record SweepLayout
{
    /// <summary>Any job has it where the tool chose the angle.</summary>
    public static PlottedField Angle { get; } = new($"{CrackAim.FieldName}.degrees", "Crack angle (degrees)");

    /// <summary>One value for each row.</summary>
    public required IReadOnlyList<string> Scalars { get; init; }

    /// <summary>Scalars that only some cases have.</summary>
    public IReadOnlyList<string> OptionalScalars { get; init; } = [];

    /// <summary>The fields of the points that make the lines of the CSV; none for one line to a row.</summary>
    public IReadOnlyList<string> PointColumns { get; init; } = [];

    /// <summary>If it is given, every field of the points makes a column, but for these.</summary>
    public IReadOnlyList<string>? LeftOutColumns { get; init; }

    /// <summary>The field of the points along the family plot.</summary>
    public required PlottedField Across { get; init; }

    /// <summary>The one up it.</summary>
    public required PlottedField Up { get; init; }

    /// <summary>Scalars to plot against each parameter.</summary>
    public IReadOnlyList<PlottedField> Outcomes { get; init; } = [];
}
