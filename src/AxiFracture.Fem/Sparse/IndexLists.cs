using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Sparse;

/// <summary>Many short lists of indices in one array. List i is Items[Starts[i]..Starts[i + 1]].</summary>
internal sealed record IndexLists(int[] Starts, int[] Items)
{
    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> this[int list]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Items, Starts[list], Starts[list + 1] - Starts[list]);
    }

    /// <summary>Lists that all have one length.</summary>
    public static IndexLists Uniform(int[] items, int length)
    {
        var starts = new int[items.Length / length + 1];
        for (int i = 0; i < starts.Length; i++)
            starts[i] = i * length;
        return new(starts, items);
    }

    /// <summary>For each index below <paramref name="range"/>, the places where a map has it, in order. Those with −1 are left out.</summary>
    public static IndexLists Inverse(int[] map, int range)
    {
        var starts = new int[range + 1];
        foreach (int value in map)
            starts[value + 1]++;
        starts[0] = 0;
        for (int i = 0; i < range; i++)
            starts[i + 1] += starts[i];
        var next = (int[])starts.Clone();
        var places = new int[starts[range]];
        for (int place = 0; place < map.Length; place++)
        {
            if (map[place] >= 0)
                places[next[map[place]]++] = place;
        }
        return new(starts, places);
    }

    /// <summary>The length of the longest list.</summary>
    public int Longest()
    {
        int longest = 0;
        for (int list = 0; list < Count; list++)
            longest = Math.Max(longest, Starts[list + 1] - Starts[list]);
        return longest;
    }

    /// <summary>For each index below <paramref name="range"/>, the lists that hold it, in order.</summary>
    public IndexLists Transposed(int range)
    {
        var starts = new int[range + 1];
        foreach (int item in Items)
            starts[item + 1]++;
        for (int i = 0; i < range; i++)
            starts[i + 1] += starts[i];
        var (cursor, lists) = ((int[])starts.Clone(), new int[Items.Length]);
        for (int list = 0; list < Count; list++)
        {
            foreach (int item in this[list])
                lists[cursor[item]++] = list;
        }
        return new(starts, lists);
    }

    /// <summary>For each index below <paramref name="range"/>, itself and then the others that share a list with it.</summary>
    public IndexLists Couplings(int range, bool lowerOnly)
    {
        var listsOf = Transposed(range);
        int most = range;
        for (int list = 0; list < Count; list++)
            most += this[list].Length * (this[list].Length - 1) / (lowerOnly ? 2 : 1);
        using var room = new Pooled<int>(most, isCleared: false);
        var (starts, coupled, seenBy) = (new int[range + 1], room.Items, new int[range]);
        int count = 0;
        for (int i = 0; i < range; i++)
        {
            (coupled[count++], seenBy[i]) = (i, i + 1);
            foreach (int list in listsOf[i])
            {
                foreach (int other in this[list])
                {
                    if (seenBy[other] != i + 1 && (other < i || !lowerOnly))
                        (coupled[count++], seenBy[other]) = (other, i + 1);
                }
            }
            starts[i + 1] = count;
        }
        return new(starts, coupled[..count]);
    }
}
