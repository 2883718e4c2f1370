using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>What a trial adds to the random section of its seed.</summary>
internal sealed class Draws(int seed)
{
    // Not the section's own numbers.
    private readonly Random random = new(seed ^ 0x2545F491);

    /// <summary>The section of the seed, with its own load.</summary>
    public Body Plain { get; } = RandomSections.Body(seed);

    public string Family => $"{RandomSections.Families[seed % RandomSections.Families.Length]}, {Plain.Section.Analysis}";

    public double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

    public double Decades(double low, double high) => Math.Pow(10, Between(low, high));

    public int Below(int count) => random.Next(count);

    public bool OneIn(int count) => random.Next(count) == 0;

    public int Sign() => 2 * random.Next(2) - 1;

    /// <summary>Draws sections until one is valid input.</summary>
    public static Body Valid(Material material, Func<Section> draw)
    {
        const int MostDraws = 100;

        for (int count = 1; ; count++)
        {
            try
            {
                return BodyBuilder.Build(draw(), material);
            }
            catch (InputException) when (count < MostDraws)
            {
                // Regions overlapped, or missed the body.
            }
        }
    }

    /// <summary>A section with a further name for each edge of its outline and of its holes; null gives none.</summary>
    public static Section Named(Section section, Func<Curve, string?> nameOf)
    {
        return section with { Outline = Loop(section.Outline), Holes = [.. section.Holes.Select(Loop)] };

        Vertex[] Loop(IReadOnlyList<Vertex> loop) => [.. loop.Select((vertex, i) =>
            nameOf(new(vertex.At, loop[(i + 1) % loop.Count].At, vertex.Centre)) is { } name ? vertex with { FurtherNames = [name] } : vertex)];
    }

    /// <summary>True for an edge on which the crack opens.</summary>
    public bool HasMouth(Curve edge) => edge.DistanceTo(Plain.Mouth) <= 1e3 * Plain.Boundary.RoundOffMm;

    /// <summary>The section held at points of its edge "held", only so far as to stop rigid motion.</summary>
    public Section HeldAtPoints(Section section)
    {
        var held = Plain.Boundary.Edges.Where(edge => edge.IsNamed("held")).MaxBy(edge => edge.Curve.Length)!.Curve;
        var (first, second) = (held.At(Between(0.1, 0.3)), held.At(Between(0.7, 0.9)));
        var across = Math.Abs(second.X - first.X) > Math.Abs(second.Y - first.Y) ? Fix.Y : Fix.X;
        return section with
        {
            Supports = section.Analysis == Analysis.Axisymmetric ? [Support.At(first, Fix.Y)] : [Support.At(first, Fix.XY), Support.At(second, across)],
        };
    }
}
