namespace AxiFracture.Fem.Geometry;

/// <summary>A piece of boundary with what holds and loads it. In a <see cref="Body"/> the material is on its left.</summary>
/// <param name="Curve">Its shape.</param>
/// <param name="Key">The vertex that it leaves, as the section names it, such as <c>outline[3]</c>.</param>
/// <param name="Name">The user's name for it.</param>
internal sealed record Edge(Curve Curve, string Key, string? Name)
{
    public Fix Fix { get; init; }

    public double StartNormalMPa { get; init; }

    public double EndNormalMPa { get; init; }

    public Point TractionMPa { get; init; }

    public double NormalMPaAt(double t) => double.Lerp(StartNormalMPa, EndNormalMPa, t);

    public Edge Reversed() => this with { Curve = Curve.Reversed(), StartNormalMPa = EndNormalMPa, EndNormalMPa = StartNormalMPa };

    public Edge Part(double from, double to) => this with
    {
        Curve = new(Curve.At(from), Curve.At(to), Curve.Centre),
        StartNormalMPa = NormalMPaAt(from),
        EndNormalMPa = NormalMPaAt(to),
    };
}

/// <summary>A support or a force at one point.</summary>
internal sealed record Anchor(Point At, Fix Fix, Point ForceNewtons, string Key);
