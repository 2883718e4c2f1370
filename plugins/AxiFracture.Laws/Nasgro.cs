namespace AxiFracture.Laws;

/// <summary>The NASGRO equation (Forman and Mettu 1992), with Newman's (1984) closure.</summary>
public sealed class Nasgro : IGrowthLaw
{
    private static readonly Parameter<double> P = Keys.Ratio("p", "Exponent p of the threshold term (1 − ΔK_th/ΔK)^p").AtLeast(0).Example("0.5");
    private static readonly Parameter<double> Q = Keys.Ratio("q", "Exponent q of the toughness term (1 − K_max/K_c)^q").AtLeast(0).Example("0.5");
    private static readonly Parameter<double> Threshold = Keys.K("threshold", "ΔK_0, the threshold of a long crack at R = 0").AtLeast(0).Example("3");
    private static readonly Parameter<double> Cth = Keys.Ratio("cth", "Coefficient C_th of the threshold's dependence on the load ratio, for R ≥ 0").Default(0);
    private static readonly Parameter<double> CthNegative =
        Keys.Ratio("cth_negative", "Coefficient C_th of the threshold's dependence on the load ratio, for R < 0").Default(0);
    private static readonly Parameter<double> Alpha =
        Keys.Ratio("alpha", "Constraint factor α of Newman's crack closure: 1 in plane stress, 3 in plane strain").AtLeast(1).AtMost(3).Default(2);
    private static readonly Parameter<double> Level =
        Keys.Ratio("peak_over_flow_stress", "Ratio of maximum stress to flow stress, S_max/σ_0, in Newman's crack closure").AtLeast(0).Below(1).Default(0.3);
    private static readonly Parameter<double> Intrinsic =
        Parameter.Length("intrinsic_crack", 0.0381, "Intrinsic crack length a_0, which lowers the threshold of small cracks").AtLeast(0);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "nasgro",
        "da/dN = C (ΔK (1 − f)/(1 − R))^m (1 − ΔK_th/ΔK)^p / (1 − K_max/K_c)^q, with Newman's closure f",
        [Keys.C, Keys.M, P, Q, Threshold, Keys.Toughness, Keys.Units, Cth, CthNegative, Alpha, Level, Intrinsic])
    {
        Notes = "ΔK_th = ΔK_0 √(a/(a + a_0)) / ((1 − f)/((1 − A_0)(1 − R)))^(1 + C_th R). It expects compression = \"full-range\".\n"
            + "NASGRO 4 lists ΔK_1, the threshold as R nears 1. Then ΔK_0 = ΔK_1 / (1 − A_0)^(1 + C_th), with A_0 = 0.32566 at the usual alpha and stress.",
    };

    /// <inheritdoc/>
    public GrowthRate Rate(Arguments given)
    {
        var ((c, m), p, q, toughness, alpha, s) = (Keys.PowerLaw(given), given[P], given[Q], given[Keys.Toughness], given[Alpha], given[Level]);
        var (longCrackThreshold, intrinsic, cth, cthNegative) = (given[Threshold], given[Intrinsic], given[Cth], given[CthNegative]);
        double a0 = (0.825 - 0.34 * alpha + 0.05 * alpha * alpha) * Math.Pow(Math.Cos(Math.PI * s / 2), 1 / alpha), a1 = (0.415 - 0.071 * alpha) * s;
        double a3 = 2 * a0 + a1 - 1;
        return new(cycle =>
        {
            if (cycle.KMax >= toughness)
                return double.PositiveInfinity;
            // (1 − f)/(1 − R). For R ≥ 0 Newman's cubic has f = 1 at R = 1, so the division is done beforehand and leaves no 0/0.
            double r = cycle.R, open = r >= 0 ? Math.Min(1, 1 - a0 + r * (1 - a0 - a1 + r * a3)) : (1 - a0 - a1 * Math.Max(r, -2)) / (1 - r);
            double threshold = longCrackThreshold * Math.Sqrt(cycle.CrackLengthMm / (cycle.CrackLengthMm + intrinsic)) / Math.Pow(open / (1 - a0), 1 + (r >= 0 ? cth : cthNegative) * r);
            return cycle.DeltaK > threshold ? c * Math.Pow(open * cycle.DeltaK, m) * Math.Pow(1 - threshold / cycle.DeltaK, p) / Math.Pow(1 - cycle.KMax / toughness, q) : 0;
        });
    }
}
