using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Contact;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// A random section under its own load and a residual stress that shuts a part of its crack. K is put together as a life does it:
/// the calibration, the weight function's K of the residual stress, and the lift of the contact.
/// </summary>
internal static class ContactTrial
{
    private static readonly double RootMetresPerMm = Math.Sqrt(1e-3);

    public static Trial Of(int seed)
    {
        var draws = new Draws(seed);
        var body = draws.OneIn(5)
            ? Draws.Valid(Material.Steel, () => draws.Plain.Section with { Regions = RandomRegions.Of(draws, () => RandomRegions.OfOtherStiffness(draws)) })
            : draws.Plain;
        double firstMm = draws.Between(0.05, 0.4) * body.ExitMm;
        var span = new LineSpan(firstMm, firstMm + draws.Between(0.1, 0.4) * body.ExitMm);
        return Trial.OrDeclined(() => Of(draws, body, span));
    }

    private static Trial Of(Draws draws, Body body, LineSpan span)
    {
        var options = new CalibrationOptions { Extras = Extras.WeightFunction };
        var calibration = Calibrator.Calibrate(body, Material.Steel, [span.FromMm, span.ToMm], options);
        var curve = calibration.Curve;

        // The load is turned so as to open the longest crack. The residual stress is of the size that would give the same K.
        var y = curve.Y(span.ToMm);
        var state = new LoadState(StressMPa: y.I < 0 ? -1 : 1);
        var rows = Residual(draws, span, body.ExitMm, sizeMPa: Math.Max(y.Size, 0.05));
        var residual = CrackLineStress.Through([.. rows.Select(row => row.DistanceMm)], [.. rows.Select(row => new Modes(row.PressureMPa, row.ShearMPa))]);
        var problem = options.ProblemOf(calibration.Body, Material.Steel);
        var loads = new ContactLoads(primary: new([1]), steady: new([], residual), heat: null);
        var contact = EdgeContact.Of(problem, (stretch, first, last, density) => new(problem, stretch, first, last, density), loads, [state], span, options.Tolerance);

        var loaded = BodyBuilder.Build(body.Section with { Loads = [.. body.Section.Loads.Select(load => Times(state.StressMPa, load)), Load.CrackFace(rows)] });
        List<double> ratios = [];
        int touching = 0;
        bool misses = false;
        for (int i = 0; i < 2; i++)
        {
            double lengthMm = double.Lerp(span.FromMm, span.ToMm, (i + draws.Between(0, 1)) / 2);
            if (new Stretches(body).HasNoK(lengthMm))
                continue;
            var ofLoad = state.StressMPa * Math.Sqrt(Math.PI * lengthMm) * curve.Y(lengthMm);
            var (ofResidual, errorOfResidual) = curve.Weight!.K(lengthMm, residual);
            var tip = contact?.At(lengthMm);
            var lift = 1 / RootMetresPerMm * (tip?.Lift(state) ?? default);
            double errorOfLift = (tip?.ErrorOf(state) ?? 0) / RootMetresPerMm;
            double error = curve.Error!(lengthMm) * ofLoad.Size + errorOfResidual + errorOfLift;
            var k = ofLoad + ofResidual + lift;
            touching += lift == default ? 0 : 1;
            misses |= k.I > 0 && errorOfLift > EdgeContact.SlackOnTolerance * options.Tolerance * Math.Max(k.Size, lift.Size);
            if (ContactOpinion.At(loaded, lengthMm, wantedError: error / 3) is { } other)
            {
                ratios.Add((Driving(k) - Driving(other.K)).Size / (error + other.Error));
            }
        }
        return new($"{draws.Family}, {touching} of 2 touching{(body.Regions is null ? "" : ", with regions")}", [.. ratios]) { MissesTolerance = misses };
    }

    // Where the tip is shut the tool's K_I is a little below zero, and is taken as zero.
    private static Modes Driving(Modes k) => k with { I = Math.Max(0, k.I) };

    // A peened layer over a tensile core, or a wave such as a weld leaves.
    private static FaceStress[] Residual(Draws draws, LineSpan span, double lineMm, double sizeMPa)
    {
        const int RowsOfWave = 24;

        double pressMPa = sizeMPa * draws.Between(2, 8), pullMPa = sizeMPa * draws.Between(0, 1);
        if (draws.OneIn(2))
        {
            double depthMm = draws.Between(0.3, 1.1) * span.FromMm;
            return [new(0, -pressMPa), new(depthMm, -pressMPa), new(depthMm * (draws.OneIn(2) ? 1 : draws.Between(1, 1.5)), pullMPa), new(lineMm, pullMPa)];
        }
        double waveMm = draws.Between(0.8, 2.5) * span.ToMm, phase = draws.Between(-1.5, 1.5);
        var distancesMm = Enumerable.Range(0, RowsOfWave + 1).Select(i => span.ToMm * i / RowsOfWave);
        FaceStress[] rows = [.. distancesMm.Select(s => new FaceStress(s, -pressMPa * Math.Cos(Math.Tau * s / waveMm + phase)))];
        return [.. rows, rows[^1] with { DistanceMm = lineMm }];
    }

    private static Load Times(double factor, Load load) => load is EdgeLoad edge
        ? new EdgeLoad(edge.Edge, factor * edge.StartNormalMPa, factor * edge.EndNormalMPa, factor * edge.TractionMPa)
        : Load.CrackFace([.. ((FaceLoad)load).Rows.Select(row => new FaceStress(row.DistanceMm, factor * row.PressureMPa, factor * row.ShearMPa))]);
}
