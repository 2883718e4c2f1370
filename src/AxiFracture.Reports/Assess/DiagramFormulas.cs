using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Reports.Assess;

/// <summary>The formulas of <see cref="Diagram"/>, as a reader sees them.</summary>
internal static class DiagramFormulas
{
    /// <param name="diagram">The diagram.</param>
    /// <param name="hasSecondary">True if there is a residual or a thermal stress.</param>
    public static IEnumerable<Block> Of(Diagram diagram, bool hasSecondary) =>
        [.. Axes(diagram, hasSecondary), .. Curve(diagram), diagram.IsOption ? Literature.Options : Literature.Makhnenko];

    private static IEnumerable<Block> Axes(Diagram diagram, bool hasSecondary)
    {
        if (!diagram.IsOption)
        {
            string usual = diagram.Criterion == Criterion.TwoParameter ? "the tensile strength σ_u" : "the flow stress (σ_y + σ_u)/2";
            yield return new Equation("K_r = K / (η K_mat),    L_r = σ_ref / σ_p");
            yield return $"σ_p is {(diagram.LimitMPa is null ? usual : "the limit strength that was given")}, and η is 1 for a crack.\n";
            yield break;
        }
        string kr = !hasSecondary ? "K_p / K_mat" : diagram.UsesV ? "(K_p + V K_s) / K_mat" : "(K_p + K_s) / K_mat + ρ";
        yield return new Equation($"K_r = {kr},    L_r = σ_ref / σ_y,    L_r,max = (σ_y + σ_u) / (2 σ_y)");
        if (!hasSecondary)
            yield break;
        yield return "K_p is the K of the primary load, and K_s that of residual and thermal stress. With χ = K_s L_r / K_p, their interaction is\n";
        if (diagram.UsesV)
        {
            yield return new Equation("V = min(1 + 0.2 L_r + 0.02 χ (1 + 2 L_r), 3.1 − 2 L_r) for L_r < 1.05, and 1 beyond");
            yield break;
        }
        yield return new Equation("ρ = 0.1 χ^0.714 − 0.007 χ² + 0.00003 χ⁵, and 0.25 for χ > 5.2");
        yield return "ρ falls in a straight line from that value at L_r = 0.8 to zero at 1.05. It is zero where the secondary stress relieves the crack.\n";
        yield return Literature.Ainsworth;
    }

    private static Block[] Curve(Diagram diagram) => diagram.Criterion switch
    {
        Criterion.Option1 => ["The curve is Option 1:\n", .. UpToYield(diagram.HasPlateau), new Equation("f = f(1) L_r^((N − 1)/(2N)) for L_r > 1, with N = 0.3 (1 − σ_y/σ_u)")],
        Criterion.Option2 =>
        [
            "The curve is Option 2, where ε is the true strain at the true stress L_r σ_y:\n",
            new Equation("f = (E ε / (L_r σ_y) + L_r³ σ_y / (2 E ε))^(−1/2)"),
        ],
        Criterion.Option3 => ["The curve is Option 3, from the elastic and the whole J of this joint, by finite elements:\n", new Equation("f = √(J_elastic / J)")],
        Criterion.OlderOption1 => ["The curve is Option 1 of R6 Revision 3:\n", new Equation("f = (1 − 0.14 L_r²) (0.3 + 0.7 exp(−0.65 L_r⁶))")],
        Criterion.StripYield => ["The curve is that of the strip-yield model:\n", new Equation("f = L_r / √((8/π²) ln sec(π L_r / 2))")],
        _ => ["The curve is Makhnenko's two-parameter criterion:\n", new Equation($"f = √(1 − L_r^(q + 1)), with q = {Prose.Number(diagram.Q)}")],
    };

    private static Block[] UpToYield(bool hasPlateau) => hasPlateau
        ?
        [
            new Equation("f = (1 + L_r²/2)^(−1/2) for L_r < 1, in a steel with a yield plateau"),
            new Equation("f(1) = (λ + 1/(2λ))^(−1/2), with λ = 1 + 0.0375 (E/σ_y) (1 − σ_y / (1000 MPa))"),
        ]
        : [new Equation("f = (1 + L_r²/2)^(−1/2) (0.3 + 0.7 exp(−μ L_r⁶)) for L_r ≤ 1, with μ = min(0.001 E/σ_y, 0.6)")];
}
