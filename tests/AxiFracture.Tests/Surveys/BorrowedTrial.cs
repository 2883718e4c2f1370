using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// A random section, solved as a row of a large sweep is: on the meshes of a warped copy. The warp is halved until those are
/// accepted, so most cases lie near the limit of what is. No rosette checks the curve; the second opinion is that of any section.
/// </summary>
internal static class BorrowedTrial
{
    private const double FirstStrain = 0.4;
    private const int MostHalvings = 6;

    private static readonly CalibrationOptions Unchecked = new() { Method = CrackMethod.DoubleNode };

    public static Trial Of(int seed) => Trial.OrDeclined(() =>
    {
        var draws = new Draws(seed);
        for (int halvings = 0; halvings <= MostHalvings; halvings++)
        {
            double strain = FirstStrain / (1 << halvings);
            if (Lent(Warped(draws, strain)) is not (var pairs, var unknowns))
                continue;
            if (pairs.Count == 0)
                break;

            // A mesh of its own would have another count of nodes.
            var calibration = SectionTrial.Calibrated(draws.Plain, Unchecked with { Loan = new BandLoan.Borrowing(() => pairs) });
            if (calibration.Unknowns == unknowns)
                return SectionTrial.Of(calibration, seed, Invariant($"{draws.Family}, strained by up to {strain}"));
        }
        return new($"{draws.Family}, which borrows nothing", []);
    });

    // Null if the copy is no valid section, or is declined.
    private static (List<BandPair> Pairs, int Unknowns)? Lent(Section section)
    {
        var lending = new BandLoan.Lending([]);
        try
        {
            return (lending.Pairs, SectionTrial.Calibrated(BodyBuilder.Build(section), Unchecked with { Loan = lending }).Unknowns);
        }
        catch (Exception failure) when (failure is InputException or ComputationException)
        {
            return null;
        }
    }

    // A uniform strain about the mouth. Arcs keep their angles, holes stay round, and the crack turns a little more.
    private static Section Warped(Draws draws, double strain)
    {
        var (section, mouth) = (draws.Plain.Section, draws.Plain.Mouth);
        Point alongX = new(1 + Some(), Some() / 2), alongY = new(Some() / 2, 1 + Some());
        var edges = Edges(section.Outline);
        var warped = Array.ConvertAll(edges, WarpedEdge);
        int cracked = Array.FindIndex(edges, draws.HasMouth);
        var direction = (Map(mouth + draws.Plain.Direction) - mouth).Turned(Some() / 2);
        return section with
        {
            Outline = [.. section.Outline.Select((vertex, i) => vertex with { At = warped[i].From, Centre = warped[i].Centre })],
            Holes = [.. section.Holes.Select(Edges).Select(hole => Vertex.Circle(Map(hole[0].Centre!.Value), hole[0].Radius * (1 + Some())))],
            Crack = new(warped[cracked].At(edges[cracked].Nearest(mouth)), direction.Degrees),
        };

        double Some() => draws.Between(-strain, strain);

        Point Map(Point p) => mouth + (p.X - mouth.X) * alongX + (p.Y - mouth.Y) * alongY;

        Curve WarpedEdge(Curve edge)
        {
            var (from, to) = (Map(edge.From), Map(edge.To));
            return edge.Centre is null ? new(from, to) : new(from, to, 0.5 * (from + to) + 0.5 / Math.Tan(edge.SweepRadians / 2) * (to - from).Left);
        }
    }

    private static Curve[] Edges(IReadOnlyList<Vertex> loop) => [.. loop.Select((vertex, i) => new Curve(vertex.At, loop[(i + 1) % loop.Count].At, vertex.Centre))];
}
