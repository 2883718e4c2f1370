using System.Buffers;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// A large array on loan. Fresh memory costs a page fault for each 4 kB, which for a small mesh is more than its factorisation,
/// so the next solve reuses this one's.
/// </summary>
internal sealed class Pooled<T> : IDisposable
{
    /// <param name="length">The least length; the array may be longer.</param>
    /// <param name="isCleared">False to leave whatever the last borrower wrote.</param>
    public Pooled(int length, bool isCleared)
    {
        Items = ArrayPool<T>.Shared.Rent(length);
        if (isCleared)
            Array.Clear(Items, 0, length);
    }

    public T[] Items { get; private set; }

    public void Dispose()
    {
        ArrayPool<T>.Shared.Return(Items);
        Items = [];
    }
}
