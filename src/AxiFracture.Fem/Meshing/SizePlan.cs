using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// What a body's shape asks of any mesh: elements that are small against each wall, arc and corner. Every size
/// shrinks with the density, so that two meshes differ everywhere and their difference shows the whole error.
/// </summary>
internal sealed class SizePlan
{
    // At density 1. They were balanced for the least error in K per unknown; none of them biases the converged answer.
    private const double GradeFromCrack = 0.44, Grade = 0.55;
    private const double SizeOverWall = 0.8, SizeOverRadius = 0.5;
    private const double CornerEnergyError = 0.012;

    // A wall beside the crack is thin below this share of its distance from the mouth.
    private const double ThinBeside = 0.3;

    private readonly Body body;
    private readonly MeshLimit limit;
    private readonly List<SizeSource> walls = [];
    private readonly List<Corner> corners;

    public SizePlan(Body body, MeshLimit limit)
    {
        this.body = body;
        this.limit = limit;
        for (int i = 0; i < body.Boundary.Edges.Length; i++)
            SampleWall(i);
        if (body.Shell is { } shell)
            FollowAxis(shell.ReferenceLengthMm);
        corners = Corners.OfBody(body);
        if (body.Layout.Borders.Length == 0)
            return;
        BorderSizes.Sample(body, Grade, walls, limit);
        corners.AddRange(BorderSizes.Junctions(body));
    }

    /// <summary>The size field for one mesh.</summary>
    /// <param name="density">Sizes are in proportion to its inverse.</param>
    /// <param name="slit">The open crack from the mouth to the patch.</param>
    /// <param name="rim">The closed rim of the patch, whose sides set the size beside it.</param>
    /// <param name="further">Any other sizes that are wanted.</param>
    public SizeField Field(double density, IReadOnlyList<Curve> slit, IReadOnlyList<Point> rim, List<SizeSource>? further = null)
    {
        List<SizeSource> sources = further is null ? [] : [.. further];
        foreach (var wall in walls)
            sources.Add(new SizeSource(wall.At, wall.SizeMm / density, wall.Grade / density));
        foreach (var corner in Corners.OfSlit(body, slit))
            GradeInto(corner, density, sources);
        foreach (var piece in slit)
            SampleBeside(piece, density, sources);
        GradeIntoOwnCorners(slit, rim, density, sources);
        GradeFromKinks(density, sources);
        GradeFromRim(rim, density, sources);
        if (body.Shell is not { } shell || slit.Count == 0)
            return new SizeField(sources);
        return new SizeField(sources, new FarField(Box.Of(rim).With(Box.Of(body.Mouth)), shell.ReferenceLengthMm));
    }

    private static double DistanceTo(Curve[] curves, Point p)
    {
        double least = double.PositiveInfinity;
        foreach (var curve in curves)
            least = Math.Min(least, curve.DistanceTo(p));
        return least;
    }

    private static void GradeInto(Corner corner, double density, List<SizeSource> sources)
    {
        double energyError = CornerEnergyError / Math.Pow(density, 4);
        if (corner.IsSlight(energyError))
            return;
        double leastSize = corner.ScaleMm * Math.Min(SizeOverWall / density, corner.Singularity.SizeShare(energyError));
        corner.AddRings(sources, Grade / density, leastSize);
    }

    private static void GradeFromRim(IReadOnlyList<Point> rim, double density, List<SizeSource> sources)
    {
        const double SizeOverSide = 1.15;
        for (int i = 0; i < rim.Count; i++)
        {
            double side = rim[i].DistanceTo(rim[(i + 1) % rim.Count]);
            sources.Add(new SizeSource(rim[i], SizeOverSide * side, GradeFromCrack / density));
        }
    }

    // A corner's error spreads over its own scale, or as far as the crack if that is nearer.
    private void GradeIntoOwnCorners(
        IReadOnlyList<Curve> slit, IReadOnlyList<Point> rim, double density, List<SizeSource> sources)
    {
        const double MostShrinking = 100;
        bool isCracked = slit.Count > 0;
        Curve[] crack = isCracked ? [.. slit, new Curve(rim[0], rim[rim.Count / 2])] : [];
        foreach (var corner in corners)
        {
            // The slit's two wedges take the place of this one.
            if (isCracked && corner.At == body.Mouth)
                continue;
            bool isSmooth = corner.Singularity.Strength == 0;
            double toCrack = isSmooth ? double.PositiveInfinity : DistanceTo(crack, corner.At);
            double scale = Math.Clamp(toCrack, corner.ScaleMm / MostShrinking, corner.ScaleMm);
            GradeInto(corner with { ScaleMm = scale }, density, sources);
        }
    }

