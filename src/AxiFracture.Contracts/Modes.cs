namespace AxiFracture.Contracts;

/// <summary>
/// A signed value for each mode of cracking. Mode I is positive when the faces open; mode II when, looking from mouth
/// to tip, the left face slides forward.
/// </summary>
internal readonly record struct Modes(double I, double II)
{
    public double Size => Math.Sqrt(I * I + II * II);

    public static Modes operator +(Modes a, Modes b) => new(a.I + b.I, a.II + b.II);

    public static Modes operator -(Modes a, Modes b) => new(a.I - b.I, a.II - b.II);

    public static Modes operator *(double scale, Modes a) => new(scale * a.I, scale * a.II);

    public double Dot(Modes other) => I * other.I + II * other.II;
}
