using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Sources;

/// <summary>K-curves from others, as linear elasticity allows.</summary>
internal static class Superposition
{
    /// <summary>The sum of some of a curve's load cases, each times its share of σ.</summary>
    public static KCurve Mix(KCurve curve, IReadOnlyDictionary<string, double> shares)
    {
        var parts = shares.Select(share => (Curve: curve.Cases[share.Key], Share: share.Value)).ToArray();
        bool hasFront = Array.Exists(parts, part => part.Curve.Front is not null);
        return Like(curve, a => hasFront ? Around(a).Reported : Around(a).Mean,
            Array.TrueForAll(parts, part => part.Curve.Error is not null) ? a => parts.Sum(part => Math.Abs(part.Share) * part.Curve.Error!(a) * part.Curve.Y(a).Size) : null) with
        { Front = hasFront ? Around : null };

        Front Around(double a) => parts.Aggregate(default(Front), (sum, part) => sum + part.Share * part.Curve.FrontAt(a));
    }

    public static FrontFactor Mix(SurfaceSolution solution, IReadOnlyDictionary<string, double> shares)
    {
        var parts = shares.Select(share => (Y: solution.Cases[share.Key], Share: share.Value)).ToArray();
        return (crack, degrees) => parts.Sum(part => part.Share * part.Y(crack, degrees));
    }

    /// <summary>The curve of a stress on the crack's line, by the weight function, for a σ.</summary>
    public static KCurve Under(KCurve curve, CrackLineStress stress, double referenceMPa)
    {
        var weight = curve.Weight!;
        return Like(curve, a => YOverK(a) * weight.K(a, stress).K, a => YOverK(a) * weight.K(a, stress).Error) with { StressMPaPerNewton = null };

        double YOverK(double a) => 1 / (referenceMPa * Math.Sqrt(Math.PI * a));
    }

    /// <summary>A curve's K at σ = 1 MPa.</summary>
    public static SteadyK Steady(KCurve curve) => a => curve.FrontAt(a) is { Swing.Size: 0 } front && Math.Sqrt(Math.PI * a / 1000) * front.Mean is var k
        ? (k, k.Size * (curve.Error?.Invoke(a) ?? 0))
        : throw new InputException("loading.steady", "has a moment or a shear force, whose K varies round the ring; a steady load must not. Give its greatest stress as an axial load instead.");

    public static SteadyK Steady(WeightFunction weight, CrackLineStress stress) => a =>
    {
        var (k, error) = weight.K(a, stress);
        return (1 / Math.Sqrt(1000) * k, error / Math.Sqrt(1000));
    };

    public static SteadyK? Sum(SteadyK? one, SteadyK? other) => one is null || other is null ? one ?? other : a =>
    {
        var (first, second) = (one(a), other(a));
        return (first.K + second.K, first.Error + second.Error);
    };

    // An error of 1 means that Y cannot be told from zero.
    private static KCurve Like(KCurve curve, Func<double, Modes> y, Func<double, double>? absoluteError) => KCurve.Of(curve.ReferenceLengthMm, curve.ShortestMm, curve.LongestMm, y) with
    {
        Error = absoluteError is null ? null : a => absoluteError(a) is var error && error < y(a).Size ? error / y(a).Size : error == 0 ? 0 : 1,
        StressMPaPerNewton = curve.StressMPaPerNewton,
        KnotsMm = curve.KnotsMm,
        Cases = curve.Cases,
        Weight = curve.Weight,
    };
}
