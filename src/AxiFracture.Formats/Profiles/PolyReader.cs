namespace AxiFracture.Formats.Profiles;

/// <summary>Triangle's <c>.poly</c>. A segment's boundary marker, unless it is zero, names its edge.</summary>
internal static class PolyReader
{
    public static Sketch Read(string path, RunContext context, Action<string> noteInput)
    {
        var sketch = new Sketch(path, context.Limits);
        using var file = new WordLines(path, context, hasComments: true);
        var nodeOf = Vertices(file, sketch, isOutline: true);
        bool hasOwnVertices = nodeOf.Count > 0;
        if (!hasOwnVertices)
        {
            string beside = SectionFile.NodeFileOf(path);
            noteInput(File.Exists(beside) ? beside : throw file.Refuse($"it has no vertices of its own, and {Path.GetFileName(beside)} is not beside it. Put that file there."));
            using var nodes = new WordLines(beside, context, hasComments: true);
            nodeOf = Vertices(nodes, sketch, isOutline: false);
        }

        var (count, hasMarkers) = (file.Next("the count of segments").Count(0), file.Words.Length > 1 && file.Whole(1) != 0);
        for (int i = 0; i < count; i++)
        {
            file.Next("a segment's number and its two ends", 3);
            string? name = hasMarkers && file.Words.Length > 3 && file.Whole(3) != 0 ? Prose.Number(file.Whole(3), 10) : null;
            sketch.Add(new Stroke(End(1), End(2), name, file.Line));
        }

        List<Point> holes = [];
        for (int left = file.TryNext() ? file.Count(0) : 0; left > 0; left--)
            holes.Add(new(file.Next("a hole's number, x and y", 3).Number(1), file.Number(2)));
        if (file.TryNext() && file.Words.Length > 1)
            throw file.Refuse("the count of regions should stand here, or the file end. Check the counts of segments and holes above.");

        int loose = sketch.Nodes.Count - sketch.Strokes.SelectMany(stroke => new[] { stroke.From, stroke.To }).Distinct().Count();
        if (hasOwnVertices && loose > 0)
            sketch.Warn($"{loose} vertices are on no segment, and were passed over.");
        new Regions(sketch).KeepBoundary(holes);
        return sketch;

        int End(int index) => nodeOf.TryGetValue(file.Whole(index), out int node) ? node : throw file.Refuse($"there is no vertex {file.Words[index]}. Correct the segment.");
    }

    private static Dictionary<int, int> Vertices(WordLines file, Sketch sketch, bool isOutline)
    {
        int count = file.Next("the count of vertices").Count(0);
        if (file.Words.Length > 1 && file.Whole(1) != 2)
            throw file.Refuse($"its points have {file.Words[1]} dimensions, and a section has 2. Give a plane file.");
        if (isOutline)
            sketch.CheckCount(count, file.Line);
        Dictionary<int, int> nodeOf = [];
        for (int i = 0; i < count; i++)
        {
            if (!nodeOf.TryAdd(file.Next("a vertex's number, x and y", 3).Whole(0), sketch.Add(new Point(file.Number(1), file.Number(2)))))
                throw file.Refuse($"vertex {file.Words[0]} is given twice. Check this line, and the count of vertices.");
        }
        return nodeOf;
    }
}
