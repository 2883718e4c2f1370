namespace AxiFracture.Fem.Sparse;

/// <summary>
/// Memory that does not move and is not cleared, for things that all die together. Fresh memory costs a page fault for each 4 kB,
/// which for a small mesh is more than its factorisation, so the next arena reuses this one's chunks.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    // 4 MB. Chunks of one size serve any later solve, and a page that is never written takes no memory.
    private const int ChunkLength = 1 << 19;

    // Kernels read whole tiles, and so a little beyond their data.
    private const int Overrun = 4 * CacheLine.Doubles;

    // The collector may take these, so a process that lives on gives back the memory of a large solve.
    private static readonly List<WeakReference<double[]>> Spare = [];

    private readonly List<double[]> chunks = [];
    private double[] current = [];
    private int used;

    /// <summary>Room for so many items, from the start of a line of the cache. Any thread may call it.</summary>
    /// <exception cref="ComputationException">No array can be so long.</exception>
    public T* Take<T>(long count)
        where T : unmanaged
    {
        long lines = (count * sizeof(T) + CacheLine.Bytes - 1) / CacheLine.Bytes;
        return (T*)TakeDoubles(lines * CacheLine.Doubles);
    }

    public void Dispose()
    {
        lock (Spare)
        {
            for (int i = chunks.Count - 1; i >= 0; i--)
                Spare.Add(new(chunks[i]));
        }
        chunks.Clear();
        current = [];
    }

    // The shortest that is long enough; and of those the last that was given back, which is the likeliest to be in the cache.
    private static double[] ChunkOf(int length)
    {
        lock (Spare)
        {
            Spare.RemoveAll(spare => !spare.TryGetTarget(out _));
            double[]? best = null;
            int place = 0;
            for (int i = Spare.Count - 1; i >= 0 && best?.Length != length; i--)
            {
                if (Spare[i].TryGetTarget(out var chunk) && chunk.Length >= length && !(chunk.Length >= best?.Length))
                    (best, place) = (chunk, i);
            }
            if (best is not null)
            {
                Spare.RemoveAt(place);
                return best;
            }
        }
        return GC.AllocateUninitializedArray<double>(length, pinned: true);
    }

    private double* TakeDoubles(long count)
    {
        long padded = count + Overrun + CacheLine.Doubles;
        if (padded > Array.MaxLength)
            throw ICholesky.TooLarge();
        lock (chunks)
        {
            if (used + padded > current.Length)
            {
                current = ChunkOf((int)Math.Max(padded, ChunkLength));
                chunks.Add(current);
                used = 0;
            }
            double* start = StartOf(current) + used;
            used += (int)count;
            return start;
        }
    }

    private static double* StartOf(double[] chunk)
    {
        fixed (double* first = chunk)
            return first + CacheLine.GapBefore(chunk);
    }
}
