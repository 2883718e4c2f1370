using System.Numerics;
using AxiFracture.Fem.Meshing.Delaunay;
using CsCheck;

namespace AxiFracture.Tests.Fem;

/// <summary>The expected signs come from the same determinants in exact integers.</summary>
public class PredicateTests
{
    private static readonly Gen<double> Coordinate = Gen.Double[1, 1000];

    [Fact]
    public void Orientation_is_exact_for_points_within_round_off_of_a_line() =>
        Gen.Select(Coordinate, Coordinate, Coordinate, Coordinate, Gen.Double[0, 1]).Sample((ax, ay, bx, by, t) =>
        {
            var (a, b) = (new Point(ax, ay), new Point(bx, by));
            var c = a + t * (b - a);
            return Math.Sign(Predicates.Orientation(a, b, c)) == Cross(Offset(a, c), Offset(b, c)).Sign;
        }, seed: "0000000000a1", iter: 5000, threads: 1);

    [Fact]
    public void In_circle_is_exact_for_points_within_round_off_of_a_circle() =>
        Gen.Select(Coordinate, Gen.Int[0, 359].Array[4]).Sample((radius, angles) =>
        {
            Point[] p = [.. angles.Select(angle => new Point(2000, 3000) + Point.Polar(radius, angle))];
            var (a, b, c) = (Offset(p[0], p[3]), Offset(p[1], p[3]), Offset(p[2], p[3]));
            return Math.Sign(Predicates.InCircle(p[0], p[1], p[2], p[3])) == (Square(a) * Cross(b, c) + Square(b) * Cross(c, a) + Square(c) * Cross(a, b)).Sign;
        }, seed: "0000000000a2", iter: 5000, threads: 1);

    // Every coordinate is at least ½, so 2⁶⁰ times it is a whole number.
    private static (BigInteger X, BigInteger Y) Offset(Point p, Point origin) => (Exact(p.X) - Exact(origin.X), Exact(p.Y) - Exact(origin.Y));

    private static BigInteger Exact(double value) => new(Math.ScaleB(value, 60));

    private static BigInteger Cross((BigInteger X, BigInteger Y) a, (BigInteger X, BigInteger Y) b) => a.X * b.Y - a.Y * b.X;

    private static BigInteger Square((BigInteger X, BigInteger Y) a) => a.X * a.X + a.Y * a.Y;
}
