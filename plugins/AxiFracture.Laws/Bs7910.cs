namespace AxiFracture.Laws;

/// <summary>The one- and two-stage laws of BS 7910, with its threshold. The IIW's recommendations have the same form.</summary>
public sealed class Bs7910 : IGrowthLaw
{
    // A surface flaw less deep than this has the threshold of a high R, whatever its R.
    private const double ShallowMm = 1;

    private const string TwoSources = "Two public transcriptions agree; the standard itself was not seen.", FromMemory = "From memory and unchecked: confirm the values before use.";
    private const string Welded = "threshold = '63 N/mm^1.5'", Unwelded = $"{Welded}\nthreshold_at_zero_r = '170 N/mm^1.5'";

    private static readonly Parameter<double> CStageA =
        Keys.Ratio("c_stage_a", "Coefficient C of stage A, the steeper first stage of the law near the threshold").Positive().Optional().Example("2e-16");
    private static readonly Parameter<double> MStageA = Keys
        .Ratio("m_stage_a", "Exponent m of stage A, the steeper first stage of the law near the threshold").Positive().AtMost(50).Optional().Example("8.16");
    private static readonly Parameter<double> Threshold =
        Keys.K("threshold", "Threshold ΔK_th at load ratios R ≥ 0.5, and at any R for a crack smaller than 1 mm").AtLeast(0).Default(0);
    private static readonly Parameter<double> AtZero = Keys
        .K("threshold_at_zero_r", "Threshold ΔK_th at load ratios R ≤ 0, linear in R up to 0.5; default: the same as threshold")
        .AtLeast(0).Optional().Example("5.4");
    private static readonly Parameter<double> GreatestRatio =
        Keys.Ratio("greatest_r", "Load ratio R at and above which the constants are not valid, and a life gives a warning").AtMost(1).Default(1);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } =
        new("bs7910", "One or two stages of da/dN = C ΔK^m, with a threshold that falls with R", [Keys.C, Keys.M, Keys.Units, CStageA, MStageA, Threshold, AtZero, GreatestRatio])
        {
            Notes = "The two stages change over where their lines cross.",
            Presets =
            [
                TwoStage("welded", "welded joints: the curve for R ≥ 0.5, mean + 2 SD", "2.10e-17", "5.10", "1.29e-12", Welded),
                TwoStage("high-r-mean", "R ≥ 0.5, mean", "4.80e-18", "5.10", "5.86e-13", Welded),
                TwoStage("low-r-upper", "unwelded, R < 0.5, mean + 2 SD", "4.37e-26", "8.16", "6.77e-13", $"{Unwelded}\ngreatest_r = 0.5"),
                TwoStage("low-r-mean", "unwelded, R < 0.5, mean", "1.21e-26", "8.16", "3.98e-13", $"{Unwelded}\ngreatest_r = 0.5"),
                OneStage("simplified-welded", "BS 7910's simplified upper bound for welded steel in air, of yield strength up to 600 MPa.", TwoSources, "5.21e-13", Welded),
                OneStage("simplified-unwelded", "The same for unwelded steel.", $"{TwoSources} Its rule for cracks under 1 mm has one source.", "5.21e-13", Unwelded),
                OneStage("simplified-sea-water", "The same for steel corroding freely in sea water, with no threshold.", TwoSources, "2.3e-12", "threshold = 0"),
                OneStage("iiw-steel-welded", "The IIW's law for welded steel (Hobbacher).", FromMemory, "5.21e-13", Welded),
                OneStage("iiw-steel-unwelded", "The IIW's law for steel free of residual stress.", FromMemory, "5.21e-13", Unwelded),
                OneStage("iiw-aluminium-welded", "The IIW's law for welded aluminium.", FromMemory, "1.41e-11", "threshold = '21 N/mm^1.5'"),
                OneStage("iiw-aluminium-unwelded", "The IIW's law for aluminium free of residual stress.", FromMemory, "1.41e-11", "threshold = '21 N/mm^1.5'\nthreshold_at_zero_r = '56.7 N/mm^1.5'"),
            ],
        };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var ((c, m), least, greatestRatio) = (Keys.PowerLaw(given), given[Threshold], given[GreatestRatio]);
        double most = given.Has(AtZero) ? given[AtZero] : least;
        var (cA, mA) = given.Has(CStageA) || given.Has(MStageA) ? (given.Get(Keys.Units).Coefficient(given[CStageA], given[MStageA]), given[MStageA]) : (c, m);
        if (given.Has(MStageA) && mA <= m)
            throw given.Refuse(MStageA, "must be greater than m: the first stage is the steeper one. Swap the two stages.");
        double transition = mA > m ? Math.Pow(c / cA, 1 / (mA - m)) : 0;
        return new(cycle => cycle.DeltaK <= (IsShallow(cycle) ? least : double.Lerp(most, least, Math.Clamp(2 * cycle.R, 0, 1))) ? 0
            : cycle.DeltaK < transition ? cA * Math.Pow(cycle.DeltaK, mA)
            : c * Math.Pow(cycle.DeltaK, m))
        {
            Caution = cycle => cycle.R >= greatestRatio - 1e-12 ? $"Some cycles have R of {greatestRatio} or more, for which these constants give too slow a rate. Use those for a high R." : null,

            // Constants that give no credit for a low R are those for welds.
            AssumesOpenCrack = !given.Has(AtZero) && greatestRatio == 1,
        };
    }

    // The rule is for the whole flaw, so it holds at the ends of a long, shallow one too.
    private static bool IsShallow(LoadCycle cycle) => Math.Min(cycle.CrackLengthMm, cycle.FlawDepthMm) < ShallowMm;

    private static Preset TwoStage(string name, string use, string cA, string mA, string cB, string threshold) => new(
        $"two-stage-{name}",
        $"BS 7910's two stages for steel in air, of yield strength up to 700 MPa and up to 100 °C (King, HSE report OTH 511, 1998); {use}.",
        TwoSources,
        $"c = {cB}\nm = 2.88\nc_stage_a = {cA}\nm_stage_a = {mA}\n{threshold}\nunits = 'mm/cycle, N/mm^1.5'");

    private static Preset OneStage(string name, string source, string howChecked, string c, string threshold) =>
        new(name, source, howChecked, $"c = {c}\nm = 3\n{threshold}\nunits = 'mm/cycle, N/mm^1.5'");
}
