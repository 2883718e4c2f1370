using AxiFracture.Fem.Meshing;
using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace AxiFracture.Fem.Elements;

/// <summary>
/// Numbers the nodes' blocks of unknowns in their order of elimination. With jumps, a node of the left face moves as its
/// twin on the right plus a jump, and the jumps come last, from the mouth forward. The mouth's two nodes stay
/// independent, since a support may hold either.
/// </summary>
internal sealed class Unknowns
{
    public const int None = -1;

    // The last place along the faces that has the first jump.
    private readonly int lastTiedPlace;
    private readonly Mesh mesh;
    private ElementSum? sum;

    public Unknowns(Mesh mesh, bool withJumps)
        : this(mesh, firstPlace: 1, lastTiedPlace: 1, lastPlace: withJumps ? mesh.LeftFace.Length - 2 : 0)
    {
    }

    private Unknowns(Mesh mesh, int firstPlace, int lastTiedPlace, int lastPlace)
    {
        this.lastTiedPlace = lastTiedPlace;
        this.mesh = mesh;
        var twin = new int[mesh.Nodes.Length];
        for (int node = 0; node < twin.Length; node++)
            twin[node] = node;
        for (int i = firstPlace; i <= lastPlace; i++)
            twin[mesh.LeftFace[i]] = mesh.RightFace[i];
        FirstJump = twin.Length - (lastPlace - firstPlace + 1);
        Count = FirstJump + lastPlace - lastTiedPlace + 1;
        List<int> groupStarts = new(mesh.VertexCount + 2) { 0 };
        Own = Order(mesh, twin, groupStarts);
        if (Count > FirstJump)
            groupStarts.Add(Count);
        GroupStarts = [.. groupStarts];
        Jump = new int[twin.Length];
        Array.Fill(Jump, None);
        for (int i = firstPlace; i <= lastPlace; i++)
            (Own[mesh.LeftFace[i]], Jump[mesh.LeftFace[i]]) = (Own[mesh.RightFace[i]], JumpAt(i));
    }

    public int Count { get; }

    public int FirstJump { get; }

    /// <summary>The first of each run of blocks that are eliminated together, and then their count. The jumps are one run.</summary>
    public int[] GroupStarts { get; }

    /// <summary>The block that moves each node.</summary>
    public int[] Own { get; }

    /// <summary>A second block that adds to it, or <see cref="None"/>.</summary>
    public int[] Jump { get; }

    /// <summary>The block of the jump at a place along the faces, where the mouth is place 0.</summary>
    public int JumpAt(int place) => FirstJump + Math.Max(0, place - lastTiedPlace);

    /// <summary>
    /// With one jump for all the places from the mouth to a given one, the mouth included unless it is a tip. The jumps then do not depend on
    /// how that stretch is meshed.
    /// </summary>
    public static Unknowns TiedUpTo(Mesh mesh, int place) =>
        new(mesh, firstPlace: mesh.LeftFace[0] == mesh.RightFace[0] ? 1 : 0, lastTiedPlace: place, lastPlace: mesh.LeftFace.Length - 2);

    /// <summary>The symbolic factor, for n unknowns at each node. It is kept, since it serves the mesh wherever its nodes are moved.</summary>
    public ElementSum SumOf(int n) => sum is { } known && known.BlockSize == n ? known : sum = new(mesh, this, n);

    /// <summary>From a mask for each node, whose bit i is set if its unknown i is held, to one for each block.</summary>
    public int[] MasksByBlock(int[] masks)
    {
        var byBlock = new int[Count];
        for (int node = 0; node < masks.Length; node++)
        {
            // A node with a jump has no block of its own to hold.
            if (Jump[node] == None)
                byBlock[Own[node]] |= masks[node];
        }
        return byBlock;
    }

    /// <summary>The load on the unknowns from n forces at each node.</summary>
    public double[] Collect(double[] forces, int n)
    {
        var load = new double[n * Count];

        // Most loads act on few nodes.
        for (int k = 0; k < forces.Length; k++)
        {
            if (forces[k] == 0)
                continue;
            var (node, i) = Math.DivRem(k, n);
            load[n * Own[node] + i] += forces[k];
            if (Jump[node] != None)
                load[n * Jump[node] + i] += forces[k];
        }
        return load;
    }

    /// <summary>The n values of each node.</summary>
    public double[] Spread(double[] solution, int n)
    {
        var field = new double[n * Own.Length];
        Spread(solution, stride: 1, n, field);
        return field;
    }

    /// <summary>The same, from a solution whose entries lie a stride apart.</summary>
    public void Spread(ReadOnlySpan<double> solution, int stride, int n, double[] field)
    {
        for (int node = 0, k = 0; node < Own.Length; node++)
        {
            for (int i = 0; i < n; i++)
                field[k++] = solution[stride * (n * Own[node] + i)] + (Jump[node] == None ? 0 : solution[stride * (n * Jump[node] + i)]);
        }
    }

    // Approximate minimum degree on the vertices alone, a graph with a seventh of the edges. A midside node touches only
    // the elements of its side, so it goes with whichever end of that side is eliminated first, at no further fill.
    private static int[] Order(Mesh mesh, int[] twin, List<int> groupEnds)
    {
        var sides = new MeshSides(mesh, twin);
        var graph = sides.HigherNeighbours;
        var pattern = new SymbolicColumnStorage(graph.Count, graph.Count, graph.Starts, graph.Items, false);
        var vertices = AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA);

        var block = new int[twin.Length];
        Array.Fill(block, None);
        int next = 0;
        foreach (int vertex in vertices.AsSpan(0, mesh.VertexCount))
        {
            foreach (int middle in sides.MiddlesAt(vertex))
                Number(middle);
            if (twin[vertex] == vertex)
                Number(vertex);
            if (next > groupEnds[^1])
                groupEnds.Add(next);
        }
        return block;

        void Number(int node)
        {
            if (block[twin[node]] == None)
                block[twin[node]] = next++;
        }
    }
}
