using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>A list of indices for hot loops. Precompiled code cannot inline the framework's own lists, and calls them at each step.</summary>
internal sealed class IndexBuffer
{
    private int[] items = new int[64];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Items => new(items, 0, Count);

    public int this[int index] => items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        if (Count == items.Length)
            Array.Resize(ref items, 2 * Count);
        items[Count++] = item;
    }

    public int RemoveLast() => items[--Count];

    public void Clear() => Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int item)
    {
        foreach (int own in Items)
        {
            if (own == item)
                return true;
        }
        return false;
    }
}
