namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>
/// The two geometric tests, with exact signs. Each is evaluated in doubles first, and again without rounding only when
/// the result is within its error bound (Shewchuk 1997).
/// </summary>
internal static class Predicates
{
    // Comfortably above the proven bounds of about 3 and 10 half-ulps.
    private const double OrientationBound = 1e-15, InCircleBound = 3e-15;

    // A hundred times the ten roundings of the same sum in double-doubles.
    private const double CloserInCircleBound = 2e-28;

    /// <summary>Positive if a, b, c turn anticlockwise, and zero if they lie on a line.</summary>
    public static double Orientation(Point a, Point b, Point c)
    {
        double left = (a.X - c.X) * (b.Y - c.Y), right = (a.Y - c.Y) * (b.X - c.X);
        return Math.Abs(left - right) > OrientationBound * (Math.Abs(left) + Math.Abs(right)) ? left - right : ExactOrientation(a, b, c);
    }

    /// <summary>Positive if d is inside the circle through the anticlockwise a, b, c, and zero if it is on it.</summary>
    public static double InCircle(Point a, Point b, Point c, Point d)
    {
        double ax = a.X - d.X, ay = a.Y - d.Y, bx = b.X - d.X, by = b.Y - d.Y, cx = c.X - d.X, cy = c.Y - d.Y;
        double aa = ax * ax + ay * ay, bb = bx * bx + by * by, cc = cx * cx + cy * cy;
        double determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
        double permanent = aa * (Math.Abs(bx * cy) + Math.Abs(by * cx)) + bb * (Math.Abs(cx * ay) + Math.Abs(cy * ax)) + cc * (Math.Abs(ax * by) + Math.Abs(ay * bx));
        if (Math.Abs(determinant) > InCircleBound * permanent)
            return determinant;

        // Any four points of one arc come this far, and only their rounding keeps them off one circle.
        double closer = CloserInCircle(a, b, c, d);
        return Math.Abs(closer) > CloserInCircleBound * permanent ? closer : ExactInCircle(a, b, c, d);
    }

    private static double CloserInCircle(Point a, Point b, Point c, Point d)
    {
        DoubleDouble ax = DoubleDouble.Sum(a.X, -d.X), bx = DoubleDouble.Sum(b.X, -d.X), cx = DoubleDouble.Sum(c.X, -d.X);
        DoubleDouble ay = DoubleDouble.Sum(a.Y, -d.Y), by = DoubleDouble.Sum(b.Y, -d.Y), cy = DoubleDouble.Sum(c.Y, -d.Y);
        DoubleDouble aa = ax * ax + ay * ay, bb = bx * bx + by * by, cc = cx * cx + cy * cy;
        return (aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx)).High;
    }

    private static int ExactOrientation(Point a, Point b, Point c) => Cross(Offset(a, c), Offset(b, c)).Sign;

    private static int ExactInCircle(Point a, Point b, Point c, Point d)
    {
        var (p, q, r) = (Offset(a, d), Offset(b, d), Offset(c, d));
        return (Square(p) * Cross(q, r) + Square(q) * Cross(r, p) + Square(r) * Cross(p, q)).Sign;
    }

    private static (Expansion X, Expansion Y) Offset(Point p, Point origin) => (Expansion.Difference(p.X, origin.X), Expansion.Difference(p.Y, origin.Y));

    private static Expansion Cross((Expansion X, Expansion Y) p, (Expansion X, Expansion Y) q) => p.X * q.Y - p.Y * q.X;

    private static Expansion Square((Expansion X, Expansion Y) p) => p.X * p.X + p.Y * p.Y;
}
