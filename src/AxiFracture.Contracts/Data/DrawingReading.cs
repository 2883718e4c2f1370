namespace AxiFracture.Contracts;

/// <summary>What was taken from a geometry file, and what was not, for a result to say.</summary>
/// <param name="File">Its name.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Least">The lower left corner of the box round the body, in mm.</param>
/// <param name="Greatest">The upper right one.</param>
/// <param name="AreaMm2">The body's, less its holes.</param>
/// <param name="Holes">How many it has.</param>
/// <param name="Layers">The layers or groups that gave its edges.</param>
/// <param name="LeftOut">The rest of the file.</param>
internal sealed record DrawingReading(
    string File, FileUnit Unit, Point Least, Point Greatest, double AreaMm2, int Holes, IReadOnlyList<LayerUse> Layers, IReadOnlyList<Omission> LeftOut)
{
    public Point SizeMm => Greatest - Least;

    /// <summary>A sentence that lets a user see a wrong unit or a wrong body.</summary>
    public string Summary => $"{File} was read {Unit}, and its body is {Prose.Number(SizeMm.X, 5)} by {Prose.Number(SizeMm.Y, 5)} mm, "
        + $"from {Least} mm to {Greatest} mm, with {(Holes == 0 ? "no" : Holes)} {(Holes == 1 ? "hole" : "holes")}.";
}

/// <summary>What one layer or group gave to a body.</summary>
internal sealed record LayerUse(string Name, bool IsOnOutline, int Holes);

/// <summary>Things of one kind that were passed over.</summary>
/// <param name="What">The kind, or the reason.</param>
/// <param name="Count">How many.</param>
/// <param name="Layers">Those that they lie on.</param>
/// <param name="Line">Where the file has the first.</param>
internal sealed record Omission(string What, int Count, IReadOnlyList<string> Layers, int Line)
{
    private const int MostLayersNamed = 4;

    public override string ToString()
    {
        string more = Layers.Count > MostLayersNamed ? $" and {Layers.Count - MostLayersNamed} more" : "";
        return $"{What} ({Count}, on \"{string.Join("\", \"", Layers.Take(MostLayersNamed))}\"{more})";
    }
}

/// <summary>Who said what a file's unit is.</summary>
internal enum UnitSource
{
    Assumed,
    File,
    Case,
}

/// <summary>One unit of a geometry file.</summary>
internal sealed record FileUnit(double Mm, UnitSource Source)
{
    public static FileUnit Assumed { get; } = new(1, UnitSource.Assumed);

    public override string ToString()
    {
        string unit = Mm switch
        {
            1 => "in mm",
            25.4 => "in inches (25.4 mm)",
            1000 => "in metres (1000 mm)",
            _ => $"in units of {Prose.Number(Mm)} mm",
        };
        return Source switch
        {
            UnitSource.File => $"{unit}, as it says",
            UnitSource.Case => $"{unit}, by file_unit",
            _ => $"{unit}, since it gives no unit",
        };
    }
}
