namespace AxiFracture.Contracts;

/// <summary>What a number measures. A case file may give it in any unit; a plugin receives it in the base unit.</summary>
public enum Quantity
{
    /// <summary>A pure number.</summary>
    Ratio,

    /// <summary>In mm.</summary>
    Length,

    /// <summary>In N.</summary>
    Force,

    /// <summary>In N·mm.</summary>
    Moment,

    /// <summary>In MPa.</summary>
    Stress,

    /// <summary>In MPa√m.</summary>
    StressIntensity,

    /// <summary>In degrees.</summary>
    Angle,
}
