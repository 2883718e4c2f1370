namespace AxiFracture.Contracts;

/// <summary>The directions in which a support allows no displacement.</summary>
[Flags]
public enum Fix
{
    /// <summary>Free.</summary>
    None = 0,

    /// <summary>Along x.</summary>
    X = 1,

    /// <summary>Along y.</summary>
    Y = 2,

    /// <summary>Along both.</summary>
    XY = X | Y,
}

/// <summary>A rigid support.</summary>
public sealed class Support
{
    private Support(string? edge, Point point, Fix fix) => (Edge, Point, Fix) = (edge, point, fix);

    /// <summary>Null for a support at <see cref="Point"/>.</summary>
    internal string? Edge { get; }

    internal Point Point { get; }

    internal Fix Fix { get; }

    /// <summary>Holds every edge of that name.</summary>
    public static Support Along(string edge, Fix fix) => new(edge, default, fix);

    /// <summary>Holds one point, on a boundary or inside the body.</summary>
    public static Support At(Point point, Fix fix) => new(null, point, fix);
}
