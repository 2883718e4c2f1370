using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Helpers;

/// <summary>Valid sections from a seed: star-shaped outlines with arcs, holes, any scale, and a crack from anywhere.</summary>
internal static class RandomSections
{
    public static Body Body(int seed)
    {
        for (var random = new Random(seed); ;)
        {
            try
            {
                return BodyBuilder.Build(Draw(random));
            }
            catch (InputException)
            {
                // An arc crossed an edge, or a hole missed the body: draw again.
            }
        }
    }

    private static Section Draw(Random random)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        var analysis = (Analysis)random.Next(3);
        double scale = Math.Pow(10, Between(-3, 3)), stretch = Math.Pow(10, Between(-0.7, 0.7));
        var origin = new Point(scale * (analysis == Analysis.Axisymmetric ? 1 + Math.Pow(10, Between(-1.5, 1.5)) : 0), 0);
        Point Place(double radius, double degrees) => origin + scale * (Point.Polar(radius, degrees) is var p ? p with { Y = stretch * p.Y } : p);

        int count = random.Next(4, 11), loaded = random.Next(1, count), cracked = random.Next(count);
        Point[] corners = [.. Enumerable.Range(0, count).Select(i => Place(Between(0.3, 1), 360 * (i + Between(0, 0.8)) / count))];
        Curve[] edges = [.. corners.Select((from, i) => (from, to: corners[(i + 1) % count])).Select(edge =>
            new Curve(edge.from, edge.to, random.Next(3) > 0 ? null : 0.5 * (edge.from + edge.to) + (2 * random.Next(2) - 1) * Between(0.2, 3) * (edge.to - edge.from).Left))];
        double along = random.Next(3) == 0 ? 0 : Between(0.05, 0.95);
        var inward = edges[cracked].TangentAt(along).Turned(Between(0.2, along == 0 ? 5 : Math.PI - 0.2));
        List<Load> loads = [random.Next(2) == 0 ? Load.Normal("loaded", Between(-1, 1), Between(0, 2)) : Load.Traction("loaded", Between(-1, 1), Between(-1, 1))];
        if (random.Next(3) == 0)
            loads.Add(Load.CrackFace([new(0, Between(0, 1), Between(-1, 1)), new(20 * scale, Between(-5, 5))]));
        return new(
            analysis,
            [.. edges.Select((edge, i) => new Vertex(edge.From) { Centre = edge.Centre, Edge = i == 0 ? "held" : i == loaded ? "loaded" : null })],
            new(edges[cracked].At(along), double.RadiansToDegrees(Math.Atan2(inward.Y, inward.X))))
        {
            Holes = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Vertex.Circle(Place(Between(0, 0.6), Between(0, 360)), scale * Math.Min(1, stretch) * Between(0.01, 0.25)))],
            Supports = [Support.Along("held", analysis == Analysis.Axisymmetric && random.Next(2) == 0 ? Fix.Y : Fix.XY)],
            Loads = loads,
        };
    }
}
