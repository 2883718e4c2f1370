using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Surface;
using AxiFracture.Fem.Thermal;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources.Drawn;
using AxiFracture.Sources.Elliptical;

namespace AxiFracture.Sources.Buried;

/// <summary>
/// A drawn joint's crack line, ready for buried cracks of one kind. A line that starts on the axis has no girth there, so it is
/// solved from its other end, and the fronts are turned back.
/// </summary>
internal sealed class BuriedLine
{
    // A table refines only the points that drive a life to the tolerance, and the rest of the front to this factor on it.
    private const double SlackAlongFront = 2;

    // The same for cracks that are nearer a boundary than a life allows, and mostly serve as neighbours.
    private const double SlackBeyondRange = 4;

    private readonly DrawnJoint drawn;
    private readonly Workspace work;
    private readonly bool isTurned;

    public BuriedLine(DrawnJoint drawn, bool isEllipse, Workspace work)
    {
        this.drawn = drawn;
        this.work = work;
        var body = drawn.Body;
        isTurned = drawn.IsRevolved && body.Mouth.X <= body.Boundary.RoundOffMm;
        Room = new((isTurned ? drawn.Reversed : drawn).Body);
        if (isTurned && Room.End != FarEnd.Axis)
            throw new InputException(JointTable.TypeKey, "has a point load or support on a crack line that starts on the axis. Move it to one side.");
        Grid = new(LengthMm, isEllipse ? new(Room.GirthMm) : null);
        var rightAcross = body.Apart.Prepend(body).Any(VariesRoundRing) ? BuriedPoints.OfRing : BuriedPoints.OfTwoTips;
        Points = isEllipse ? BuriedPoints.OfEllipse : rightAcross;
    }

    /// <summary>From the end that it is solved from.</summary>
    public SurfaceRoom Room { get; }

    public double LengthMm => Room.LineMm;

    public BuriedGrid Grid { get; }

    public BuriedPoints Points { get; }

    /// <summary>The first so many points are those that can differ.</summary>
    public int PointCount => Points == BuriedPoints.OfEllipse && Solved.IsSymmetric ? Points.IndexOf(BuriedPoints.Farthest) + 1 : Points.Count;

    /// <summary>The joint as it is solved.</summary>
    public SurfaceJoint Solved => (isTurned ? drawn.Reversed : drawn).ForSurfaceCracks(work);

    /// <summary>True if the line is solved from its far end.</summary>
    public bool IsTurned => isTurned;

    public double Tolerance => drawn.Joint.Options.Tolerance;

    public FarEnd EndAt(Side side) => side == Side.Near == isTurned ? Room.End : FarEnd.Wall;

    /// <summary>The radius at a distance from the mouth, over that at which an ellipse's length is measured; 1 in a prism.</summary>
    public double StretchAt(double distanceMm) => drawn.IsRevolved ? Math.Tau * drawn.Body.TipAt(distanceMm).X / Room.GirthMm : 1;

    /// <summary>The case's loads, on cracks that end up to a distance from the mouth.</summary>
    public CaseLoads Loads(CrackStresses stresses, double farthestMm, bool withCases, ThermalStress? heat)
    {
        var body = drawn.Body;
        foreach (var loaded in withCases ? body.Apart.Prepend(body) : [body.WithoutCases()])
            drawn.Joint.Solving(() => loaded.WithFacesUpTo(farthestMm));
        return new(Solved, isTurned ? stresses.Reversed(body, drawn.StartsAtBore) : stresses, withCases, OnFaces, heat);

        JointLoad OnFaces(StressTable table)
        {
            var stress = table.UnscaledUpTo(body.ReferenceLengthMm, isTurned ? 0 : body.LengthAt(0), body.LengthAt(farthestMm), drawn.StartsAtBore);
            return Solved.OnFaces(table.UnscaledText, SurfaceLoad.OnLine(stress));
        }
    }

