using AxiFracture.Joints.Welded.Formulas;
using AxiFracture.Joints.Welded.Profiles;
namespace AxiFracture.Joints.Welded;

/// <summary>A semi-elliptical crack in a plain plate.</summary>
public sealed class SurfaceCrackPlate : IPlainPlate
{
    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("surface-crack-plate", "Semi-elliptical surface crack in a plate, by Newman and Raju", [WeldKeys.Thickness, FormulaKeys.Width, WeldKeys.Loading])
    {
        Notes = "σ is the gross stress, at the cracked surface in bending. a is the depth, and L = T. It holds for a/c up to 2 and 2c up to 0.8 of the width, within a stated 5 % up to a/T = 0.8.",
        IsUsual = true,
    };

    /// <inheritdoc/>
    public SurfaceSolution Solution(Arguments given) => NewmanRaju.Plate(given[WeldKeys.Thickness], given[FormulaKeys.Width], WeldKeys.IsBending(given));

    /// <inheritdoc/>
    public SurfaceSolution Plate(double thicknessMm, double widthMm) => NewmanRaju.Plate(thicknessMm, widthMm, isBending: false);
}

/// <summary>A semi-elliptical crack at a weld's toe.</summary>
public sealed class WeldToeSurfaceCrack : ISurfaceCrack
{
    private const string Fit = "for the fit of Bowness and Lee; beyond it Mk is held at its last value";

    private static readonly Parameter<string> Source = Parameter
        .Choice("mk", ["bowness-lee", "2d"], "Formula for Mk: Bowness and Lee's, or the 2D one, taken at a depth of 0.15 mm for the crack's ends")
        .Default("bowness-lee");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "weld-toe-surface-crack",
        "Semi-elliptical crack at a weld toe: Newman-Raju times Bowness-Lee",
        [WeldKeys.Thickness, FormulaKeys.Width, FormulaKeys.Footprint, WeldKeys.Loading, Source, FormulaKeys.LeastMk])
    {
        Notes = "σ is the nominal stress in the plate. a is the depth, and L = T. Mk is for a sharp toe and a 45° weld, at the deepest and the surface point, and has no stated accuracy.\n"
            + "Its fit is for a/T from 0.005 to 0.9, a/c from 0.1 to 1, and a footprint from 0.5 to 2.75 T.",
    };

    /// <inheritdoc/>
    public SurfaceSolution Solution(Arguments given)
    {
        var (t, least, isPlane) = (given[WeldKeys.Thickness], given[FormulaKeys.LeastMk], given[Source] == "2d");
        double footprint = given[FormulaKeys.Footprint] / t, l = isPlane ? footprint : Math.Clamp(footprint, 0.5, 2.75);
        var plate = NewmanRaju.Plate(t, given[FormulaKeys.Width], WeldKeys.IsBending(given));
        var cases = plate.Cases.ToDictionary(named => named.Key, FrontFactor (named) =>
            (crack, degrees) => named.Value(crack, degrees) * Math.Max(least, Mk(crack, degrees == Ellipse.Surface, named.Key == LoadCase.Bending)));
        SurfaceRange[] ranges =
        [
            new($"a/T from 0.005, {Fit}", crack => crack.DepthMm >= 0.005 * t * (1 - 1e-9)),
            new($"a/T up to 0.9, {Fit}", crack => crack.DepthMm <= 0.9 * t * (1 + 1e-9)),
            new($"a/c from 0.1, {Fit}", crack => crack.AspectRatio >= 0.1 * (1 - 1e-9)),
            new($"a/c up to 1, {Fit}", crack => crack.AspectRatio <= 1 + 1e-9),
        ];
        return plate with
        {
            Y = cases[WeldKeys.IsBending(given) ? LoadCase.Bending : LoadCase.Membrane],
            Cases = cases,
            Plain = plate,
            HasWholeFront = false,
            FitRanges = [.. plate.FitRanges, .. isPlane ? [] : ranges],
            Error = null,
            Warnings = l == footprint ? [] : [$"The footprint is {footprint:G4} T, outside the range of 0.5 to 2.75 T for the fit of Bowness and Lee, so Mk is that of {l} T."],
        };

        double Mk(Ellipse crack, bool isSurface, bool isBending)
        {
            double z = isPlane ? (isSurface ? Math.Min(0.15, crack.DepthMm) : crack.DepthMm) / t : Math.Clamp(crack.DepthMm / t, 0.005, 0.9), r = Math.Clamp(crack.AspectRatio, 0.1, 1);
            return isPlane ? isBending ? Maddox.Bending(z, l) : Maddox.Membrane(z, l)
                : isSurface ? isBending ? BownessLee.SurfaceBending(z, r, l) : BownessLee.SurfaceMembrane(z, r, l)
                : isBending ? BownessLee.DeepestBending(z, r, l) : BownessLee.DeepestMembrane(z, r, l);
        }
    }
}

internal static class FormulaKeys
{
    public static readonly Parameter<double> Width = Parameter.Length("width", 1000, "Full width of the plate").Positive();
    public static readonly Parameter<double> Footprint =
        Parameter.Length("footprint", 25, "Length of the attachment with its welds, from toe to toe").Positive();
    public static readonly Parameter<double> LeastMk =
        Parameter.Number("least_mk", Quantity.Ratio, "Lower limit of the weld magnification factor Mk").AtLeast(0).Default(1);
}
