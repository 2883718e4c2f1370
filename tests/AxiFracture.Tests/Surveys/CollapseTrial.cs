using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Plasticity;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// The limit loads of a random section, at times with regions of other strength, with no crack and with three longer and longer ones.
/// One of them is held against the section's mirror image, solved to half the tolerance on meshes that are finer from the start.
/// And by the lower-bound theorem, a longer crack can never raise a limit load unless its new faces bring loads of their own.
/// </summary>
internal static class CollapseTrial
{
    private const double FinerTolerance = 0.005;

    private static readonly double[] Shares = [0, 0.1, 0.4, 0.75];

    private static readonly Material UnitStrength = Material.Steel with { YieldMPa = 1 };

    public static Trial Of(int seed)
    {
        var draws = new Draws(seed);
        bool hasRegions = draws.OneIn(4);
        var body = Draws.Valid(UnitStrength, () => draws.Plain.Section with
        {
            Regions = hasRegions ? RandomRegions.Of(draws, () => new() { YieldStrengthMPa = draws.Decades(-0.4, 0.4) }) : [],
        });
        int compared = draws.Below(Shares.Length);
        return Trial.OrDeclined(() =>
        {
            var limits = Array.ConvertAll(Shares, share => LimitOf(body, share, LimitLoad.UsualTolerance));
            List<double> ratios = [];
            if (OfMirrorImage(body, Shares[compared]) is { } finer)
                ratios.Add(Math.Abs(Excess(limits[compared], finer)));

            // Only a rise says anything of the error, so a fall is no point of comparison.
            double rise = limits.SelectMany((shorter, i) => limits[(i + 1)..].Select(longer => Excess(longer, shorter))).Max();
            if (rise > 0 && body.Faces.IsEmpty)
                ratios.Add(rise);
            return new($"{draws.Family}{(hasRegions ? ", with regions" : "")}, compared at {Prose.Number(Shares[compared])}", [.. ratios]);
        });
    }

    // Over the sum of the stated errors.
    private static double Excess(LimitLoad one, LimitLoad other) => one.Factor == other.Factor ? 0 : (one.Factor / other.Factor - 1) / (one.Error + other.Error);

    private static LimitLoad LimitOf(Body body, double share, double tolerance)
    {
        double distanceMm = share == 0 ? 0 : new Stretches(body).Clamp(share * body.ExitMm);
        var problem = new CalibrationOptions().ProblemOf(body, UnitStrength);
        return LimitLoad.Of(problem, new(problem, [1], givenWidthMm: null), CrackShape.Straight(body, distanceMm), tolerance);
    }

    // Null if it is declined.
    private static LimitLoad? OfMirrorImage(Body body, double share)
    {
        var section = RandomSections.Mapped(body.Section, Mirrored) with
        {
            Loads = [.. body.Section.Loads.Select(Mirrored)],
            Regions = [.. body.Section.Regions.Select(region => region with { Outline = RandomSections.Mapped(body.Section with { Outline = region.Outline }, Mirrored).Outline })],
        };
        try
        {
            return LimitOf(BodyBuilder.Build(section, UnitStrength), share, FinerTolerance);
        }
        catch (ComputationException)
        {
            return null;
        }
    }

    private static Point Mirrored(Point p) => p with { Y = -p.Y };

    private static Load Mirrored(Load load) => load is EdgeLoad edge
        ? new EdgeLoad(edge.Edge, edge.StartNormalMPa, edge.EndNormalMPa, Mirrored(edge.TractionMPa))
        : Load.CrackFace([.. ((FaceLoad)load).Rows.Select(row => row with { ShearMPa = -row.ShearMPa })]);
}
