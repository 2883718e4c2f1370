namespace AxiFracture.Studies.Sweep;

/// <summary>A field of a command's JSON, and what to call it on a plot.</summary>
internal sealed record Field(string Path, string Title)
{
    /// <summary>As a column's name.</summary>
    public string Name => ColumnName(Path);

    public static string ColumnName(string path) => path.Replace('.', '_');
}

/// <summary>Which fields of a command's result a sweep tabulates and plots.</summary>
/// <param name="Scalars">One value for each row.</param>
/// <param name="PointColumns">The fields of <c>points[]</c> that make the CSV's lines; none for one line to a row.</param>
/// <param name="Across">The field of <c>points[]</c> along the family plot.</param>
/// <param name="Up">The one up it.</param>
internal sealed record RowLayout(string[] Scalars, string[] PointColumns, Field Across, Field Up)
{
    public static Field Angle { get; } = new("crack_angle.degrees", "Crack angle (degrees)");

    /// <summary>Scalars that only some cases have.</summary>
    public string[] OptionalScalars { get; init; } = [];

    /// <summary>The fields that every point has beside <see cref="PointColumns"/>. Any others become columns too.</summary>
    public string[]? UsualPointFields { get; init; }

    /// <summary>Scalars to plot against each parameter.</summary>
    public Field[] Outcomes { get; init; } = [];
}
