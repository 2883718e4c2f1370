using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Paths;

/// <summary>How a path is to be grown; lengths are the joint's a.</summary>
/// <param name="InitialMm">The straight crack to start from.</param>
/// <param name="ExtensionMm">How far to grow.</param>
/// <param name="StepMm">The longest step; null for the usual one.</param>
/// <param name="KinkRadians">The criterion.</param>
internal sealed record PathRequest(double InitialMm, double ExtensionMm, double? StepMm, Func<Modes, double> KinkRadians)
{
    /// <summary>For a shell.</summary>
    public EquivalentCrack Equivalent { get; init; }
}

/// <summary>One tip along a path.</summary>
/// <param name="Tip">Where it is.</param>
/// <param name="LengthMm">The joint's a, measured along the path.</param>
/// <param name="Y">Y in the axes of the last piece.</param>
/// <param name="Error">The relative error in the size of Y, from the mesh and from the step.</param>
/// <param name="DriftMm">The distance from the path of twice the step, which bounds the error in the tip's place.</param>
/// <param name="KinkRadians">The turn that the criterion asks for.</param>
internal sealed record PathPoint(Point Tip, double LengthMm, Modes Y, double Error, double DriftMm, double KinkRadians);

/// <summary>A curved crack and K along it, checked against a second path of twice the step.</summary>
internal sealed record CrackPath(Body Body, IReadOnlyList<PathPoint> Points, PathStop Stop, double StepMm)
{
    private const int UsualSteps = 20;

    /// <summary>Gives the loaded body with the whole path open; null where that was never solved.</summary>
    public Func<Deformation>? Deform { get; init; }

    public static CrackPath Grow(Body body, Material material, PathRequest request, CalibrationOptions options)
    {
        double initial = body.DistanceFromMouth(request.InitialMm);
        body = Calibrator.Prepared(body.WithoutCases(), material, options).UpTo(initial).WithFacesUpTo(initial + request.ExtensionMm);
        var (problem, budget) = (options.ProblemOf(body, material), new ErrorBudget(body, options.Tolerance, options.Context.Limits));
        double usual = Math.Min(request.ExtensionMm, body.ExitMm) / UsualSteps, step = request.StepMm ?? usual, fineness = Math.Min(1, step / usual);
        var paths = new TracedPath[2];
        options.Context.RunAll(2, i => paths[i] = Tracer(i == 0 ? options.Context : options.Context.Quiet()).Trace(initial, request.ExtensionMm, (i + 1) * step, (i + 1) * fineness));
        return Of(body, paths[0], paths[1], step) with
        {
            Deform = () => VirtualExtensionCalibration.Converge(problem, budget, paths[0].Steps[^1].Crack, _ => 0).Solved.Deformation,
        };

        PathTracer Tracer(RunContext context) => new(problem, request.KinkRadians, crack =>
        {
            context.Report("tracing the path", crack.LengthMm - initial, request.ExtensionMm);
            return VirtualExtensionCalibration.Converge(problem, budget, crack, _ => 0).Estimates[0];
        });
    }

    public static CrackPath Of(Body body, TracedPath fine, TracedPath coarse, double stepMm) => new(body, Compare(body, fine.Steps, coarse.Steps), fine.Stop, stepMm);

    private static PathPoint[] Compare(Body body, IReadOnlyList<PathStep> fine, IReadOnlyList<PathStep> coarse)
    {
        var (drift, sizeError) = (new double[fine.Count], new double[fine.Count]);
        if (fine.Count > 1)
        {
            // Each coarse tip is held against the smooth curve through the fine ones, and stands for the fine tips before it.
            double[] lengths = [.. fine.Select(step => step.Crack.LengthMm)];
            MonotoneCubic x = Along(step => step.Crack.Tip.X), y = Along(step => step.Crack.Tip.Y), size = Along(step => step.Estimate.K.Size);
            foreach (var (before, step) in coarse.Zip(coarse.Skip(1)).Where(pair => pair.Second.Crack.LengthMm <= lengths[^1] * (1 + 1e-9)))
            {
                double at = step.Crack.LengthMm;
                int first = Array.FindIndex(lengths, length => length > before.Crack.LengthMm);
                drift.AsSpan(first).Fill(Math.Max(drift[first], step.Crack.Tip.DistanceTo(new(x.At(at), y.At(at)))));
                sizeError.AsSpan(first).Fill(Math.Abs(step.Estimate.K.Size / size.At(at) - 1));
            }

            MonotoneCubic Along(Func<PathStep, double> value) => new(lengths, [.. fine.Select(value)]);
        }
        return [.. fine.Select((step, i) =>
        {
            double length = body.LengthAt(step.Crack.LengthMm);
            return new PathPoint(step.Crack.Tip, length, body.YOverK(length) * step.Estimate.K, step.Estimate.RelativeError + sizeError[i] + body.Loadings[0].ReferenceError, drift[i], step.KinkRadians);
        })];
    }
}
