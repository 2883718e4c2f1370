using AxiFracture.Fem.Calibration;
using AxiFracture.Results;
using AxiFracture.Sources;

namespace AxiFracture.Export;

/// <summary>What a weight function gives at one crack length.</summary>
internal sealed class WeighedPoint
{
    public const int HighestPower = 4;

    public WeighedPoint(CalibrationPoint point, WeighedSection section)
    {
        var calibration = section.Calibration;
        var weight = calibration.Curve.Weight!;
        double lengthMm = point.LengthMm;
        double depthMm = lengthMm - weight.LengthAtMouthMm;
        LengthMm = lengthMm;
        LengthOverLigament = lengthMm / calibration.Curve.ReferenceLengthMm;
        Y = new(point.Y, point.Error);
        Influences = [.. Enumerable.Range(0, HighestPower + 1).Select(InfluenceOf)];

        var (uniform, uniformError) = weight.K(lengthMm, new CrackLineStress(_ => new Modes(1, 0), [], lengthMm));
        WeightError = uniformError / uniform.Size;
        if (section.Uncracked is { } uncracked)
        {
            var weighed = calibration.Body.YOverK(lengthMm) * weight.K(lengthMm, uncracked.Stress).K;
            Difference = (weighed - point.Y).Size / point.Y.Size;
        }

        Uncertain InfluenceOf(int power)
        {
            var stress = new CrackLineStress(s => new Modes(Math.Pow(s / depthMm, power), 0), [], lengthMm);
            var (k, error) = weight.K(lengthMm, stress);
            double rootPiA = Math.Sqrt(Math.PI * lengthMm);
            return new(k.I / rootPiA, error / rootPiA);
        }
    }

    public double LengthMm { get; }

    public double LengthOverLigament { get; }

    /// <summary>Under the joint's own loads, found directly.</summary>
    public ModeValues Y { get; }

    /// <summary>Y1 of the stress (s/d)ⁿ for each power n from zero, where s runs from the mouth and the tip is at d.</summary>
    public IReadOnlyList<Uncertain> Influences { get; }

    /// <summary>The relative error of the K of a uniform stress.</summary>
    public double WeightError { get; }

    /// <summary>How far the K of the uncracked stress is from the direct one, relative to that; null if that stress is not known.</summary>
    public double? Difference { get; }

    public Fields ToFields()
    {
        var row = new Fields
        {
            ["a_mm"] = Uncertain.Exact(LengthMm),
            ["a_over_l"] = Uncertain.Exact(LengthOverLigament),
            ["y1"] = Y.I,
            ["y2"] = Y.II,
            ["error"] = Uncertain.Exact(Y.RelativeError),
            ["difference"] = Uncertain.Exact(Difference),
        };
        foreach (var (power, influence) in Influences.Index())
            row[$"y1_power_{power}"] = influence;
        row["weight_error"] = Uncertain.Exact(WeightError);
        return row;
    }
}
