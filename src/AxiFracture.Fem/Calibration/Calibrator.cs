using System.Diagnostics;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Calibration;

/// <summary>From a body to its K-curve, with an error estimate within the tolerance on every point.</summary>
internal static class Calibrator
{
    // Along a crack of more than this many of a shell's shear layers,
    // a band would cost more than a mesh for each length.
    private const double MostLayers = 6;

    // In ξ. A crack that grazes a boundary for longer than this is solved one length at a time, if that needs so many times fewer stations.
    private const double LongestPlainSpan = 100, LeastShortening = 4;

    // The ligament's bending stress serves as σ only if it is this many times its own error.
    private const double LeastBendingOverError = 100;

    /// <summary>
    /// Calibrates at the joint's crack lengths a, each of which must put the tip between the mouth and the next
    /// boundary.
    /// </summary>
    /// <exception cref="ComputationException">The tolerance could not be met.</exception>
    public static KCalibration Calibrate(Body body, Material material, double[] lengthsMm, CalibrationOptions options)
    {
        if (!options.Extras.HasFlag(Extras.LoadCases))
            body = body.WithoutCases();
        body = Prepared(body, material, options);
        var distances = Array.ConvertAll(lengthsMm, body.DistanceFromMouth);
        Debug.Assert(distances.Min() > 0 && distances.Max() < body.ExitMm);
        body = body.UpTo(distances.Max());
        var problem = options.ProblemOf(body, material);
        var calibration = body.CrossingsMm.Length == 0
            ? CalibrateParts(problem, distances, lengthsMm, options)
            : new LayeredCalibration(body, lengthsMm, InOneStretch).Joined();

        // Each of these has a mesh of its own.
        foreach (var other in body.Apart)
        {
            var otherCases = Calibrate(other, material, lengthsMm, options with { Extras = Extras.None });
            calibration = calibration.WithCases(otherCases.Curve);
        }
        if (body.Plain is { } plain && options.Extras.HasFlag(Extras.Magnification))
            calibration = calibration.Magnified(PlainCurve(plain, material, lengthsMm, options));

        return calibration with
        {
            Warnings = [.. body.Warnings, .. Cautions.Of(calibration, options.Tolerance)],
            WarningsOfContact = [.. Cautions.OfContact(calibration)],
        };

        KCalibration InOneStretch(double[] ownMm) => CalibrateParts(problem, Array.ConvertAll(ownMm, body.DistanceFromMouth), ownMm, options);
    }

    /// <summary>The body with each σ that is to be found.</summary>
    public static Body Prepared(Body body, Material material, CalibrationOptions options)
    {
        if (!Array.Exists(body.Loadings, loading => loading.IsScaledToLigamentBending))
            return body;
        var ligaments = Ligament.Of(options.ProblemOf(body, material));
        var loadings = body.Loadings.Zip(ligaments, (loading, ligament) => Scaled(loading, ligament, body.ExitMm));
        return body with { Loadings = [.. loadings] };
    }

    /// <summary>One crack length by virtual extension, with the mesh that met the tolerance.</summary>
    public static (CalibrationPoint Point, Deformation Solved) SolveOne(
        Body body, Material material, double lengthMm, CalibrationOptions options)
    {
        var stretches = new Stretches(body);
        double distance = stretches.Clamp(body.DistanceFromMouth(lengthMm));
        body = Prepared(body.WithoutCases(), material, options).UpTo(distance);
        var problem = options.ProblemOf(body, material);
        var budget = new ErrorBudget(body, options.Tolerance, options.Context.Limits);
        var crack = CrackShape.Straight(body, distance);
        var (estimates, solved) = VirtualExtensionCalibration.Converge(problem, budget, crack);

        var y = body.YOverK(lengthMm) * estimates[0].K;
        double error = estimates[0].RelativeError + body.Loadings[0].ReferenceError;
        error = stretches.HasNoK(body.DistanceFromMouth(lengthMm)) ? double.NaN : error;
        return (new CalibrationPoint(lengthMm, y, error), solved.Deformation);
    }

    private static Loading Scaled(Loading loading, Ligament ligament, double ligamentMm)
    {
        if (!loading.IsScaledToLigamentBending)
            return loading;
        double bendingMPa = ligament.InWall(ligamentMm).Bending;
        if (!(bendingMPa > LeastBendingOverError * ligament.ErrorMPa))
        {
            throw new InputException(
                "loads", "do not bend the ligament so as to open the crack's mouth, and cannot be scaled to that.");
        }
        return loading with
        {
            ReferenceStressMPa = bendingMPa,
            ReferenceError = ligament.ErrorMPa / bendingMPa,
            IsScaledToLigamentBending = false,
        };
    }

