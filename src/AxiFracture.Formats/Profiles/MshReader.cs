using AxiFracture.Fem.Geometry;

namespace AxiFracture.Formats.Profiles;

/// <summary>Gmsh's ASCII formats 2.2 and 4.1. The section is the boundary of the plane elements, and physical curves name its edges.</summary>
internal sealed class MshReader(string path, RunContext context)
{
    private const int PointElement = 15;

    // By Gmsh's element type: the corners, and whether each side has a midside node.
    private static readonly Dictionary<int, (int Corners, bool IsQuadratic)> Shapes = new()
    {
        [1] = (2, false),
        [8] = (2, true),
        [2] = (3, false),
        [9] = (3, true),
        [3] = (4, false),
        [16] = (4, true),
        [10] = (4, true),
    };

    private readonly Sketch sketch = new(path, context.Limits) { IsMesh = true };
    private readonly Dictionary<int, int> nodeOf = [], curveOfNode = [];
    private readonly Dictionary<int, string> curveNames = [];
    private readonly Dictionary<int, int[]> groupsOfCurve = [];
    private readonly Dictionary<(int, int), MeshSide> sides = [], lines = [];
    private readonly HashSet<string> surfaces = [];
    private (double Least, double Most) depth = (double.PositiveInfinity, double.NegativeInfinity);

    public Sketch Read()
    {
        using var file = new WordLines(path, context, hasComments: false);
        while (file.Next("$MeshFormat, with which a Gmsh mesh begins").Text == "$Comments")
            SkipSection(file);
        bool isOld = ReadFormat(file);
        while (file.TryNext())
        {
            Action<WordLines>? read = file.Text switch
            {
                "$PhysicalNames" => ReadNames,
                "$Entities" => ReadEntities,
                "$PartitionedEntities" => throw file.Refuse("this mesh is partitioned. Save it whole."),
                "$Nodes" => isOld ? ReadOldNodes : ReadNodes,
                "$Elements" => isOld ? ReadOldElements : ReadElements,
                ['$', ..] => null,
                _ => throw file.Refuse("a section such as $Nodes should begin here. Save the mesh again."),
            };
            string end = $"$End{file.Text[1..]}";
            (read ?? SkipSection)(file);
            if (read is not null && file.Next(end).Text != end)
                throw file.Refuse($"{end} should stand here, so a count above is too low. Save the mesh again.");
        }
        return Boundary();
    }

