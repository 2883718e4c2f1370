namespace AxiFracture.Tests.Surveys;

/// <summary>Layers and inclusions on and beside the crack line of a random section.</summary>
internal static class RandomRegions
{
    /// <param name="draws">The section.</param>
    /// <param name="material">Draws the material of one region.</param>
    public static Region[] Of(Draws draws, Func<MaterialProperties> material)
    {
        IReadOnlyList<Vertex>[] outlines = draws.Below(5) switch
        {
            0 => Layers(draws, count: 1),
            1 => Layers(draws, count: 2),
            2 => [CrossedInclusion(draws)],
            3 => [InclusionBeside(draws)],
            _ => [Triangle(draws)],
        };
        return [.. outlines.Select((outline, i) => new Region($"region {i + 1}", outline, material()))];
    }

    /// <summary>From a twentieth of steel's modulus to twenty times it.</summary>
    public static MaterialProperties OfOtherStiffness(Draws draws) =>
        new() { YoungsModulusMPa = 210_000 * draws.Decades(-1.3, 1.3), PoissonsRatio = draws.Between(0.1, 0.45) };

    // Side by side and right through the body, at 25° to 155° to the crack. The first may cover the mouth, as a cladding does.
    private static IReadOnlyList<Vertex>[] Layers(Draws draws, int count)
    {
        var body = draws.Plain;
        var reach = 2 * body.Boundary.Box.Diagonal * body.Direction.Turned(double.DegreesToRadians(draws.OneIn(3) ? 90 : draws.Between(25, 155)));
        double share = draws.Between(0.02, 0.6);
        var start = body.TipAt((draws.OneIn(4) ? -1 : share) * body.ExitMm);
        var layers = new IReadOnlyList<Vertex>[count];
        for (int i = 0; i < count; i++)
        {
            share += draws.Decades(-2, -0.3);
            var end = body.TipAt(share * body.ExitMm);
            layers[i] = [new(start - reach), new(end - reach), new(end + reach), new(start + reach)];
            start = end;
        }
        return layers;
    }

    private static IReadOnlyList<Vertex> CrossedInclusion(Draws draws) => Inclusion(draws, asideOverRadius: draws.Between(0, 0.95));

    // The gap to the crack's line is 0.01 to 1 of its radius.
    private static IReadOnlyList<Vertex> InclusionBeside(Draws draws) => Inclusion(draws, asideOverRadius: 1 + draws.Decades(-2, 0));

    private static IReadOnlyList<Vertex> Inclusion(Draws draws, double asideOverRadius)
    {
        var body = draws.Plain;
        double radiusMm = body.ExitMm * draws.Decades(-1.7, -0.3);
        var abreast = body.TipAt(draws.Between(0.1, 0.9) * body.ExitMm);
        return Vertex.Circle(abreast + draws.Sign() * asideOverRadius * radiusMm * body.Direction.Left, radiusMm);
    }

    // Its corners are singular, and may lie anywhere.
    private static Vertex[] Triangle(Draws draws)
    {
        var body = draws.Plain;
        var centre = body.TipAt(draws.Between(0.2, 0.9) * body.ExitMm);
        double turnDegrees = draws.Between(0, 360);
        return [.. Enumerable.Range(0, 3).Select(i => new Vertex(centre + Point.Polar(draws.Between(0.05, 0.8) * body.ExitMm, turnDegrees + 120 * i + draws.Between(0, 50))))];
    }
}
