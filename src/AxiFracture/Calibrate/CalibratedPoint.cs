using AxiFracture.Fem.Calibration;
using AxiFracture.Results;
using AxiFracture.Sources;

namespace AxiFracture.Calibrate;

/// <summary>Y = K / (σ √(πa)) at one crack length.</summary>
public sealed class CalibratedPoint
{
    internal CalibratedPoint(CalibrationPoint point, double ligamentMm, TabulatedK table)
    {
        LengthMm = point.LengthMm;
        LengthOverLigament = point.LengthMm / ligamentMm;
        Y = new(point.Y, point.Error);
        K = new(table.StressMPa * Math.Sqrt(Math.PI * point.LengthMm / 1000) * point.Y, point.Error);
        var further = new Uncertain[table.Columns.Count];
        for (int i = 0; i < further.Length; i++)
            further[i] = table.Columns[i].At(point.LengthMm);
        Further = further;
    }

    /// <summary>The crack length a.</summary>
    public double LengthMm { get; }

    /// <summary>a/L.</summary>
    public double LengthOverLigament { get; }

    /// <summary>In mode I; negative where the faces press together.</summary>
    public Uncertain Y1 => Y.I;

    /// <summary>In mode II.</summary>
    public Uncertain Y2 => Y.II;

    /// <summary>The greatest size of mode III round the front.</summary>
    public Uncertain Y3 => Y.III;

    internal ModeValues Y { get; }

    /// <summary>In MPa√m, at the reference stress.</summary>
    internal ModeValues K { get; }

    /// <summary>One for each of the result's further columns.</summary>
    internal IReadOnlyList<Uncertain> Further { get; }
}