    private static KCurve PlainCurve(Body plain, Material material, double[] lengthsMm, CalibrationOptions options)
    {
        if (plain.LengthAt(0) >= lengthsMm.Min() || plain.LengthAt(plain.ExitMm) <= lengthsMm.Max())
            throw new InputException("plain", "has no room for these cracks, so there is no Mk.");
        return Calibrate(plain, material, lengthsMm, options with { Extras = options.Extras & Extras.LoadCases }).Curve;
    }

    private static KCalibration CalibrateParts(
        CrackProblem problem, double[] distances, double[] lengthsMm, CalibrationOptions options)
    {
        if (!problem.Body.HasRingLoad())
            return new KCalibration(problem.Body, Solve(problem, distances, options), lengthsMm);
        var parts = problem.Parts(needsPlane: options.Extras.HasFlag(Extras.WeightFunction));
        return RingCalibration.Of(parts, options.Tolerance, CalibratePart);

        KCalibration CalibratePart(Formulation formulation, double tolerance)
        {
            var part = problem with { Formulation = formulation };
            var solution = Solve(part, distances, options with { Tolerance = tolerance });
            return new KCalibration(problem.Body, solution, lengthsMm);
        }
    }

    private static Solution Solve(CrackProblem problem, double[] distances, CalibrationOptions options)
    {
        var body = problem.Body;
        double first = distances.Min(), last = distances.Max();
        var budget = new ErrorBudget(body, ToleranceForK(body, options.Tolerance), options.Context.Limits);
        if (body.WithoutCases().HasRingLoad() || problem.Formulation is not InPlaneElasticity)
            options = options with { Extras = options.Extras & ~Extras.TStress };
        if (problem.Formulation is not InPlaneElasticity)
            options = options with { Extras = options.Extras & ~Extras.WeightFunction };
        var (band, lengths) = MapsOf(body, options, first, last);
        if (lengths is null)
            return new DoubleNodeCalibration(problem, band.Value, budget, options).Run(distances);

        var solution = new VirtualExtensionCalibration(problem, lengths, budget, options).Run(distances);
        if (!options.Extras.HasFlag(Extras.WeightFunction))
            return solution;
        var onBand = new DoubleNodeCalibration(problem, band.Value, budget, options with { Extras = Extras.WeightFunction }).Run(distances);
        return solution with { Weight = onBand.Weight };
    }

    // The stations of a band, and those of virtual extension if that is to give the curve.
    private static (Lazy<StationMap> Band, StationMap? Lengths) MapsOf(Body body, CalibrationOptions options, double firstMm, double lastMm)
    {
        var band = new Lazy<StationMap>(() => new(body, firstMm, lastMm));
        bool usesBand = UsesBand(options.Method, firstMm, lastMm, body.LayerMm);

        // K itself is smooth on the scale of the clearance, however thin a shell's layer.
        if (body.Shell is not null)
            return (band, usesBand ? null : new(body with { LayerMm = double.PositiveInfinity }, firstMm, lastMm));

        var close = StationMap.OfScale(body.LocalScaleMm, firstMm, lastMm);
        if (close is not null)
            band = new(close);
        bool needsBand = options.Method == CrackMethod.DoubleNode || options.Extras.HasFlag(Extras.WeightFunction);
        double spanOfBand = close?.Span ?? double.PositiveInfinity;
        if (spanOfBand > LongestPlainSpan && !(needsBand && close is not null))
        {
            var alongFlap = StationMap.OfScale(s => Grazing.ScaleMm(body, s), firstMm, lastMm);
            if (alongFlap is not null && LeastShortening * alongFlap.Span < spanOfBand)
                return (band, alongFlap);
        }
        return (band, usesBand ? null : band.Value);
    }

    // The error of a σ that was found takes up to half of the tolerance of Y.
    private static double ToleranceForK(Body body, double tolerance)
    {
        double referenceError = body.Loadings.Max(loading => loading.ReferenceError);
        return Math.Max(tolerance - referenceError, tolerance / 2);
    }

    private static bool UsesBand(CrackMethod method, double firstMm, double lastMm, double layerMm)
    {
        if (method == CrackMethod.VirtualExtension)
            return false;
        double spanMm = method == CrackMethod.Checked ? lastMm : lastMm - firstMm;
        return spanMm <= MostLayers * layerMm;
    }
}
