using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Geometry;

/// <summary>Checks a section and makes a <see cref="Body"/> of it. The keys of its errors are the section's own, such as <c>loads[2]</c>.</summary>
internal sealed class BodyBuilder
{
    private readonly Section section;
    private readonly Material parent;
    private readonly List<string> warnings = [];
    private readonly List<List<Edge>> loops;
    private readonly List<Anchor> anchors = [];
    private readonly List<Loading> loadings = [];
    private readonly List<MouthPressure> pressures = [];

    private BodyBuilder(Section section, Material parent)
    {
        this.section = section;
        this.parent = parent;
        warnings.AddRange(section.Warnings);
        loops = Outlines.Read(section, warnings);
    }

    private bool HasInertia => loadings.Exists(loading => loading.Inertia is not null);

    /// <param name="section">What a joint drew.</param>
    /// <param name="parent">The material outside its regions; left out, steel.</param>
    /// <param name="isToBeAimed">True if the crack's direction is yet to be found, so that any will do for now.</param>
    /// <exception cref="InputException">The section is not a sound body with a crack in it.</exception>
    public static Body Build(Section section, Material? parent = null, bool isToBeAimed = false)
    {
        RequirePositive(section.ThicknessMm, "thickness");
        RequirePositive(section.ReferenceStressMPa, "reference_stress");
        RequirePositive(section.Crack.ReferenceLengthMm ?? 1, "crack");
        if (!section.Crack.Mouth.IsFinite || !double.IsFinite(section.Crack.DirectionDegrees + section.Crack.LengthAtMouthMm))
            throw new InputException("crack", "has a value that is not a finite number. Check the dimensions that it comes from.");
        try
        {
            return new BodyBuilder(section, parent ?? Material.Steel).Build(isToBeAimed);
        }
        catch (InputException failure) when (section.Reading is { } reading && !failure.Message.EndsWith(reading.Summary, StringComparison.Ordinal))
        {
            // A point that misses its edge is most often a sign of the wrong unit, or of the wrong body.
            throw new InputException(failure.Key, $"{failure.Message} {reading.Summary}");
        }
    }

    /// <summary>As much of a section as can be drawn, whether or not it is sound.</summary>
    public static SectionSketch Sketch(Section section)
    {
        BodyBuilder? builder = null;
        try
        {
            builder = new(section, Material.Steel);
            builder.ReadSupportsAndLoads();
        }
        catch (InputException)
        {
            // Building the body names the fault. What was read before it is still worth showing.
        }
        if (builder is null)
            return new(section, Outlines.Unchecked(section), Anchors: []);
        builder.PutMaterialOnTheLeft();
        return new(section, builder.loops, builder.anchors);
    }

    private static void RequirePositive(double value, string key)
    {
        if (!(value > 0 && double.IsFinite(value)))
            throw new InputException(key, $"must be a positive number, not {Prose.Number(value)}.");
    }

    private Body Build(bool isToBeAimed)
    {
        ReadSupportsAndLoads();
        PutMaterialOnTheLeft();
        var mouth = Pin(section.Crack.Mouth, "crack.from") ?? throw MouthOffBoundary();
        for (int i = 0; i < anchors.Count; i++)
            anchors[i] = Place(anchors[i], mouth);
        var layout = MaterialLayout.Of(section, parent, loops, HasInertia, pin: p => Pin(p, "regions") ?? p, warnings);
        var boundary = new Boundary(loops);
        var material = boundary.MaterialAt(mouth);
        double degrees = isToBeAimed ? (material.From + material.To) / 2 : section.Crack.DirectionDegrees;
        if (!isToBeAimed)
            ThinNotch.Check(boundary, mouth, degrees, warnings);
        RefuseCrackThatLeaves(material, degrees);
        var direction = Point.Polar(1, degrees);
        double exit = boundary.Cast(mouth, direction).Distance;
        if (!double.IsFinite(exit))
            throw new InputException("crack.direction", "the crack leaves the body at once. Point it into the material.");
        bool isRedundant = RigidMotion.Check(section.Analysis, boundary, anchors);
        if (isRedundant)
        {
            warnings.Add("The point supports hold more than rigid motion needs. A point cannot carry such a reaction in an elastic body, "
                + "so its size depends on the mesh. Support a short edge instead.");
        }
        foreach (var pressure in pressures)
            warnings.AddRange(pressure.Warnings(boundary, mouth));
        var body = new Body
        {
            Section = section,
            Boundary = boundary,
            Layout = layout,
            Anchors = anchors,
            Mouth = mouth,
            Direction = direction,
            ExitMm = exit,
            Loadings = [.. loadings.Select((loading, i) => pressures[i].Flooded(loading, boundary, mouth))],
            Apart = [.. section.LoadCases.Where(one => one.Supports is not null).Select(one => Build(Alone(one), parent, isToBeAimed))],
            Plain = section.Plain is null ? null : Build(section.Plain, parent),
            HasRedundantAnchors = isRedundant,
            Warnings = warnings,
        };
        EndlessEdges.Check(body);
        if (body.HasRingLoad())
            RigidMotion.CheckOffAxis(boundary, anchors);
        if (!isToBeAimed)
            layout.RefuseCrackAlongBorder(new(mouth, body.TipAt(exit)));
        if (section.Loads.Count == 0 && section.Heat is null)
            throw new InputException("loads", "there is no load, so K is zero. Add one, such as { edge = \"end\", normal = 1 }.");
        return body;
    }

