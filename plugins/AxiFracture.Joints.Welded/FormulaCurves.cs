using AxiFracture.Joints.Welded.Formulas;
using AxiFracture.Joints.Welded.Profiles;
using static AxiFracture.Joints.Welded.Formulas.Series;

namespace AxiFracture.Joints.Welded;

/// <summary>An edge crack at a weld's toe: the handbook's plain strip, times the plane Mk.</summary>
public sealed class WeldToeEdgeCrack : IKSolution
{
    private static readonly Parameter<double> Throat =
        Parameter.Number("throat", Quantity.Length, "Throat thickness of a load-carrying fillet weld, instead of footprint").Positive().Optional().Example("7");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new(
        "weld-toe-edge-crack", "Edge crack at a weld toe, by the 2D Mk of Maddox, Lechocki and Andrews", [WeldKeys.Thickness, FormulaKeys.Footprint, Throat, WeldKeys.Loading, FormulaKeys.LeastMk])
    {
        Notes = "σ is the nominal stress in the plate, and L = T. Mk is for a sharp toe and a 45° weld, and has no stated accuracy. It is used for a/T from 0.001 to 0.8.\n"
            + "The plain plate's Y is Tada's, which is out by up to 0.7 % in membrane and 2.4 % in bending.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        // A load-carrying weld takes the long footprint's Mk, times √(T/throat).
        double t = given[WeldKeys.Thickness], least = given[FormulaKeys.LeastMk];
        var (l, carried) = given.Has(Throat) ? (double.PositiveInfinity, Math.Sqrt(t / given[Throat])) : (given[FormulaKeys.Footprint] / t, 1);
        var cases = new Dictionary<string, KCurve>
        {
            [LoadCase.Membrane] = Magnified(Maddox.Membrane, z => 0.752 + 2.02 * z + 0.37 * Math.Pow(1 - double.SinPi(z / 2), 3)),
            [LoadCase.Bending] = Magnified(Maddox.Bending, z => 0.923 + 0.199 * Math.Pow(1 - double.SinPi(z / 2), 4)),
        };
        return cases[WeldKeys.IsBending(given) ? LoadCase.Bending : LoadCase.Membrane] with
        {
            Cases = cases,
            Collapse = Collapse.Plate(t, isPinned: true) with { Nominal = WeldKeys.IsBending(given) ? new(0, 1) : new(1, 0) },
        };

        KCurve Magnified(Func<double, double, double> formula, Func<double, double> plain)
        {
            double Mk(double a) => Math.Max(least, carried * formula(a / t, l));
            return new(t, 0.001 * t, 0.8 * t, a => Mk(a) * plain(a / t) * Math.Sqrt(double.TanPi(a / t / 2) / (Math.PI * a / t / 2)) / double.CosPi(a / t / 2)) { Mk = Mk };
        }
    }
}

/// <summary>The root cracks of a load-carrying cruciform joint (Frank and Fisher 1979).</summary>
public sealed class CruciformRootCrack : IKSolution
{
    private static readonly Parameter<double> Leg = Parameter.Length("leg", 10, "Leg length H of the fillet welds").Positive();
    private static readonly Parameter<string> Form = Parameter
        .Choice("form", ["frank-fisher", "bs7910"], "Formula for K: Frank and Fisher's, or that of BS 7910 (from memory, not checked against it)")
        .Default("frank-fisher");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("cruciform-root-crack", "Root cracks of a load-carrying cruciform joint, by Frank and Fisher", [WeldKeys.Thickness, Leg, Form])
    {
        Notes = "σ is the nominal stress in the loaded plate. a is half the unfused length, and L = H + T/2. It holds for H/T from 0.2 to 1.2 and a/L up to 0.7, with no stated accuracy.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        var (h, w, isOriginal) = (given[Leg] / given[WeldKeys.Thickness], given[Leg] + given[WeldKeys.Thickness] / 2, given[Form] == "frank-fisher");
        if (h is < 0.2 * (1 - 1e-9) or > 1.2 * (1 + 1e-9))
            throw given.Refuse(Leg, $"is {h:G4} of the thickness, and the fit holds only from 0.2 to 1.2. Change it, or draw the joint.");
        return new(w, 0, 0.7 * w, a => Mk(a) / Math.Sqrt(double.CosPi(a / w / 2))) { Mk = Mk, Collapse = Collapse.Plate(w, isPinned: false) with { Nominal = new(given[WeldKeys.Thickness] / (2 * w), 0) } };

        double Mk(double a) => isOriginal
            ? P(a / w, P(h, 0.528, 3.287, -4.361, 3.696, -1.875, 0.415), P(h, 0.218, 2.717, -10.171, 13.122, -7.755, 1.783)) / (1 + 2 * h)
            : P(a / w, 0.956 - 0.343 * h, P(h, -1.219, 6.210, -12.220, 9.704, -2.741), P(h, 1.954, -7.938, 13.299, -9.541, 2.513));
    }
}

/// <summary>A crack of fixed length at the hot spot of a tube joint, taken as an embedded ellipse.</summary>
public sealed class TubeHotSpot : IKSolution
{
    private static readonly Parameter<double> HalfLength = Parameter.Length("half_length", 50, "Half the crack's length, c").Positive();
    private static readonly Parameter<double> Angle =
        Parameter.Angle("front_angle", 45, "Angle φ of the point on the crack front for Y: 0° at the surface, 90° at the deepest point").AtLeast(0).AtMost(90);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("tube-hot-spot", "Semi-elliptical crack at the hot spot of a tube joint", [WeldKeys.Thickness, HalfLength, Angle])
    {
        Notes = "σ is the hot-spot stress, a the depth, and L = T. Y = ((a/c)² cos²φ + sin²φ)^¼ / (1 + 1.464 (a/c)^1.65)^½, for a up to c and T.\n"
            + "That is an ellipse in an endless body: it has no free surface, back wall or weld, and is low by 10 % or more against a surface crack.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        var (t, c, degrees) = (given[WeldKeys.Thickness], given[HalfLength], given[Angle]);
        var plate = Collapse.Plate(t, isPinned: false);
        return new(t, 0, Math.Min(t, c), a => NewmanRaju.Embedded(a / c, degrees))
        {
            Collapse = plate with { ReferenceStress = (crack, wall) => plate.ReferenceStress(crack with { HalfLengthMm = c }, wall) },
        };
    }
}
