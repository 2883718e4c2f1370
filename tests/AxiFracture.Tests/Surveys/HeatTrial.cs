using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Thermal;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// A random section whose edges are heated or cooled, steadily or in steps and ramps. The second opinion solves the heat more finely
/// in space and in time, and puts each moment's stress on the faces by itself, for virtual extension.
/// </summary>
internal static class HeatTrial
{
    // On the density of the tool's finest mesh. The error that is left in the finer stress is counted against the tool.
    private const double Finer = 1.6;

    private static readonly Material Steel = Material.UsualSteel;

    public static Trial Of(int seed)
    {
        var draws = new Draws(seed);
        var body = Draws.Valid(Steel, () => Heated(draws));
        var heat = body.Section.Heat!;
        string about = $"{draws.Family}, {(heat.TimesSeconds.Count == 0 ? "steady" : "transient")}{(body.Regions is null ? "" : ", with regions")}";
        return Trial.OrDeclined(() =>
        {
            var options = new CalibrationOptions();
            double[] lengthsMm = ExtensionOpinion.LengthsMm(body);
            var stress = ThermalStress.Solve(options.ProblemOf(body, Steel), Moments.Asked(heat), options.Tolerance);
            var found = new ThermalCalibration(body, Steel, stress, lengthsMm, options);
            var finer = FinerStress(body, stress);
            var comparedMm = ExtensionOpinion.Compared(draws).Select(i => lengthsMm[i]).Where(a => !new Stretches(body).HasNoK(a));
            return new(about, finer is null ? [] : [.. comparedMm.SelectMany(a => Ratios(body, stress, found, finer, a))])
            {
                MissesTolerance = stress.Seconds.Index().Any(moment => Misses(stress, found, moment.Index, lengthsMm)),
            };
        });
    }

    private static Section Heated(Draws draws)
    {
        string[] names = draws.OneIn(2) ? ["first"] : ["first", "second"];
        bool wetsMouth = !draws.OneIn(4);
        var section = Draws.Named(draws.Plain.Section, edge => wetsMouth && draws.HasMouth(edge) ? names[0] : draws.OneIn(3) ? names[draws.Below(names.Length)] : null);
        double crossingSeconds = Math.Pow(draws.Plain.ExitMm, 2) / Conduction.DiffusivityOf(Steel);
        double[] seconds = draws.OneIn(3) ? [] : [.. Enumerable.Range(0, 3).Select(_ => crossingSeconds * draws.Decades(-3, 0.5)).Order()];
        var heat = new Heat(InitialCelsius: 200, [.. names.Select(name => Edge(draws, name, crossingSeconds))])
        {
            StressFreeCelsius = draws.OneIn(3) ? draws.Between(0, 400) : null,
            TimesSeconds = seconds,
        };
        return (draws.OneIn(2) ? draws.HeldAtPoints(section) : section) with
        {
            Loads = [],
            Heat = heat,
            Regions = draws.OneIn(4) ? RandomRegions.Of(draws, () => OtherMaterial(draws)) : [],
        };
    }

    // A film has a Biot number from 0.1 to 100 on the crack's line.
    private static HeatedEdge Edge(Draws draws, string name, double crossingSeconds)
    {
        double celsius = draws.Between(0, 400), changeSeconds = crossingSeconds * draws.Decades(-2.5, 0);
        TimedTemperature[] history = draws.Below(3) switch
        {
            0 => [new(0, celsius)],
            1 => [new(0, 200), new(changeSeconds, celsius)],
            _ => [new(0, celsius), new(changeSeconds, celsius), new(changeSeconds, draws.Between(0, 400))],
        };
        double film = draws.Decades(-1, 2) * Steel.ConductivityWattsPerMetreKelvin / (Conduction.FilmScale * draws.Plain.ExitMm);
        return new(name, history) { FilmWattsPerSquareMetreKelvin = draws.OneIn(3) ? null : film };
    }

    private static MaterialProperties OtherMaterial(Draws draws) => new()
    {
        YoungsModulusMPa = draws.OneIn(2) ? null : Steel.YoungsModulusMPa * draws.Decades(-0.5, 0.5),
        ExpansionPerKelvin = Steel.ExpansionPerKelvin * draws.Between(0.4, 2),
        ConductivityWattsPerMetreKelvin = Steel.ConductivityWattsPerMetreKelvin * draws.Decades(-0.7, 0.7),
    };

    // The load on the faces at each moment; null if it is declined.
    private static Loading[]? FinerStress(Body body, ThermalStress stress)
    {
        try
        {
            var problem = new CalibrationOptions().ProblemOf(body, Steel);
            var finer = new LineHeat(problem, new(body.Section.Heat!), stress.EarliestSeconds, Finer * stress.Density, stress.Seconds);
            return [.. stress.Seconds.Select((seconds, moment) => new Loading($"moment {moment}", ReferenceStressMPa: 1, OnFaces(finer, seconds))
            {
                Scale = ErrorBudget.HeldTo(stress.LeastStressesMPa[moment]),
            })];
        }
        catch (ComputationException)
        {
            return null;
        }
    }

    private static FaceProfile OnFaces(LineHeat heat, double seconds)
    {
        double[] stress = heat.StressAt(seconds);
        FaceStress[] rows = [.. heat.DistancesMm.Select((s, row) => new FaceStress(s, stress[row], stress[heat.DistancesMm.Length + row]))];
        return new([new(rows, "heat") { IsSmooth = true }]);
    }

    // In MPa√m.
    private static Modes K(ThermalStress stress, ThermalCalibration found, int moment, double lengthMm) =>
        found.OfShapes(lengthMm).Select((k, shape) => stress.Shapes.Amplitudes[shape][moment] * k).Aggregate(default(Modes), (sum, k) => sum + k);

    // By the rule of the tool's own warning.
    private static bool Misses(ThermalStress stress, ThermalCalibration found, int moment, double[] lengthsMm)
    {
        const double LeastShareOfPeak = 0.5;

        double ofPeak = LeastShareOfPeak * lengthsMm.Max(a => K(stress, found, moment, a).Size);
        return lengthsMm.Any(a =>
        {
            double leastK = Math.Max(ofPeak, stress.LeastStressesMPa[moment] * Math.Sqrt(Math.PI * a / 1000));
            return found.ErrorAt(moment, a) > ErrorBudget.UsualTolerance * Math.Max(K(stress, found, moment, a).Size, leastK);
        });
    }

    private static IEnumerable<double> Ratios(Body body, ThermalStress stress, ThermalCalibration found, Loading[] finer, double lengthMm)
    {
        double rootMetresPerMm = Math.Sqrt(1e-3);
        foreach (var (moment, other) in (ExtensionOpinion.At(body.Unloaded() with { Loadings = finer }, Steel, lengthMm) ?? []).Index())
        {
            double otherError = rootMetresPerMm * other.Error;
            double difference = (K(stress, found, moment, lengthMm) - rootMetresPerMm * other.K).Size;
            yield return difference / (found.ErrorAt(moment, lengthMm) + otherError);
        }
    }
}
