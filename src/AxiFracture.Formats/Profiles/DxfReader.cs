namespace AxiFracture.Formats.Profiles;

/// <summary>The lines, arcs, circles and polylines of an ASCII DXF file's model space. A layer names its edges.</summary>
internal sealed class DxfReader(string path, ProfileOptions options, RunContext context)
{
    private static readonly string[] Annotations = ["TEXT", "MTEXT", "DIMENSION", "ARC_DIMENSION", "LEADER", "MLEADER", "MULTILEADER", "TOLERANCE", "HATCH", "POINT", "ATTDEF", "VIEWPORT", "XLINE", "RAY", "IMAGE", "WIPEOUT", "ACAD_TABLE"];

    // By the code of $INSUNITS.
    private static readonly Dictionary<int, double> MmPerUnit = new() { [1] = 25.4, [2] = 304.8, [4] = 1, [5] = 10, [6] = 1000, [8] = 25.4e-6, [9] = 0.0254, [10] = 914.4, [12] = 1e-6, [13] = 1e-3, [14] = 100 };

    private readonly Sketch sketch = new(path, context.Limits);
    private readonly HashSet<string> hiddenLayers = new(StringComparer.OrdinalIgnoreCase), layers = new(StringComparer.OrdinalIgnoreCase);
    private readonly SortedSet<string> passedOver = new(StringComparer.Ordinal);

    public Sketch Read()
    {
        var (section, unit, entity, parts) = ("", 0, (DxfRecord?)null, new List<DxfRecord>());
        foreach (var record in DxfRecord.In(path, context))
        {
            if (record.Type is "SECTION" or "ENDSEC")
                section = record.Text(2)?.ToUpperInvariant() ?? "";
            if (section == "HEADER" && record.Groups.FindIndex(group => group.Value.Equals("$INSUNITS", StringComparison.OrdinalIgnoreCase)) is var at and >= 0 && at + 1 < record.Groups.Count)
                unit = (int)record.NumberAt(at + 1);
            else if (record.Type == "LAYER" && (record.Has(1) || record.Number(62, 0) < 0))
                hiddenLayers.Add(record.Text(2) ?? "");
            else if (section == "ENTITIES" && record.Type is "VERTEX" or "ATTRIB" or "SEQEND" && entity is not null)
            {
                sketch.CheckCount(parts.Count, entity.Line);
                parts.Add(record);
            }
            else if (section == "ENTITIES" && record.Type != "SECTION")
            {
                Finish();
                (entity, parts) = (record, []);
            }
        }
        Finish();
        if (options.Layers.FirstOrDefault(layer => !layers.Contains(layer)) is { } unknown)
            throw sketch.Refuse(0, $"nothing is drawn on a layer \"{unknown}\". {Prose.Suggest(unknown, layers)}");
        if (passedOver.Count > 0)
            sketch.Warn($"passed over: {string.Join(", ", passedOver)}.");
        SetUnit(unit);
        new LooseEnds(sketch).Join();
        return sketch;

        void Finish()
        {
            if (entity is not null && IsRead(entity))
                Draw(entity, parts);
        }
    }

    private bool IsRead(DxfRecord entity)
    {
        layers.Add(entity.Layer);
        if (options.Layers.Count > 0 && !options.Layers.Contains(entity.Layer, StringComparer.OrdinalIgnoreCase))
            return false;
        string? reason = entity.Number(67, 0) != 0 ? "paper space"
            : entity.Number(60, 0) != 0 ? "invisible entities"
            : options.Layers.Count == 0 && hiddenLayers.Contains(entity.Layer) ? $"the hidden layer \"{entity.Layer}\""
            : Annotations.Contains(entity.Type) ? entity.Type : null;
        if (reason is not null)
            passedOver.Add(reason);
        return reason is null;
    }

    private void SetUnit(int code)
    {
        double? own = MmPerUnit.TryGetValue(code, out double known) ? known : null;
        sketch.MmPerUnit = own ?? 1;
        if (options.MmPerUnit is null && own is null && code != 0)
            throw sketch.Refuse(0, $"its $INSUNITS is {code}, which is no unit for a joint. Say what one unit is, with file_unit.");
        if (options.MmPerUnit is null && own is null)
            sketch.Warn("it does not say its unit, and was taken to be in mm. file_unit settles it.");
        if (Math.Abs((options.MmPerUnit / own ?? 1) - 1) > 1e-9)
            sketch.Warn($"it says that its unit is {Prose.Number(own!.Value)} mm, and was read in units of {Prose.Number(options.MmPerUnit!.Value)} mm, as asked.");
    }

