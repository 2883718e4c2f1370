namespace AxiFracture.Joints.Handbook.NewmanRaju;

/// <summary>Y of two cracks at a hole in an endless plate.</summary>
internal delegate double HoleFit(FrontPoint at, double cOverRadius);

/// <summary>A plate with an open hole in the middle of its width, and one or two cracks at the hole.</summary>
/// <param name="ThicknessMm">The whole thickness T.</param>
/// <param name="WidthMm">The whole width W.</param>
/// <param name="RadiusMm">The hole's.</param>
/// <param name="CrackCount">1 or 2.</param>
/// <param name="Site">Where the cracks are.</param>
internal sealed record HoledPlate(double ThicknessMm, double WidthMm, double RadiusMm, int CrackCount, CrackSite Site)
{
    // The range of the fits in r/t.
    private const double LeastRadiusOverT = 0.5;
    private const double MostRadiusOverT = 2;

    // For a small crack f_w rises more slowly with the hole's size than the stress beside the hole does. Here it is 4 % short.
    private const double MostHoleOverWidth = 0.25;

    private static readonly Parameter<double> Width = Parameter.Length("width", 200, "Full width W of the plate").Positive();
    private static readonly Parameter<double> Radius = Parameter.Length("hole_radius", 8, "Radius r of the hole").Positive();
    private static readonly Parameter<int> Cracks =
        Parameter.Count("cracks", 1, 2, "Number of cracks: one, or two equal cracks on opposite sides of the hole").Default(1);

    public static IReadOnlyList<Parameter> Keys { get; } = [FitKeys.Thickness, Width, Radius, Cracks];

    /// <summary>The t of the fits: the a at which the crack breaks through.</summary>
    private double LigamentMm => Site == CrackSite.HoleBore ? ThicknessMm / 2 : ThicknessMm;

    private double HalfWidthMm => WidthMm / 2;

    public static HoledPlate Read(Arguments given, CrackSite site)
    {
        double halfWidthMm = given[Width] / 2;
        if (given[Radius] >= halfWidthMm)
        {
            throw given.Refuse(
                given.Has(Radius) ? Radius : Width,
                $"leaves no plate beside the hole. Make the hole's radius less than half the width, {halfWidthMm:G6} mm.");
        }
        return new(given[FitKeys.Thickness], given[Width], given[Radius], given.Get(Cracks), site);
    }

    /// <summary>A fit, for this plate's width and count of cracks.</summary>
    public FrontFactor Y(HoleFit fit) => (crack, degrees) =>
    {
        var at = FrontPoint.On(crack, LigamentMm, degrees);
        double cOverRadius = crack.HalfLengthMm / RadiusMm;
        double width = HoleFactors.Width(RadiusMm / HalfWidthMm, crack.HalfLengthMm / HalfWidthMm, at.AOverT, CrackCount);
        double count = CrackCount == 1 ? HoleFactors.OneOverTwo(cOverRadius, at.AOverT) : 1;
        return fit(at, cOverRadius) * width * count;
    };

    /// <param name="cases">Y of each load case.</param>
    /// <param name="load">The name of the joint's own.</param>
    public SurfaceSolution Solution(Dictionary<string, FrontFactor> cases, string load)
    {
        var nearHole = new SurfaceRange(
            $"r + c up to a quarter of the width, {FitBounds.OfFit}", crack => RadiusMm + crack.HalfLengthMm <= WidthMm / 4);
        return new(LigamentMm, cases[load])
        {
            Site = Site,
            Cases = cases,
            Limits = [FitBounds.ClearOfEdge(HalfWidthMm - RadiusMm)],
            FitRanges = [.. FitBounds.OfShapeAndDepth(LigamentMm), nearHole],
            Warnings = [.. Warnings()],
            StressMPaPerNewton = FitKeys.StressMPaPerNewton(load, ThicknessMm * WidthMm),
            Collapse = NetSection.AtHole(LigamentMm, WidthMm, 2 * RadiusMm) with { Nominal = FitKeys.Nominal(load) },
        };
    }

    private IEnumerable<string> Warnings()
    {
        double radiusOverT = RadiusMm / LigamentMm;
        if (radiusOverT is < LeastRadiusOverT or > MostRadiusOverT)
        {
            yield return $"The hole's radius is {radiusOverT:G4} L, outside the range of {LeastRadiusOverT} to {MostRadiusOverT} L "
                + $"{FitBounds.OfFit}.";
        }
        double holeOverWidth = 2 * RadiusMm / WidthMm;
        if (holeOverWidth > MostHoleOverWidth)
        {
            yield return $"The hole takes {holeOverWidth:G3} of the width. Beyond {MostHoleOverWidth} the fit's factor for the width "
                + "makes K of a small crack too low: by about 6 % at 0.3, 11 % at 0.4 and 18 % at 0.5.";
        }
    }
}
