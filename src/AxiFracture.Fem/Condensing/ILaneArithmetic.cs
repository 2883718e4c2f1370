using System.Numerics;
using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Condensing;

/// <summary>What <see cref="LaneKernels{T, TMath}"/> needs of one width of vector. Each lane is rounded alike at every width.</summary>
internal interface ILaneArithmetic<T>
{
    static abstract int Count { get; }

    static abstract T Broadcast(double value);

    static abstract T Add(T a, T b);

    static abstract T Multiply(T a, T b);

    /// <summary>sum + a b.</summary>
    static abstract T AddProduct(T a, T b, T sum);

    /// <summary>from − a b.</summary>
    static abstract T SubtractProduct(T a, T b, T from);

    /// <summary>1/√value.</summary>
    static abstract T InverseRoot(T value);
}

/// <summary>The runtime's own vectors, which stay at 256 bits even where the processor has wider ones.</summary>
internal readonly struct UsualLanes : ILaneArithmetic<Vector<double>>
{
    public static int Count => Vector<double>.Count;

    public static Vector<double> Broadcast(double value) => new(value);

    public static Vector<double> Add(Vector<double> a, Vector<double> b) => a + b;

    public static Vector<double> Multiply(Vector<double> a, Vector<double> b) => a * b;

    public static Vector<double> AddProduct(Vector<double> a, Vector<double> b, Vector<double> sum) => Vector.MultiplyAddEstimate(a, b, sum);

    public static Vector<double> SubtractProduct(Vector<double> a, Vector<double> b, Vector<double> from) =>
        Vector.MultiplyAddEstimate(-a, b, from);

    public static Vector<double> InverseRoot(Vector<double> value) => Vector<double>.One / Vector.SquareRoot(value);
}

/// <summary>Those of AVX-512.</summary>
internal readonly struct WideLanes : ILaneArithmetic<Vector512<double>>
{
    public static int Count => Vector512<double>.Count;

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static Vector512<double> AddProduct(Vector512<double> a, Vector512<double> b, Vector512<double> sum) =>
        Vector512.MultiplyAddEstimate(a, b, sum);

    public static Vector512<double> SubtractProduct(Vector512<double> a, Vector512<double> b, Vector512<double> from) =>
        Vector512.MultiplyAddEstimate(-a, b, from);

    public static Vector512<double> InverseRoot(Vector512<double> value) => Vector512<double>.One / Vector512.Sqrt(value);
}