    private void GradeFromKinks(double density, List<SizeSource> sources)
    {
        const double LeastSizeOverDistance = 0.02;
        foreach (var kink in body.Loadings.SelectMany(loading => loading.Faces.Kinks))
        {
            double size = Math.Max(kink.ReachMm, LeastSizeOverDistance * kink.At);
            sources.Add(new SizeSource(body.TipAt(kink.At), size / density, Grade / density));
        }
    }

    // A shell carries a disturbance far along its axis, in a strip about √(xL) wide.
    // Its share of the energy fades, so sizes may grow faster than that.
    private void FollowAxis(double waveMm)
    {
        const double FirstSizeOverWave = 0.45, GrowthExponent = 0.8;
        double x = waveMm;
        while (x < body.ExitMm)
        {
            double size = FirstSizeOverWave * waveMm * Math.Pow(x / waveMm, GrowthExponent);
            walls.Add(new SizeSource(new Point(x, 0), size, Grade));
            walls.Add(new SizeSource(new Point(-x, 0), size, Grade));
            x += size;
        }
    }

    private void SampleWall(int edge)
    {
        const double JustPastStart = 1e-6;
        var boundary = body.Boundary;
        var curve = boundary.Edges[edge].Curve;
        Func<int, bool> isItself = other => other == edge;
        Func<int, bool> isNeighbour = other =>
            other == edge || other == boundary.Next(edge) || other == boundary.Previous(edge);

        double t = JustPastStart;
        while (t < 1)
        {
            var p = curve.At(t);
            var inward = curve.TangentAt(t).Left;
            double toFarSide = boundary.Cast(p, inward, isIgnored: isNeighbour).Distance;
            double toAnySide = boundary.Cast(p, inward, isIgnored: isItself).Distance;
            double wall = WallThickness(curve, p, toFarSide, toAnySide);
            double size = Math.Min(SizeOverWall * wall, SizeOverRadius * curve.Radius);

            // The chords of a hollow arc must not reach across a narrow gap.
            if (curve.SweepRadians < 0)
            {
                double gap = boundary.Cast(p, -1 * inward, isIgnored: isNeighbour).Distance;
                size = Math.Min(size, Math.Sqrt(curve.Radius * gap));
            }

            walls.Add(new SizeSource(p, size, Grade));
            if (walls.Count > limit.Vertices)
                throw limit.Exceeded(p);
            t += size / curve.Length;
        }
    }

    private double WallThickness(Curve curve, Point p, double toFarSide, double toAnySide)
    {
        const double ThinnestInCorner = 0.04, MostThinningByBore = 8;
        var boundary = body.Boundary;
        double wall = Math.Min(toFarSide, 0.5 * boundary.Box.Diagonal);

        // Toward a sharp corner its own two edges come as near as one likes, so such a wall counts only down to a limit.
        double thinnest = ThinnestInCorner * Math.Min(wall, curve.Length);
        wall = Math.Min(wall, Math.Max(toAnySide, thinnest));

        // Hoop stress changes over the radius of a bore.
        if (body.Section.Analysis == Analysis.Axisymmetric && curve.Box.Right > boundary.RoundOffMm)
            wall = Math.Min(wall, Math.Max(p.X, wall / MostThinningByBore));
        return wall;
    }

    // The crack leaves a thin wall wherever it has passed close to a boundary.
    // The wedges at its mouth are corners instead.
    private void SampleBeside(Curve piece, double density, List<SizeSource> sources)
    {
        const double FirstSample = 0.02, LeastStepOverDistance = 1e-4;
        double t = FirstSample;
        while (t < 1)
        {
            var p = piece.At(t);
            double wall = body.Boundary.Nearest(p).Distance;
            double fromMouth = p.DistanceTo(body.Mouth);
            if (wall < ThinBeside * fromMouth)
                sources.Add(new SizeSource(p, SizeOverWall * wall / density, Grade / density));
            if (sources.Count > limit.Vertices)
                throw limit.Exceeded(p);
            double step = Math.Max(SizeOverWall * Math.Min(wall, fromMouth), LeastStepOverDistance * fromMouth);
            t += step / piece.Length;
        }
    }
}
