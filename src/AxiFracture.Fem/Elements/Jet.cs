using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Elements;

/// <summary>The unknowns of one node, or the forces that work on them. A formulation uses as many as it needs.</summary>
internal readonly record struct Nodal(double A, double B = 0, double C = 0, double D = 0, double E = 0)
{
    public double this[int index] => index switch { 0 => A, 1 => B, 2 => C, 3 => D, _ => E };

    public static Nodal Only(int index, double value) => new(index == 0 ? value : 0, index == 1 ? value : 0, index == 2 ? value : 0, index == 3 ? value : 0, index == 4 ? value : 0);

    /// <summary>A vector of the section's plane, in two unknowns from an index on.</summary>
    public static Nodal Pair(int index, Point vector) => index == 0 ? new(vector.X, vector.Y) : Only(index, vector.X) + Only(index + 1, vector.Y);

    /// <summary>The values of one node, in an array with so many for each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Nodal Of(double[] field, int node, int count) => new(
        field[count * node], count > 1 ? field[count * node + 1] : 0, count > 2 ? field[count * node + 2] : 0, count > 3 ? field[count * node + 3] : 0, count > 4 ? field[count * node + 4] : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Nodal operator +(in Nodal a, in Nodal b) => new(a.A + b.A, a.B + b.B, a.C + b.C, a.D + b.D, a.E + b.E);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Nodal operator -(in Nodal a, in Nodal b) => new(a.A - b.A, a.B - b.B, a.C - b.C, a.D - b.D, a.E - b.E);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Nodal operator *(double s, in Nodal a) => new(s * a.A, s * a.B, s * a.C, s * a.D, s * a.E);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Nodal other) => A * other.A + B * other.B + C * other.C + D * other.D + E * other.E;

    public void AddTo(double[] field, int node, int count)
    {
        for (int i = 0; i < count; i++)
            field[count * node + i] += this[i];
    }
}

/// <summary>A field's value and its two derivatives at a point; or the forces that work on those three.</summary>
internal readonly record struct Jet(Nodal Value, Nodal ByX, Nodal ByY)
{
    /// <summary>Of a field over the nodes of an element.</summary>
    public static Jet Of(in ShapeAt shape, ReadOnlySpan<Nodal> field)
    {
        Nodal value = default, byX = default, byY = default;
        for (int a = 0; a < 6; a++)
        {
            value += shape.Values[a] * field[a];
            byX += shape.Gradients[a].X * field[a];
            byY += shape.Gradients[a].Y * field[a];
        }
        return new(value, byX, byY);
    }

    /// <summary>The derivative along a vector; or of forces, the traction on a plane with that normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Nodal Along(Point vector) => vector.X * ByX + vector.Y * ByY;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Jet other) => Value.Dot(other.Value) + ByX.Dot(other.ByX) + ByY.Dot(other.ByY);
}
