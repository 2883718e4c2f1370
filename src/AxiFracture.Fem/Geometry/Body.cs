using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Geometry;

/// <summary>A section that has been checked and made ready to mesh. Distances s along the crack run from its mouth.</summary>
internal sealed record Body
{
    // A body force b gives a stress of about b times this share of the body's size, as in a spinning disc.
    private const double LeverOfBodyForce = 0.1;

    /// <summary>What the joint drew.</summary>
    public required Section Section { get; init; }

    /// <summary>It has a vertex at each anchor on it, and at the mouth unless that is a shell's other tip.</summary>
    public required Boundary Boundary { get; init; }

    public MaterialLayout Layout { get; init; } = MaterialLayout.Uniform(Material.Steel);

    public required IReadOnlyList<Anchor> Anchors { get; init; }

    public required Point Mouth { get; init; }

    /// <summary>The unit vector from mouth to tip.</summary>
    public required Point Direction { get; init; }

    /// <summary>Where this is one <see cref="Between"/> two distances, the first of those.</summary>
    public double StartMm { get; private init; }

    /// <summary>The s at which the crack's line meets the next boundary.</summary>
    public required double ExitMm { get; init; }

    /// <summary>The section's own loads, and then each further case that shares its supports.</summary>
    public required Loading[] Loadings { get; init; }

    /// <summary>The body of each case that has supports of its own.</summary>
    public IReadOnlyList<Body> Apart { get; init; } = [];

    /// <summary>The same crack without the weld, for Mk.</summary>
    public Body? Plain { get; init; }

    /// <summary>The shell of which this is a patch, if it is one.</summary>
    public CrackedShell? Shell { get; init; }

    /// <summary>The reach of a layer round the tip that the mesh must resolve, beyond which the tip fields do not hold.</summary>
    public double LayerMm { get; init; } = double.PositiveInfinity;

    /// <summary>Null if the section has none.</summary>
    public RegionMap? Regions => Layout.Map;

    /// <summary>The s at which the crack's line crosses each border that a mesh must follow, rising.</summary>
    public double[] CrossingsMm => Layout.Borders.Length == 0 ? [] : Layout.CrossingsOf(new(Mouth, TipAt(ExitMm)));

    public FaceProfile Faces => Loadings[0].Faces;

    public double ReferenceStressMPa => Loadings[0].ReferenceStressMPa;

