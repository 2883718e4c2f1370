using AxiFracture.Integrity.Fatigue;
using AxiFracture.Life;

namespace AxiFracture.Reports.Life;

/// <summary>What a checker needs of a life.</summary>
internal sealed class LifeWorkings(LifeResult result, UnitSystem units) : IWorkings
{
    // A step that takes fewer passes of a spectrum than this depends on the order of its cycles.
    private const double LeastPasses = 10;

    private readonly LifeSetting setting = result.Setting;
    private readonly LifeProblem problem = result.Life.Problem;
    private readonly LawText law = LawText.Of(result.Provenance, units)!;

    public string Heading => "Fatigue life";

    private bool IsSpectrum => problem.Loading.Length > 1;

    public IEnumerable<Block> Method()
    {
        yield return "Each cycle of the loading takes K from K_min to K_max, with the K of any residual or steady stress in both:\n";
        yield return new Equation(setting.Loading.IgnoresCompression
            ? "ΔK = K_max − max(K_min, 0),    R = max(K_min, 0) / K_max"
            : "ΔK = K_max − K_min,    R = K_min / K_max");
        yield return $"{Driver()} A cycle whose K_max is not positive does no damage.\n";
        foreach (var block in law.Blocks().Concat(Summing()))
            yield return block;
        if (setting.Preset is { } preset)
            yield return new Source($"The law's constants: {preset.Source}");
        if (setting.Loading.Rainflow is not null)
            yield return Literature.Rainflow;
        if (setting.Diagram is not null)
            yield return "The life ends when the crack reaches the curve of the failure assessment diagram. `assess` reports that diagram's formulas.\n";
        if (result.Life.IsStaged)
            yield return "When a ligament is too thin, yields or breaks, the flaw is redrawn as the next kind of crack, by the rules of BS 7910 that the results name.\n";
    }

    public IEnumerable<Step> Steps()
    {
        var first = result.Points[0];
        var cycle = first.Largest;
        return
        [
            .. OfLoad(cycle),
            new("ΔK", "K_max − K_min", cycle.DeltaK, units.K),
            .. cycle.KMax > 0 && double.IsFinite(first.MetresPerCycle.Value) ? OfRate(cycle) : [],
            .. OfFirstStep(),
        ];
    }

    public IEnumerable<Check> Checks()
    {
        yield return Check.OfError("Error of K, anywhere in the life", result.Life.KError ?? double.NaN);
        yield return Check.OfError("Error of the integration", result.Life.IntegrationError);
        if (result is { LeastCycles: { } least, MostCycles: { } most, Cycles: { } cycles })
            yield return new("The life again, with K higher and lower by its error", $"{Numerals.Range(least, most, cycles.Value)} cycles");
    }

    private string Driver() => setting.DriverName switch
    {
        "k1" => "The opening mode alone drives the crack.",
        "energy" => "The modes are combined as ΔK = √(ΔK_I² + ΔK_II² + ΔK_III²/(1 − ν)).",
        "tanaka" => "The modes are combined as ΔK = (ΔK_I⁴ + 8 ΔK_II⁴ + 8 ΔK_III⁴/(1 − ν))^(1/4).",
        "tanaka-without-8" => "The modes are combined as ΔK = (ΔK_I⁴ + ΔK_II⁴ + ΔK_III⁴)^(1/4).",
        var other => $"The modes are combined into the ΔK of pure opening that has the same range of Gao and Chen's \"{other}\" parameter.",
    };

    private IEnumerable<Block> Summing()
    {
        if (!problem.IsCycleByCycle)
        {
            string ofWhat = IsSpectrum ? ", of the mean rate over one pass of the loading" : "";
            yield return $"The life is the integral from the initial crack to the final one{ofWhat}:\n";
            yield return new Equation("N = ∫ da / (da/dN)");
            yield return "No cycle slows or speeds those after it.\n";
            yield break;
        }
        yield return "The growth of each cycle is added in turn.\n";
        if (problem.Retardation is null)
            yield break;
        yield return "After an overload, s is a cycle's own plastic zone over the distance to the far side of the overload's zone. While s < 1,\n";
        bool isWheeler = setting.RetardationName == "wheeler";
        yield return new Equation(isWheeler
            ? "da/dN is multiplied by s^p, where p is wheeler_exponent"
            : "K_max and K_min fall by φ K_max (1/√s − 1), with φ = (1 − K_th/K_max) / (shut_off_ratio − 1)");
        yield return isWheeler ? Literature.Wheeler : Literature.Willenborg;
    }