    private static (int, int) KeyOf(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private static void SkipSection(WordLines file)
    {
        for (string end = $"$End{file.Text[1..]}"; file.Text != end;)
            file.Next(end);
    }

    private static bool ReadFormat(WordLines file)
    {
        if (file.Text != "$MeshFormat")
            throw file.Refuse("this is not a Gmsh mesh, which begins with $MeshFormat. Save it from Gmsh as version 2.2 or 4.1, in ASCII.");
        double version = file.Next("the format's version and type", 2).Number(0);
        if (file.Whole(1) != 0 || version is not ((>= 2 and < 3) or 4.1))
            throw file.Refuse($"this mesh is {(file.Whole(1) != 0 ? "binary" : $"of version {file.Words[0]}")}. Save it as version 2.2 or 4.1, in ASCII.");
        file.Next("$EndMeshFormat");
        return version < 3;
    }

    private void ReadNames(WordLines file)
    {
        for (int left = file.Next("the count of names").Count(0); left > 0; left--)
        {
            if (file.Next("a physical group's dimension, number and name", 3).Whole(0) == 1)
                curveNames[file.Whole(1)] = file.Text.Split('"') is [_, var quoted, _, ..] ? quoted : file.Words[2];
        }
    }

    private void ReadEntities(WordLines file)
    {
        var (points, curves) = (file.Next("the counts of entities", 4).Count(0), file.Count(1));
        for (long i = 0, count = (long)points + curves + file.Count(2) + file.Count(3); i < count; i++)
        {
            file.Next("an entity", 4);
            if (i >= points && i - points < curves)
                groupsOfCurve[file.Whole(0)] = [.. Enumerable.Range(8, Math.Min(file.Count(7), file.Words.Length)).Select(k => Math.Abs(file.Whole(k)))];
        }
    }

    private void ReadOldNodes(WordLines file)
    {
        for (int left = file.Next("the count of nodes").Count(0); left > 0; left--)
            AddNode(file.Next("a node's number, x, y and z", 4), file.Whole(0), 1);
    }

    // A block lists all its tags, and then all their coordinates.
    private void ReadNodes(WordLines file)
    {
        for (int blocks = file.Next("the counts of nodes", 4).Count(0); blocks > 0; blocks--)
        {
            var (dimension, entity, count, tags) = (file.Next("the head of a block of nodes", 4).Whole(0), file.Whole(1), file.Count(3), new List<int>());
            while (tags.Count < count)
                tags.AddRange([.. file.Next("a node's number").Words.Select((_, k) => file.Whole(k))]);
            foreach (int tag in tags)
            {
                AddNode(file.Next("a node's x, y and z", 3), tag, 0);
                if (dimension == 1)
                    curveOfNode[nodeOf[tag]] = entity;
            }
        }
    }

    private void AddNode(WordLines file, int tag, int first)
    {
        if (!nodeOf.TryAdd(tag, sketch.Add(new Point(file.Number(first), file.Number(first + 1)))))
            throw file.Refuse($"node {tag} is given twice. Save the mesh again.");
        depth = (Math.Min(depth.Least, file.Number(first + 2)), Math.Max(depth.Most, file.Number(first + 2)));
    }

    private void ReadOldElements(WordLines file)
    {
        for (int left = file.Next("the count of elements").Count(0); left > 0; left--)
        {
            int tags = Math.Min(file.Next("an element", 4).Count(2), file.Words.Length);
            AddElement(file, file.Whole(1), 3 + tags, tags > 0 && file.Whole(3) != 0 ? [file.Whole(3)] : [], tags > 1 ? file.Whole(4) : 0);
        }
    }

    private void ReadElements(WordLines file)
    {
        for (int blocks = file.Next("the counts of elements", 4).Count(0); blocks > 0; blocks--)
        {
            var (entity, type) = (file.Next("the head of a block of elements", 4).Whole(1), file.Whole(2));
            for (int left = file.Count(3); left > 0; left--)
                AddElement(file.Next("an element", 2), type, 1, groupsOfCurve.GetValueOrDefault(entity, []), entity);
        }
    }

    private void AddElement(WordLines file, int type, int first, int[] groups, int entity)
    {
        if (type == PointElement)
            return;
        if (!Shapes.TryGetValue(type, out var shape))
            throw file.Refuse($"this element is of Gmsh's type {type}, which is solid or above second order. Mesh the plane section with triangles or quadrilaterals of order 1 or 2.");
        if (shape.Corners == 2)
        {
            var key = KeyOf(Node(0), Node(1));
            lines[key] = Side(0) with { Groups = [.. lines.GetValueOrDefault(key)?.Groups ?? [], .. groups], Entity = entity };
        }

        // Format 2.2 repeats an element for each of its groups. A side that two elements share is inside.
        else if (surfaces.Add(string.Join(' ', Enumerable.Range(0, shape.Corners).Select(Node).Order())))
        {
            foreach (var side in Enumerable.Range(0, shape.Corners).Select(Side).Where(side => side.From != side.To && !sides.Remove(KeyOf(side.From, side.To))))
                sides.Add(KeyOf(side.From, side.To), side);
        }

        MeshSide Side(int k) => new(Node(k), Node((k + 1) % shape.Corners), shape.IsQuadratic ? Node(shape.Corners + k) : null, file.Line);

        int Node(int k) => nodeOf.TryGetValue(file.Whole(first + k), out int node) ? node : throw file.Refuse($"there is no node {file.Words[first + k]}. Save the mesh again.");
    }

    private Sketch Boundary()
    {
        if (sketch.Nodes.Count > 0 && depth.Most - depth.Least > 1e-7 * Box.Of(sketch.Nodes).Diagonal)
            throw sketch.Refuse(0, $"its nodes reach from z = {Prose.Number(depth.Least)} to {Prose.Number(depth.Most)}. Draw the section in the x-y plane.");
        if (surfaces.Count == 0 && lines.Keys.SelectMany(key => new[] { key.Item1, key.Item2 }).CountBy(node => node).Any(count => count.Value == 1))
            throw sketch.Refuse(0, "it has no plane elements, and its lines do not close. Gmsh saves only what is in a physical group, so add a Physical Surface.");
        if (curveNames.Count > 0 && lines.Values.All(line => line.Groups.Length == 0))
            throw sketch.Refuse(0, "it names physical curves, but no element is in one, as when version 2.2 is saved with -save_all. Save it without that, or as version 4.1.");
        HashSet<string> hidden = [];
        foreach (var (key, side) in (surfaces.Count > 0 ? sides : lines).OrderBy(entry => entry.Value.Line))
        {
            var line = lines.GetValueOrDefault(key);
            string[] names = [.. (line?.Groups ?? []).Select(group => curveNames.GetValueOrDefault(group) ?? Prose.Number(group, 10)).Distinct()];
            if (names.Length > 1 && hidden.Add(string.Join("\" and \"", names)))
                sketch.Warn($"some sides are in the groups \"{string.Join("\" and \"", names)}\". An edge has one name, so they are \"{names[0]}\" alone, and a load or support on another misses them.");
            sketch.Add(new Stroke(side.From, side.To, names.FirstOrDefault(), side.Line)
            {
                Centre = side.Middle is { } middle ? Loops.CentreThrough(sketch.Nodes[side.From], sketch.Nodes[middle], sketch.Nodes[side.To]) : null,
                Entity = side.Middle is not null ? 0 : line?.Entity ?? Math.Max(curveOfNode.GetValueOrDefault(side.From), curveOfNode.GetValueOrDefault(side.To)),
            });
        }
        return sketch;
    }

    private sealed record MeshSide(int From, int To, int? Middle, int Line)
    {
        public int[] Groups { get; init; } = [];

        public int Entity { get; init; }
    }
}
