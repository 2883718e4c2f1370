using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Sparse;

/// <summary>The few operations that a kernel needs of one width of vector.</summary>
internal unsafe interface ILanes<TVector>
{
    static abstract int Count { get; }

    static abstract TVector Load(double* source);

    static abstract TVector Broadcast(double value);

    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector sum);

    static abstract TVector Subtract(TVector from, TVector value);

    static abstract TVector Scale(TVector value, double factor);

    static abstract void Store(TVector value, double* target);
}

internal readonly unsafe struct Lanes128 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> Load(double* source) => Vector128.Load(source);

    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> sum) =>
        Vector128.MultiplyAddEstimate(a, b, sum);

    public static Vector128<double> Subtract(Vector128<double> from, Vector128<double> value) => from - value;

    public static Vector128<double> Scale(Vector128<double> value, double factor) => value * factor;

    public static void Store(Vector128<double> value, double* target) => value.Store(target);
}

internal readonly unsafe struct Lanes256 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> sum) =>
        Vector256.FusedMultiplyAdd(a, b, sum);

    public static Vector256<double> Subtract(Vector256<double> from, Vector256<double> value) => from - value;

    public static Vector256<double> Scale(Vector256<double> value, double factor) => value * factor;

    public static void Store(Vector256<double> value, double* target) => value.Store(target);
}

internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> sum) =>
        Vector512.FusedMultiplyAdd(a, b, sum);

    public static Vector512<double> Subtract(Vector512<double> from, Vector512<double> value) => from - value;

    public static Vector512<double> Scale(Vector512<double> value, double factor) => value * factor;

    public static void Store(Vector512<double> value, double* target) => value.Store(target);
}