    private IEnumerable<Step> OfLoad(LoadCycle cycle)
    {
        var (initial, widest) = (problem.Initial, problem.Loading.MaxBy(one => one.MaxMPa - one.MinMPa));
        string given = result.Safety.HasAny ? "given, with any safety factor" : Step.Given;
        string ofLoad = IsSpectrum ? "of the loading's largest cycle" : given;
        yield return new("Initial crack, a", given, initial.DepthMm, units.Length);
        if (!initial.RunsRightAcross)
            yield return new("Its half length, c", "the steps below are at the end of a", initial.HalfLengthMm, units.Length);
        yield return new("σ_max", ofLoad, widest.MaxMPa, units.Stress);
        yield return new("σ_min", ofLoad, widest.MinMPa, units.Stress);

        // Contact, heat and a mix of modes each make K_max something else than this sum.
        double roundOff = 1e-6 * Math.Abs(cycle.KMax);
        var tip = setting.InitialK.FirstOrDefault(point => Math.Abs(point.UnderStress(widest.MaxMPa).I + point.Steady.I - cycle.KMax) <= roundOff);
        if (tip is null || widest.MaxMPa == 0)
        {
            yield return new("K_max", "from the solution, with any heat, contact and mix of modes", cycle.KMax, units.K);
            yield return new("K_min", "likewise", cycle.KMin, units.K);
            yield break;
        }
        string steady = tip.Steady.I == 0 ? "" : " + K_s";
        yield return Step.RootOf(initial.DepthMm, units);
        yield return new("Y", "from the solution", Step.YOf(tip.UnderStress(widest.MaxMPa).I, widest.MaxMPa, initial.DepthMm));
        if (steady.Length > 0)
            yield return new("K_s", "of residual and steady stress, from the solution", tip.Steady.I, units.K);
        bool isLinear = Math.Abs(tip.UnderStress(widest.MaxMPa).I * widest.MinMPa / widest.MaxMPa + tip.Steady.I - cycle.KMin) <= 1e-6 * Math.Abs(cycle.KMax);
        yield return new("K_max", $"Y σ_max √(πa){steady}", cycle.KMax, units.K);
        yield return new("K_min", isLinear ? $"Y σ_min √(πa){steady}" : "from the solution, with the rule for compression and any contact", cycle.KMin, units.K);
    }

    private IEnumerable<Step> OfRate(LoadCycle cycle)
    {
        yield return new("R", "K_min / K_max", cycle.R);
        foreach (var step in law.Steps(cycle, problem.Law.MetresPerCycle(cycle)))
            yield return step;
        if (IsSpectrum)
            yield return new("Mean da/dN", "over all the loading's cycles, each found so", result.Points[0].MetresPerCycle.Value, units.Rate);
    }

    private IEnumerable<Step> OfFirstStep()
    {
        if (result.Points is not [var first, var next, ..] || next.Stage != first.Stage || problem.Retardation is not null)
            yield break;
        double cycles = next.Cycles.Value - first.Cycles.Value;
        double grownMm = next.LengthMm - first.LengthMm;
        double meanRate = Math.Sqrt(first.MetresPerCycle.Value * next.MetresPerCycle.Value);
        if (!(meanRate > 0 && double.IsFinite(meanRate)) || (IsSpectrum && cycles < LeastPasses * result.CyclesPerPass))
            yield break;
        yield return new("First step, Δa", "to the next point of the growth curve", grownMm, units.Length);
        yield return new("da/dN at its end", "as above", next.MetresPerCycle.Value, units.Rate);
        yield return new("Cycles of the step, roughly", "Δa / √(the product of the two rates)", UnitSystem.Si.LengthInK.Of(grownMm) / meanRate);
        yield return new("Cycles of the step", "as integrated", cycles);
    }
}
