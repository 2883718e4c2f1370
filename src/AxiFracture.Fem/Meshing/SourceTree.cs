using System.Numerics;
using System.Runtime.CompilerServices;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Meshing;

/// <summary>
/// The hot loop of a <see cref="SizeField"/>: a branch-and-bound search for the source that asks for the least size. Each entry of
/// the tree is a box with the least size and grade within it, so a source is an entry whose box is a point. A node's entries
/// are bounded together, in the lanes of a few vectors.
/// </summary>
internal sealed unsafe class SourceTree
{
    private const int Branches = 16;

    // A node has a row of one number from each of its entries, for each of these.
    private const int Left = 0, Right = Branches, Bottom = 2 * Branches, Top = 3 * Branches, Size = 4 * Branches, Grade = 5 * Branches;
    private const int NodeLength = 6 * Branches;

    // Fewer sources than this come along curves, and so are near their neighbours in the list already.
    private const int LeastSorted = 2000;

    // The sources' nodes first, and the root last.
    private readonly double[][] levels;

    public SourceTree(List<SizeSource> sources)
    {
        int[]? order = sources.Count < LeastSorted ? null : MortonOrder.Of(sources.ConvertAll(source => source.At));
        var level = EmptyLevel(sources.Count);
        for (int i = 0; i < sources.Count; i++)
        {
            var (at, sizeMm, grade) = sources[order?[i] ?? i];
            Widen(level, i, new(at.X, at.Y, at.X, at.Y), sizeMm, grade);
        }
        List<double[]> all = [level];
        for (int count = sources.Count; count > Branches; count = NodesFor(count))
            all.Add(Summarised(all[^1], count));
        levels = [.. all];
    }

    public double LeastSizeAt(Point p) => Search(levels.Length - 1, node: 0, p, double.PositiveInfinity);

    private static int NodesFor(int entries) => (entries + Branches - 1) / Branches;

    private static Span<double> Entry(double[] level, int index) => level.AsSpan(index / Branches * NodeLength + index % Branches);

    // An empty box is endlessly far from every point.
    private static double[] EmptyLevel(int entries)
    {
        var level = new double[Math.Max(1, NodesFor(entries)) * NodeLength];
        for (int node = 0; node < level.Length; node += NodeLength)
        {
            level.AsSpan(node, NodeLength).Fill(double.PositiveInfinity);
            level.AsSpan(node + Right, Branches).Fill(double.NegativeInfinity);
            level.AsSpan(node + Top, Branches).Fill(double.NegativeInfinity);
        }
        return level;
    }

    private static void Widen(double[] level, int index, Box box, double sizeMm, double grade)
    {
        var entry = Entry(level, index);
        entry[Left] = Math.Min(entry[Left], box.Left);
        entry[Right] = Math.Max(entry[Right], box.Right);
        entry[Bottom] = Math.Min(entry[Bottom], box.Bottom);
        entry[Top] = Math.Max(entry[Top], box.Top);
        entry[Size] = Math.Min(entry[Size], sizeMm);
        entry[Grade] = Math.Min(entry[Grade], grade);
    }

    private static double[] Summarised(double[] below, int entries)
    {
        var level = EmptyLevel(NodesFor(entries));
        for (int i = 0; i < entries; i++)
        {
            var entry = Entry(below, i);
            Widen(level, i / Branches, new(entry[Left], entry[Bottom], entry[Right], entry[Top]), entry[Size], entry[Grade]);
        }
        return level;
    }

    [SkipLocalsInit]
    private double Search(int level, int node, Point p, double best)
    {
        double* bounds = stackalloc double[Branches];
        double least = Bound(levels[level], node, p, bounds);
        if (level == 0 || least >= best)
            return least < best ? least : best;

        // The likeliest branch first, so that it rules out most of the others.
        int first = 0;
        while (first < Branches - 1 && bounds[first] != least)
            first++;
        best = Search(level - 1, Branches * node + first, p, best);
        for (int branch = 0; branch < Branches; branch++)
        {
            if (bounds[branch] < best && branch != first)
                best = Search(level - 1, Branches * node + branch, p, best);
        }
        return best;
    }

    // Writes the least size that each entry of a node could ask for, and gives the least of those.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Bound(double[] level, int node, Point p, double* bounds)
    {
        Vector<double> x = new(p.X), y = new(p.Y), least = new(double.PositiveInfinity);
        fixed (double* first = &level[node * NodeLength])
        {
            for (int lane = 0; lane < Branches; lane += Vector<double>.Count)
            {
                double* entry = first + lane;
                var dx = Greater(Greater(Vector.Load(entry + Left) - x, x - Vector.Load(entry + Right)), default);
                var dy = Greater(Greater(Vector.Load(entry + Bottom) - y, y - Vector.Load(entry + Top)), default);
                var bound = Vector.Load(entry + Size) + Vector.Load(entry + Grade) * Vector.SquareRoot(dx * dx + dy * dy);
                bound.Store(bounds + lane);
                least = Vector.ConditionalSelect(Vector.LessThan(bound, least), bound, least);
            }
        }
        double smallest = least[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
            smallest = Math.Min(smallest, least[lane]);
        return smallest;
    }

    // The processor's own instruction for this is left to run time, and so would be a call in precompiled code.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Greater(Vector<double> a, Vector<double> b) => Vector.ConditionalSelect(Vector.GreaterThan(a, b), a, b);
}
