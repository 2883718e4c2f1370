using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Elements;

/// <summary>The blocks of unknowns that move each element, rising, and which of its six nodes each one moves.</summary>
internal sealed class ElementBlocks
{
    // Each node has a block of its own, and may have a jump.
    private const int MostBlocks = 12;

    // A key is a block, and then its node in this many bits.
    private const int NodeBits = 3;

    public ElementBlocks(Mesh mesh, Unknowns unknowns)
    {
        int[] nodes = mesh.Elements, own = unknowns.Own, jump = unknowns.Jump;
        int total = nodes.Length;
        foreach (int node in nodes)
            total += jump[node] == Unknowns.None ? 0 : 1;
        Blocks = new(new int[mesh.ElementCount + 1], new int[total]);
        Nodes = new byte[total];

        var keys = new int[MostBlocks];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            int count = 6;
            for (int a = 0; a < 6; a++)
            {
                int node = nodes[6 * element + a];
                keys[a] = own[node] << NodeBits | a;
                if (jump[node] != Unknowns.None)
                    keys[count++] = jump[node] << NodeBits | a;
            }
            WriteInOrder(keys.AsSpan(0, count), Blocks.Starts[element]);
            Blocks.Starts[element + 1] = Blocks.Starts[element] + count;
        }
    }

    public IndexLists Blocks { get; }

    /// <summary>Beside each of the items of <see cref="Blocks"/>.</summary>
    public byte[] Nodes { get; }

    // Counting the smaller keys takes no branch, and so is faster than a sort.
    private void WriteInOrder(ReadOnlySpan<int> keys, int first)
    {
        foreach (int key in keys)
        {
            int place = first;
            foreach (int other in keys)
                place += other < key ? 1 : 0;
            Blocks.Items[place] = key >> NodeBits;
            Nodes[place] = (byte)(key & ((1 << NodeBits) - 1));
        }
    }
}