    /// <summary>True if point supports do more than stop rigid motion, so that their reactions depend on the mesh.</summary>
    public required bool HasRedundantAnchors { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The L of a/L.</summary>
    public double ReferenceLengthMm => Section.Crack.ReferenceLengthMm ?? LengthAt(ExitMm);

    public double? StressMPaPerNewton => ReferenceStressMPa / Section.ReferenceForceNewtons;

    /// <summary>Of the section as drawn, so a half model has half.</summary>
    /// <remarks>By the divergence theorem: ∮ π x² dy for a body of revolution, and thickness × ∮ x dy for a plane one.</remarks>
    public double VolumeMm3 => Boundary.Edges.SelectMany(edge => edge.Curve.Steps())
        .Sum(piece => piece.Step.Y * piece.At.X * (Section.Analysis == Analysis.Axisymmetric ? Math.PI * piece.At.X : Section.ThicknessMm));

    /// <summary>The lesser of the angles between the crack and the boundary on either side of its mouth; square within the body.</summary>
    public double SharperWedgeDegrees
    {
        get
        {
            if (StartMm > 0)
                return 90;
            var (from, to) = Boundary.MaterialAt(Mouth);
            double onRight = double.RadiansToDegrees(Boundary.Wedge(Point.Polar(1, from), Direction));
            return Math.Min(onRight, to - from - onRight);
        }
    }

    /// <summary>True if the real part runs on beyond an edge.</summary>
    public bool IsEndless(Edge edge) => Section.EndlessEdges.Any(edge.IsNamed);

    /// <summary>True if any case has such a load; with no kind, any of the three.</summary>
    public bool HasRingLoad(RingLoadKind? kind = null)
    {
        foreach (var edge in Boundary.Edges)
        {
            if (Array.Exists(edge.Loads, load => load is RingEdgeStress ring && load.Case < Loadings.Length && (kind is null || ring.Kind == kind)))
                return true;
        }
        return false;
    }

    /// <summary>The same for loads in the section's plane.</summary>
    public bool HasPlaneLoad() => Loadings.Any(loading => !loading.Faces.IsEmpty || loading.Inertia is not null) || Anchors.Any(anchor => anchor.ForceNewtons != default && anchor.Case < Loadings.Length)
        || Boundary.Edges.Any(edge => edge.Loads.Any(load => load is InPlaneEdgeStress && load.Case < Loadings.Length));

    public LoadScale LoadScale(int loadCase)
    {
        if (Loadings[loadCase].Scale is { } given)
            return given;
        var (peak, spread, size) = (Loadings[loadCase].Faces.PeakMPa, 0.0, Boundary.Box.Diagonal);
        foreach (var edge in Boundary.Edges)
        {
            foreach (var load in edge.Loads)
                (peak, spread) = load.Case == loadCase ? (Math.Max(peak, load.PeakMPa), spread + load.PeakMPa * edge.Curve.Length / size) : (peak, spread);
        }
        foreach (var anchor in Anchors)
            spread += anchor.Case == loadCase ? anchor.ForceNewtons.Length / size / (Section.Analysis == Analysis.Axisymmetric ? Math.Tau * Boundary.Box.Right : Section.ThicknessMm) : 0;
        if (Loadings[loadCase].Inertia is { } inertia)
            spread += Boundary.Edges.Max(edge => inertia.ForceAt(edge.Curve.From, Layout.Present[0]).Length) * LeverOfBodyForce * size;
        return new(Math.Max(peak, spread), spread);
    }

    /// <summary>The joint's crack length a for a tip at s.</summary>
    public double LengthAt(double s) => Section.Crack.LengthOverDistance * s + Section.Crack.LengthAtMouthMm;

    public double DistanceFromMouth(double lengthMm) => (lengthMm - Section.Crack.LengthAtMouthMm) / Section.Crack.LengthOverDistance;

    /// <summary>1 / (σ √(πa)), for K in MPa√mm.</summary>
    public double YOverK(double lengthMm, int loadCase = 0) => 1 / (Loadings[loadCase].ReferenceStressMPa * Math.Sqrt(Math.PI * lengthMm));

    public Point TipAt(double s) => Mouth + s * Direction;

    /// <summary>The same body with its crack pointing another way, which must be into the material.</summary>
    public Body Aimed(double directionDegrees)
    {
        var direction = Point.Polar(1, directionDegrees);
        return this with
        {
            Section = Section with { Crack = Section.Crack with { DirectionDegrees = directionDegrees } },
            Direction = direction,
            ExitMm = Boundary.Cast(Mouth, direction).Distance,
            Apart = [.. Apart.Select(other => other.Aimed(directionDegrees))],
        };
    }

    /// <summary>The body made ready for cracks up to a distance from the mouth.</summary>
    /// <exception cref="InputException">A face load stops short of that, or the crack would run through a point load or support.</exception>
    public Body UpTo(double longestMm)
    {
        var crack = new Curve(Mouth, TipAt(longestMm));
        if (Anchors.FirstOrDefault(anchor => crack.DistanceTo(anchor.At) <= 1e-7 * longestMm) is { } inTheWay)
            throw new InputException(inTheWay.Key, "lies on the crack, where it would belong to both faces. Move it to one side, or ask for shorter cracks.");
        return WithFacesUpTo(longestMm);
    }

    /// <exception cref="InputException">A face load stops short of the distance.</exception>
    public Body WithFacesUpTo(double longestMm) => this with { Loadings = Array.ConvertAll(Loadings, loading => loading with { Faces = loading.Faces.UpTo(longestMm) }) };

    /// <summary>The body with only the section's own loads.</summary>
    public Body WithoutCases() => this with { Loadings = Loadings[..1], Apart = [] };

    /// <summary>The same body with a part of its crack line as the whole. Its mouth may then lie within the material.</summary>
    public Body Between(double fromMm, double toMm) => this with
    {
        Mouth = fromMm == 0 ? Mouth : TipAt(fromMm),
        StartMm = fromMm,
        ExitMm = toMm - fromMm,
        Loadings = Array.ConvertAll(Loadings, loading => loading with { Faces = loading.Faces.From(fromMm) }),
    };

    /// <summary>The body with its supports alone, and one load case that is empty.</summary>
    public Body Unloaded() => this with
    {
        Boundary = Boundary.With(edge => [edge with { Loads = [] }]),
        Anchors = [.. Anchors.Where(anchor => anchor.Fix != Fix.None)],
        Loadings = [new(Name: null, ReferenceStressMPa: 1, FaceProfile.None)],
        Apart = [],
        Plain = null,
    };

    /// <summary>The radius round a point that holds no boundary, border, mouth or anchor.</summary>
    public double ClearanceMm(Point p) => Math.Min(Boundary.Nearest(p).Distance, ClearanceWithinMm(p));

    /// <summary>The distance over which K can change much, for a tip at s.</summary>
    public double LocalScaleMm(double s) => LocalScaleMm(TipAt(s), s);

    public double LocalScaleMm(Point tip, double s) => Math.Min(Boundary.Nearest(tip).Distance, ScaleWithinMm(tip, s));

    /// <summary>The same, from everything but the boundary.</summary>
    public double ScaleWithinMm(Point tip, double s)
    {
        double scale = Math.Min(ClearanceWithinMm(tip), LayerMm);
        foreach (var loading in Loadings)
            scale = Math.Min(scale, loading.Faces.SmoothLengthMm(s));
        return scale;
    }

    private double ClearanceWithinMm(Point p)
    {
        double clearance = Math.Min(Mouth.DistanceTo(p), Layout.DistanceToBorder(p));
        foreach (var anchor in Anchors)
            clearance = Math.Min(clearance, anchor.At.DistanceTo(p));
        return clearance;
    }
}
