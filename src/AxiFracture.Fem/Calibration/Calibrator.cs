using System.Diagnostics;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Calibration;

/// <summary>From a body to its K-curve, with an error estimate within the tolerance on every point.</summary>
internal static class Calibrator
{
    // Along a crack of more than this many of a shell's shear layers, a band would cost more than a mesh for each length.
    private const double MostLayers = 6;

    /// <summary>Calibrates at the joint's crack lengths a, each of which must put the tip between the mouth and the next boundary.</summary>
    /// <exception cref="ComputationException">The tolerance could not be met.</exception>
    public static KCalibration Calibrate(Body body, Material material, double[] lengthsMm, CalibrationOptions options)
    {
        body = Prepared(options.Extras.HasFlag(Extras.LoadCases) ? body : body.WithoutCases(), material, options);
        var distances = Array.ConvertAll(lengthsMm, body.DistanceFromMouth);
        Debug.Assert(distances.Min() > 0 && distances.Max() < body.ExitMm);
        body = body.UpTo(distances.Max());
        var problem = options.ProblemOf(body, material);
        var calibration = !body.HasRingLoad() ? new(body, Solve(problem, distances, options), lengthsMm) : RingCalibration.Of(
            problem.Parts(needsPlane: options.Extras.HasFlag(Extras.WeightFunction)),
            options.Tolerance,
            (part, tolerance) => new(body, Solve(problem with { Formulation = part }, distances, options with { Tolerance = tolerance }), lengthsMm));

        // Each of these has a mesh of its own.
        foreach (var other in body.Apart)
            calibration = calibration.WithCases(Calibrate(other, material, lengthsMm, options with { Extras = Extras.None }).Curve);
        if (body.Plain is { } plain && options.Extras.HasFlag(Extras.Magnification))
        {
            if (plain.LengthAt(0) >= lengthsMm.Min() || plain.LengthAt(plain.ExitMm) <= lengthsMm.Max())
                throw new InputException("plain", "has no room for these cracks, so there is no Mk.");
            calibration = calibration.Magnified(Calibrate(plain, material, lengthsMm, options with { Extras = options.Extras & Extras.LoadCases }).Curve);
        }
        return calibration with { Warnings = [.. body.Warnings, .. Cautions(calibration, options.Tolerance)] };
    }

    /// <summary>The body with each σ that is to be found.</summary>
    public static Body Prepared(Body body, Material material, CalibrationOptions options)
    {
        if (!Array.Exists(body.Loadings, loading => loading.IsScaledToLigamentBending))
            return body;
        var ligaments = Ligament.Of(options.ProblemOf(body, material));
        return body with { Loadings = [.. body.Loadings.Zip(ligaments, (loading, ligament) => Scaled(loading, ligament.InWall(body.ExitMm).Bending, ligament.ErrorMPa))] };

        static Loading Scaled(Loading loading, double bending, double error) => !loading.IsScaledToLigamentBending ? loading
            : bending > 100 * error ? loading with { ReferenceStressMPa = bending, ReferenceError = error / bending, IsScaledToLigamentBending = false }
            : throw new InputException("loads", "do not bend the ligament so as to open the crack's mouth, and cannot be scaled to that.");
    }

    private static Solution Solve(CrackProblem problem, double[] distances, CalibrationOptions options)
    {
        var (body, first, last) = (problem.Body, distances.Min(), distances.Max());
        var budget = new ErrorBudget(body, Math.Max(options.Tolerance - body.Loadings.Max(loading => loading.ReferenceError), options.Tolerance / 2), options.Context.Limits);
        options = problem.Formulation is InPlaneElasticity ? options : options with { Extras = options.Extras & ~Extras.WeightFunction };
        if (options.Method != CrackMethod.VirtualExtension && (options.Method == CrackMethod.Checked ? last : last - first) <= MostLayers * body.LayerMm)
            return new DoubleNodeCalibration(problem, new(body, first, last), budget, options).Run(distances);

        // K itself is smooth on the scale of the clearance, however thin the layer.
        var map = new StationMap(body with { LayerMm = double.PositiveInfinity }, first, last);
        var solution = new VirtualExtensionCalibration(problem, map, budget, options).Run(distances);
        return options.Extras.HasFlag(Extras.WeightFunction) ? solution with { Weight = new DoubleNodeCalibration(problem, map, budget, options).Run(distances).Weight } : solution;
    }

    /// <summary>One crack length by virtual extension, with the mesh that met the tolerance.</summary>
    public static (CalibrationPoint Point, Deformation Solved) SolveOne(Body body, Material material, double lengthMm, CalibrationOptions options)
    {
        double distance = body.DistanceFromMouth(lengthMm);
        body = Prepared(body.WithoutCases(), material, options).UpTo(distance);
        var (estimates, solved) = VirtualExtensionCalibration.Converge(options.ProblemOf(body, material), new(body, options.Tolerance, options.Context.Limits), CrackShape.Straight(body, distance), _ => 0);
        return (new(lengthMm, body.YOverK(lengthMm) * estimates[0].K, estimates[0].RelativeError + body.Loadings[0].ReferenceError), solved.Deformation);
    }

    private static IEnumerable<string> Cautions(KCalibration calibration, double tolerance)
    {
        const string NoContact = "Contact is not modelled, so the value holds only when added to a load that keeps the crack open.";
        if (Where(point => point.Y.I < -point.Error * point.Y.Size) is { } pressed)
            yield return $"K_I is negative {pressed}: the faces press together. {NoContact}";
        else if (calibration.Curve.Front is { } front && Where(point => front(point.LengthMm) is var y && y.Mean.I - Math.Abs(y.Swing.I) < -3 * point.Error * point.Y.Size) is { } partly)
            yield return $"K_I is negative on part of the front {partly}: the faces press together there. {NoContact}";
        if (Where(point => point.Error - calibration.Body.Loadings[0].ReferenceError > tolerance) is { } vanishing)
            yield return $"K all but vanishes {vanishing}, so its relative error there exceeds the tolerance. The error is within the tolerance of the size of K nearby, or of the loads.";

        string? Where(Func<CalibrationPoint, bool> test) => calibration.Points.Where(test).ToArray() switch
        {
            [] => null,
            [var one] => $"at a = {Prose.Number(one.LengthMm, 4)} mm",
            var some => $"at {some.Length} lengths from a = {Prose.Number(some[0].LengthMm, 4)} to {Prose.Number(some[^1].LengthMm, 4)} mm",
        };
    }
}
