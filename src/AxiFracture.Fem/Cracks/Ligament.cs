using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;

namespace AxiFracture.Fem.Cracks;

/// <summary>The stress of one load case along the whole crack line of the uncracked body, on the reference meridian, and its linear part.</summary>
/// <param name="Stress">With any load on the faces added.</param>
/// <param name="MembraneMPa">Its mean over the ligament's area.</param>
/// <param name="BendingMPa">What its best straight line adds to that at the mouth.</param>
internal sealed record Ligament(CrackLineStress Stress, Modes MembraneMPa, Modes BendingMPa)
{
    // Shares of the ligament: the nearest sample to either end, where the stress may have no bound, and the widest step between samples.
    private const double Nearest = 1e-6, WidestStep = 0.005;

    /// <summary>How far the membrane and bending stress may be out, in MPa.</summary>
    public double ErrorMPa { get; init; }

    /// <summary>The same on the opposite meridian, where that differs.</summary>
    public Ligament? Opposite { get; init; }

    /// <summary>The distance from the mouth to the centroid of the ligament's area.</summary>
    public double CentreMm { get; init; }

    /// <summary>The normal stress's straight line as a flat wall's membrane and bending stress, which are about its middle.</summary>
    public WallStress InWall(double lengthMm)
    {
        double bending = BendingMPa.I * lengthMm / (2 * CentreMm);
        return new(MembraneMPa.I + BendingMPa.I - bending, bending);
    }

    /// <summary>One for each load case.</summary>
    /// <exception cref="InputException">A load on the faces stops short of the ligament's end.</exception>
    public static Ligament[] Of(CrackProblem problem, double density = 3)
    {
        var found = new Ligament[2][];
        problem.Context.RunAll("solving the uncracked body", 2, i => found[i] = Solve(problem, i == 0 ? density : density / 1.5));
        return [.. found[0].Zip(found[1], (fine, coarse) => fine with
        {
            ErrorMPa = (fine.MembraneMPa - coarse.MembraneMPa).Size + (fine.BendingMPa - coarse.BendingMPa).Size + 1e-4 * (fine.MembraneMPa.Size + fine.BendingMPa.Size),
        })];
    }

    /// <summary>The membrane and bending parts of any stress on a line, whose width may change along it.</summary>
    public static Ligament Linearised(CrackLineStress stress, double lengthMm, Func<double, double> widthAt)
    {
        double[] s = [.. Graded(lengthMm, 0.05, WidestStep).Concat(stress.KnotsMm.Where(knot => knot < lengthMm)).Append(0).Append(lengthMm).Distinct().Order()];
        var points = s.Zip(s.Skip(1)).SelectMany(piece => Line3.Quadrature.Select(point => (At: double.Lerp(piece.First, piece.Second, point.T), Span: point.Weight * (piece.Second - piece.First))))
            .Select(point => (point.At, Area: point.Span * widthAt(point.At))).ToList();
        double area = points.Sum(point => point.Area), centre = points.Sum(point => point.Area * point.At) / area, inertia = points.Sum(point => point.Area * Math.Pow(centre - point.At, 2));
        Modes force = default, moment = default;
        foreach (var (at, piece) in points)
            (force, moment) = (force + piece * stress.At(at), moment + piece * (centre - at) * stress.At(at));
        return new(stress, 1 / area * force, centre / inertia * moment) { CentreMm = centre };
    }

    private static Ligament[] Solve(CrackProblem problem, double density)
    {
        var body = problem.Body;
        var mesh = problem.Mesher.BuildUncracked([.. Graded(body.ExitMm, 0.8 / density, 0.12 / density).Select(body.TipAt)], density);
        var locator = new ElementLocator(mesh);
        var samples = Graded(body.ExitMm, 0.05, WidestStep).Select(s => (Distance: s, Place: locator.Find(body.TipAt(s)))).Where(sample => sample.Place is not null).ToList();
        var values = Array.ConvertAll(body.Loadings, _ => new Front[samples.Count]);
        foreach (var formulation in problem.Parts())
        {
            var part = problem with { Formulation = formulation };
            using var factored = part.Factor(mesh, withJumps: false);
            for (int loadCase = 0; loadCase < values.Length; loadCase++)
            {
                var (unknowns, faces) = (factored.Solve(part.Forces(mesh, loadCase)), body.Loadings[loadCase].Faces.UpTo(body.ExitMm));
                foreach (var (i, (distance, place)) in samples.Index())
                {
                    var traction = formulation.Respond(body.TipAt(distance), locator.Jet(place!, unknowns, formulation.UnknownsPerNode)).Along(body.Direction.Left) + formulation.InPlane(faces.Traction(distance, body.Direction));
                    var stress = formulation.TipModes.Aggregate(default(Modes), (sum, mode) => sum + Modes.Only(mode.Mode, mode.StressOverFlux * traction.Dot(mode.Jump(body.Direction))));
                    values[loadCase][i] += formulation is FirstHarmonic ? new(default, stress) : new(stress, default);
                }
            }
        }
        return Array.ConvertAll(values, own => OnSide(own, 1) with { Opposite = body.HasRingLoad() ? OnSide(own, -1) : null });

        // Mode III swings a quarter turn away, and is taken as if it were here.
        Ligament OnSide(Front[] own, int sense) => Linearised(
            CrackLineStress.Through([0, .. samples.Select(sample => sample.Distance), body.ExitMm], [.. own.Prepend(own[0]).Append(own[^1]).Select(front => front.Mean + sense * front.Swing)]),
            body.ExitMm,
            s => problem.Formulation.Width(body.TipAt(s)));
    }

    // Distances whose steps are a share of the way to the nearer end, up to a share of the whole.
    private static List<double> Graded(double lengthMm, double grade, double widest)
    {
        List<double> half = [];
        for (double share = Nearest; share < 0.5 - widest / 4; share += Math.Min(grade * share, widest))
            half.Add(share * lengthMm);
        return [.. half, .. half.Select(s => lengthMm - s).Reverse()];
    }
}