    private void Draw(DxfRecord entity, List<DxfRecord> parts)
    {
        // Arcs and plane polylines are drawn in their own axes, of which x is reversed where they face down the z axis.
        bool isInOwnAxes = entity.Type != "LINE" && !(entity.Type == "POLYLINE" && entity.Has(8));
        double mirror = isInOwnAxes && entity.Number(230, 1) < 0 ? -1 : 1;
        double[] heights = entity.Type == "LINE" ? [entity.Number(30, 0), entity.Number(31, 0)] : [.. parts.Where(part => part.Type == "VERTEX").Select(part => part.Number(30, 0)).DefaultIfEmpty()];
        if ((isInOwnAxes && double.Hypot(entity.Number(210, 0), entity.Number(220, 0)) > 1e-7) || heights.Max() - heights.Min() > 1e-6)
            throw sketch.Refuse(entity.Line, $"this {entity.Type} does not lie in the x-y plane. Flatten the drawing.");

        List<(Point At, double Bulge)> vertices = entity.Type switch
        {
            "LINE" => [(entity.Point(10), 0), (entity.Point(11), 0)],
            "CIRCLE" => Arc(entity, 0, 360),
            "ARC" => Arc(entity, entity.Number(50), 360 - ((entity.Number(50) - entity.Number(51)) % 360 + 360) % 360),
            "LWPOLYLINE" => LightVertices(entity),
            "POLYLINE" when !entity.Has(4 | 16 | 64) => [.. parts.Where(part => part.Type == "VERTEX").Select(vertex => (vertex.Point(10), vertex.Number(42, 0)))],
            _ => throw sketch.Refuse(entity.Line, $"the layer \"{entity.Layer}\" holds {(entity.Type == "POLYLINE" ? "a POLYLINE that is a spline or a surface" : $"a {entity.Type}")}, and only lines, arcs, circles and polylines are read. "
                + "Explode it or turn it into a polyline; or, if it is no part of the section, list the layers that are in layers."),
        };
        if (entity.Type.EndsWith("POLYLINE", StringComparison.Ordinal) && entity.Has(1) && vertices.Count > 0)
            vertices.Add(vertices[0]);
        foreach (var (from, to) in vertices.Zip(vertices.Skip(1)))
            Add(entity, from.At with { X = mirror * from.At.X }, to.At with { X = mirror * to.At.X }, mirror * from.Bulge);
    }

    private List<(Point, double)> Arc(DxfRecord entity, double startDegrees, double sweepDegrees)
    {
        int pieces = (int)Math.Ceiling(sweepDegrees / 90 - 1e-9);
        double radius = entity.Number(40) > 0 ? entity.Number(40) : throw sketch.Refuse(entity.Line, $"this {entity.Type} has no positive radius. Remove it.");
        return [.. Enumerable.Range(0, pieces + 1).Select(k => (entity.Point(10) + Point.Polar(radius, startDegrees + sweepDegrees * k / pieces), double.TanPi(sweepDegrees / pieces / 720)))];
    }

    private List<(Point At, double Bulge)> LightVertices(DxfRecord entity)
    {
        List<(Point At, double Bulge)> vertices = [];
        foreach (var (i, (code, _, _)) in entity.Groups.Index())
        {
            if (code == 10)
                vertices.Add((new(entity.NumberAt(i), double.NaN), 0));
            else if (code is 20 or 42 && vertices is [.., var (at, bulge)])
                vertices[^1] = code == 20 ? (at with { Y = entity.NumberAt(i) }, bulge) : (at, entity.NumberAt(i));
        }
        return vertices.TrueForAll(vertex => vertex.At.IsFinite) ? vertices : throw sketch.Refuse(entity.Line, "a vertex of this LWPOLYLINE has no y. Save the file again.");
    }

    // A bulge is the tangent of a quarter of the arc's anticlockwise sweep. A wide arc is halved until its pieces are minor.
    private void Add(DxfRecord entity, Point from, Point to, double bulge)
    {
        var (middle, across) = (0.5 * (from + to), (to - from).Left);
        if (Math.Abs(bulge) > 0.6)
        {
            Add(entity, from, middle - bulge / 2 * across, Math.Tan(Math.Atan(bulge) / 2));
            Add(entity, middle - bulge / 2 * across, to, Math.Tan(Math.Atan(bulge) / 2));
        }
        else
            sketch.Add(new Stroke(sketch.Add(from), sketch.Add(to), entity.Layer, entity.Line) { Centre = Math.Abs(bulge) < 1e-7 ? null : middle + (1 / bulge - bulge) / 4 * across });
    }
}
