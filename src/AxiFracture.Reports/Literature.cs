namespace AxiFracture.Reports;

/// <summary>The publications that reports cite. docs/method.md says which of them were read.</summary>
internal static class Literature
{
    public static readonly Source Ainsworth = new("Ainsworth (1986), for the plasticity interaction ρ, as BS 7910 and R6 give it.");
    public static readonly Source Options = new("BS 7910 and R6, for the failure assessment diagram. Their formulas are from public transcriptions: compliance with either is not claimed.");
    public static readonly Source Makhnenko = new("Makhnenko, Application of fracture mechanics approaches for perfection of strength calculations of welded joints and structure members.");
    public static readonly Source Rainflow = new("ASTM E1049, for rainflow counting.");
    public static readonly Source Wheeler = new("Wheeler (1972), for retardation after an overload.");
    public static readonly Source Willenborg = new("Willenborg, Engle and Wood (1971), with Gallagher's shut-off ratio, for retardation after an overload.");
    public static readonly Source ErdoganAndSih = new("Erdogan and Sih (1963), On the crack extension in plates under plane loading and transverse shear.");
    public static readonly Source Sih = new("Sih (1974), Strain-energy-density factor applied to mixed mode crack problems.");
    public static readonly Source GaoAndChen = new("Gao and Chen (1989), A fatigue life prediction methodology for inclined crack in a cylindrical shell under torsion.");
    public static readonly Source ChanGolubAndMulet = new("Chan, Golub and Mulet (1999), for the primal-dual Newton method.");
    public static readonly Source Manual = new("The AxiFracture manual: \"Method\" for the numerical methods, and \"Verification\" for their comparison with published solutions.");
}
