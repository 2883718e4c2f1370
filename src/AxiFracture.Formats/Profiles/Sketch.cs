using AxiFracture.Fem.Geometry;

namespace AxiFracture.Formats.Profiles;

/// <summary>
/// What each reader makes of its file: the boundary as strokes in any order and sense, in the file's units.
/// </summary>
internal sealed class Sketch(string path, Limits limits)
{
    public string Path => path;

    /// <summary>Two nodes may lie at one place, as on the faces of a crack.</summary>
    public List<Point> Nodes { get; } = [];

    public List<Stroke> Strokes { get; set; } = [];

    public double MmPerUnit { get; set; } = 1;

    /// <summary>True if its strokes are sides of elements, and so need not be what was drawn.</summary>
    public bool IsMesh { get; init; }

    public List<string> Warnings { get; } = [];

    /// <summary>Returns the new node's index.</summary>
    public int Add(Point node)
    {
        Nodes.Add(node);
        return Nodes.Count - 1;
    }

    public void Add(Stroke stroke)
    {
        CheckCount(Strokes.Count + 1, stroke.Line);
        Strokes.Add(stroke);
    }

    /// <exception cref="FileException">So many points are more than the run allows.</exception>
    public void CheckCount(int points, int line)
    {
        if (points > limits[Limit.OutlinePoints])
            throw Refuse(line, OutlineLimit.Refusal(limits));
    }

    public Curve CurveOf(Stroke stroke) => new(Nodes[stroke.From], Nodes[stroke.To], stroke.Centre);

    public void Warn(string message) => Warnings.Add($"{System.IO.Path.GetFileName(path)}: {message}");

    /// <summary>A fault at a line of the file, or with line 0 in the file as a whole.</summary>
    public FileException Refuse(int line, string problem) => new(line > 0 ? $"{path}:{line}" : path, problem);
}