    private void ReadSupportsAndLoads()
    {
        if (section.EdgeNames.Count > 0)
            new PointedEdges(loops, warnings).Name(section.EdgeNames);
        var conditions = new EdgeConditions(loops, warnings);
        foreach (string name in section.EndlessEdges)
            conditions.AcceptLetterCase(name);
        for (int i = 0; i < section.Supports.Count; i++)
        {
            var (support, key) = (section.Supports[i], $"supports[{i + 1}]");
            if (support.Edge is { } name)
                conditions.Hold(name, support.Fix, key);
            else
                anchors.Add(new(support.Point, support.Fix, default, $"{key}.at"));
        }
        if (section.Heat is { } heat)
            HeatChecks.Check(heat, conditions);
        ReadLoads(conditions, section, "loads");
        for (int i = 0; i < section.LoadCases.Count; i++)
        {
            var (one, key) = (section.LoadCases[i], $"load_cases[{i + 1}]");
            RequirePositive(one.ReferenceStressMPa, $"{key}.reference_stress");
            if (one.Name.Length == 0 || !one.Name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '_') || one.Name == section.LoadName || section.LoadCases.Take(i).Any(other => other.Name == one.Name))
                throw new InputException($"{key}.name", "must be a name of its own, made of lower-case letters, digits and underscores.");
            if (one.Loads.Count == 0)
                throw new InputException($"{key}.loads", "there is no load, so K is zero. Add one, or remove the case.");
            if (one.Supports is null)
                ReadLoads(conditions, Alone(one), $"{key}.loads");
        }
    }

    private Section Alone(LoadCase one) => section with
    {
        Loads = one.Loads,
        LoadName = one.Name,
        ReferenceStressMPa = one.ReferenceStressMPa,
        IsScaledToLigamentBending = one.IsScaledToLigamentBending,
        Supports = one.Supports ?? section.Supports,
        ReferenceForceNewtons = null,
        LoadCases = [],
        Heat = null,
        Plain = null,
        Collapse = null,
    };

    private void ReadLoads(EdgeConditions conditions, Section loaded, string listKey)
    {
        List<FaceTable> faceLoads = [];
        for (int i = 0; i < loaded.Loads.Count; i++)
        {
            string key = $"{listKey}[{i + 1}]";
            switch (loaded.Loads[i])
            {
                case EdgeLoad load:
                    conditions.Apply(load, loadings.Count, key);
                    break;
                case RingLoad load:
                    conditions.Apply(section.Analysis == Analysis.Axisymmetric ? load : throw new InputException(key, $"a {load.Kind.ToString().ToLowerInvariant()} needs a body of revolution, and this section is plane. "
                        + "Make the analysis \"axisymmetric\"; or load the plane with a traction, or with a linear stress such as normal = [1, -1]."), loadings.Count, key);
                    break;
                case BearingLoad when section.Analysis == Analysis.Axisymmetric:
                    throw new InputException(key, "a pin needs a round hole in a plane section, and this is a body of revolution. Use traction.");
                case BearingLoad load:
                    conditions.Apply(load, section.ThicknessMm, loadings.Count, key);
                    break;
                case PointLoad load:
                    anchors.Add(new(load.At, Fix.None, load.ForceNewtons, $"{key}.at", loadings.Count));
                    break;
                case FaceLoad load:
                    faceLoads.Add(CheckedRows(load.Rows, $"{key}.crack_face"));
                    break;
            }
        }
        pressures.Add(new(loaded.Loads, listKey));
        loadings.Add(new(loaded.LoadName, loaded.ReferenceStressMPa, new([.. faceLoads]))
        {
            IsScaledToLigamentBending = loaded.IsScaledToLigamentBending,
            Inertia = Inertia.Of(loaded.Loads, section.Analysis, listKey),
        });
    }

    private static FaceTable CheckedRows(FaceStress[] rows, string key)
    {
        if (rows.Length < 2 || rows[0].DistanceMm != 0)
            throw new InputException(key, "must start at the mouth and have at least two rows, such as [[0, 1], [20, 1]].");
        for (int i = 0; i < rows.Length; i++)
        {
            if (!double.IsFinite(rows[i].DistanceMm + rows[i].PressureMPa + rows[i].ShearMPa))
                throw new InputException($"{key}[{i + 1}]", "has a value that is not a finite number.");
            if (i > 0 && rows[i].DistanceMm < rows[i - 1].DistanceMm)
                throw new InputException($"{key}[{i + 1}]", "is nearer the mouth than the row before. Put the rows in order of distance; repeat a distance for a step.");
        }
        return new(rows, key);
    }

    private void PutMaterialOnTheLeft()
    {
        double onAxis = new Boundary(loops).RoundOffMm;
        for (int i = 0; i < loops.Count; i++)
        {
            if (Outlines.Area(loops[i]) > 0 != (i == 0))
            {
                loops[i] = loops[i].ConvertAll(edge => edge.Reversed());
                loops[i].Reverse();
            }
            if (section.Analysis == Analysis.Axisymmetric)
                loops[i] = loops[i].ConvertAll(edge => edge.Curve.Box.Right <= onAxis ? edge with { Fix = edge.Fix | Fix.X, IsAxis = true } : edge);
        }
    }

    // Makes a vertex of a point that lies on a boundary to within the rounding of typed coordinates; otherwise null.
    private Point? Pin(Point p, string key)
    {
        var boundary = new Boundary(loops);
        var (distance, index) = boundary.Nearest(p);
        var edge = boundary.Edges[index];
        double drawnMm = edge.FittedCurve == 0 ? edge.Curve.Length : boundary.Edges.Where(edge.IsOneCurveWith).Sum(part => part.Curve.Length);
        double reach = Math.Min(1e-4 * boundary.Box.Diagonal, 1e-3 * drawnMm) + boundary.RoundOffMm;
        if (distance > reach)
            return null;
        double t = edge.Curve.Nearest(p);
        // A point that is exactly on the edge is meant, however near a vertex; one that is off it is no more exact along it.
        if (Math.Min(t, 1 - t) * edge.Curve.Length <= Math.Max(10 * distance, 1e-6 * edge.Curve.Length) && Math.Min(t, 1 - t) < 1e-3)
            t = Math.Round(t);
        else
        {
            var loop = loops.First(candidate => candidate.Contains(edge));
            int at = loop.IndexOf(edge);
            loop[at] = edge.Part(t, 1);
            loop.Insert(at, edge.Part(0, t));
        }
        var pinned = edge.Curve.At(t);
        if (pinned.DistanceTo(p) > 0.1 * reach)
            warnings.Add($"{key} was moved by {Prose.Number(pinned.DistanceTo(p), 2)} mm onto the boundary, to {pinned} mm.");
        return pinned;
    }

    private Anchor Place(Anchor anchor, Point mouth)
    {
        if (!anchor.At.IsFinite || !anchor.ForceNewtons.IsFinite)
            throw new InputException(anchor.Key, "has a value that is not a finite number. Check the dimensions that it comes from.");
        var at = Pin(anchor.At, anchor.Key) ?? (Boundary.Encloses(loops.SelectMany(loop => loop), anchor.At)
            ? anchor.At
            : throw OffBoundary(anchor.At, anchor.Key, "lies outside the body. Put it on a boundary or in the material"));
        if (at == mouth)
            throw new InputException(anchor.Key, "is the crack's mouth, which belongs to both faces. Move it to one side.");
        return anchor with { At = at };
    }

    private InputException MouthOffBoundary()
    {
        ThinNotch.RefuseMouthWithin(new Boundary(loops), section.Crack);
        return OffBoundary(section.Crack.Mouth, "crack.from", "is not on a boundary. A crack starts on the outline or on a hole");
    }

    private InputException OffBoundary(Point p, string key, string problem)
    {
        var boundary = new Boundary(loops);
        var curve = boundary.Edges[boundary.Nearest(p).Edge].Curve;
        return new(key, $"{problem}; the nearest point of a boundary is {curve.At(curve.Nearest(p))} mm.");
    }

    private static void RefuseCrackThatLeaves((double From, double To) material, double directionDegrees)
    {
        double within = ((directionDegrees - material.From) % 360 + 360) % 360;
        if (within < 1e-4 || within > material.To - material.From - 1e-4)
        {
            throw new InputException("crack.direction", "the crack leaves the body, or runs along its surface. At its mouth the material lies between "
                + $"{Prose.Number(Math.Round(material.From, 3))} and {Prose.Number(material.To)} degrees, anticlockwise from +x; choose a direction between them.");
        }
    }
}