    /// <summary>A distance from the mouth, as the joint that is solved has it.</summary>
    public double AsSolved(double distanceMm) => isTurned ? LengthMm - distanceMm : distanceMm;

    public CrackSize AsSolved(CrackSize crack) => crack with { CentreMm = AsSolved(crack.CentreMm) };

    /// <summary>The moments of the heat that a request sees; null if there is none.</summary>
    public HeatCourse? CourseFor(KRequest request) => Solved.Drawn.Heat?.CourseFor(request) is { } course
        ? course with { CelsiusAt = (moment, distanceMm) => course.CelsiusAt(moment, AsSolved(distanceMm)) }
        : null;

    /// <summary>The front of each load, refined to the tolerance.</summary>
    public CrackFront[] Solve(CrackSize crack, IReadOnlyList<JointLoad> loads, RunContext context)
    {
        var placed = AsSolved(crack);
        var layer = Solved.LayerOf(placed);
        var fronts = Solve(layer?.Local(placed) ?? placed, layer, loads, front => BuriedPoints.WorstShare(front.Y, front.Error) <= Tolerance, context);
        return Solved.Stated(placed, fronts);
    }

    /// <summary>The fronts of some loads at every size and place.</summary>
    public IFronts TableOf(IReadOnlyList<JointLoad> loads) => Solved.Kept($"buried {Points.Count} {isTurned}", loads, () => Solved.Layered(AsSolved, layer =>
    {
        var room = Solved.Own.Solver.In(layer).Room;
        var grid = Grid with { LineMm = room.LineMm, Length = Grid.Length is null ? null : new(room.GirthMm) };
        return (Solved.TableIn(layer, grid, loads, SolveNode), crack => layer is null ? crack : Turned(layer.Local(AsSolved(crack))));

        CrackFront[] SolveNode(CrackSize crack, RunContext context) =>
            Solve(Turned(crack), layer, loads, front => IsFitForTable(crack, room.LineMm, front, Solved.ToleranceIn(layer)), context);

        // A table runs the same way as the case's own line.
        CrackSize Turned(CrackSize crack) => isTurned ? crack with { CentreMm = room.LineMm - crack.CentreMm } : crack;
    }));

    private static bool VariesRoundRing(Body body) => body.HasRingLoad(RingLoadKind.Moment) || body.HasRingLoad(RingLoadKind.Shear);

    // The crack is as its solver has it.
    private CrackFront[] Solve(CrackSize crack, Layer? layer, IReadOnlyList<JointLoad> loads, Func<CrackFront, bool> isAccurate, RunContext context)
    {
        var fronts = Solved.Solve(loads, layer, (solver, own) => solver.Buried.Solve(crack, own, Points, isAccurate, context));
        return isTurned ? Array.ConvertAll(fronts, TurnedBack) : fronts;
    }

    private bool IsFitForTable(CrackSize crack, double lineMm, CrackFront front, double usualTolerance)
    {
        double ligamentMm = Math.Min(crack.NearestMm, lineMm - crack.FarthestMm);
        double tolerance = usualTolerance * (ligamentMm >= BuriedTable.UsualLigamentRatio / 2 * crack.DepthMm ? 1 : SlackBeyondRange);
        double[] scales = CrackFront.Scales(front.Y);
        return Enumerable.Range(0, Points.Count).All(point => front.Error[point] <= SlackAt(point) * tolerance * scales[point]);

        double SlackAt(int point) => Math.Abs(Points.Degrees[point]) == BuriedPoints.Farthest ? 1 : SlackAlongFront;
    }

    // The nearest and the farthest point change places, and the crack's normal turns over.
    private CrackFront TurnedBack(CrackFront front)
    {
        int[] opposite = [.. Enumerable.Range(0, Points.Count).Select(Points.Opposite)];
        return front with
        {
            Y = Array.ConvertAll(opposite, point => front.Y[point] with { II = -front.Y[point].II }),
            Error = Array.ConvertAll(opposite, point => front.Error[point]),
        };
    }
}
