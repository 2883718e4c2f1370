using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Sparse;

/// <summary>One column of a tile of a dense product, held in registers.</summary>
internal unsafe interface ITileColumn<TSelf>
{
    static abstract TSelf Load(double* source);

    void Add(in TSelf other, double factor);

    void Store(double* target);

    void SubtractFrom(double* target);
}

/// <summary>Columns of one, two and three vectors.</summary>
internal static unsafe class TileColumns<TVector, TLanes>
    where TVector : struct
    where TLanes : struct, ILanes<TVector>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(TVector value, double* target) => TLanes.Store(TLanes.Subtract(TLanes.Load(target), value), target);

    public struct Flat : ITileColumn<Flat>
    {
        private TVector only;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Flat Load(double* source) => new() { only = TLanes.Load(source) };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Flat other, double factor) => only = TLanes.MultiplyAdd(other.only, TLanes.Broadcast(factor), only);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(double* target) => TLanes.Store(only, target);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(double* target) => Subtract(only, target);
    }

    public struct Short : ITileColumn<Short>
    {
        private TVector upper, lower;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Short Load(double* source) => new() { upper = TLanes.Load(source), lower = TLanes.Load(source + TLanes.Count) };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Short other, double factor)
        {
            var wide = TLanes.Broadcast(factor);
            upper = TLanes.MultiplyAdd(other.upper, wide, upper);
            lower = TLanes.MultiplyAdd(other.lower, wide, lower);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(double* target)
        {
            TLanes.Store(upper, target);
            TLanes.Store(lower, target + TLanes.Count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(double* target)
        {
            Subtract(upper, target);
            Subtract(lower, target + TLanes.Count);
        }
    }

    public struct Tall : ITileColumn<Tall>
    {
        private TVector upper, middle, lower;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Tall Load(double* source) => new()
        {
            upper = TLanes.Load(source),
            middle = TLanes.Load(source + TLanes.Count),
            lower = TLanes.Load(source + 2 * TLanes.Count),
        };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Tall other, double factor)
        {
            var wide = TLanes.Broadcast(factor);
            upper = TLanes.MultiplyAdd(other.upper, wide, upper);
            middle = TLanes.MultiplyAdd(other.middle, wide, middle);
            lower = TLanes.MultiplyAdd(other.lower, wide, lower);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(double* target)
        {
            TLanes.Store(upper, target);
            TLanes.Store(middle, target + TLanes.Count);
            TLanes.Store(lower, target + 2 * TLanes.Count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(double* target)
        {
            Subtract(upper, target);
            Subtract(middle, target + TLanes.Count);
            Subtract(lower, target + 2 * TLanes.Count);
        }
    }
}
