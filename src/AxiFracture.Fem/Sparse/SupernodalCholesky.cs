using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace AxiFracture.Fem.Sparse;

/// <summary>The factor of a multifrontal elimination: one dense panel of L for each front, and the substitutions through them.</summary>
internal sealed unsafe class SupernodalCholesky : ICholesky
{
    // 4 GB of doubles.
    private const int MostEntries = 1 << 29;

    private readonly AssemblyTree tree;
    private readonly Trapezoid[] panels;
    private readonly bool[] isKept;
    private readonly Arena storage = new();
    private readonly int tallest, unknowns;

    // The unknowns in a block. The tree counts blocks, and a panel counts unknowns.
    private readonly int b;

    public SupernodalCholesky(MatrixSum matrix, FrontalKernel kernel, RunContext context, KnownUse? use = null)
    {
        tree = matrix.Tree;
        b = matrix.BlockSize;
        unknowns = b * matrix.Held.Length;
        tallest = b * tree.Rows.Longest();
        panels = new Trapezoid[tree.Count];
        isKept = (use ?? new([], IsWanted: null)).KeptFronts(tree);
        long entries = 0;
        for (int s = 0; s < tree.Count; s++)
        {
            int rows = b * tree.Rows[s].Length, columns = b * tree.Pivots[s];
            long length = isKept[s] ? Trapezoid.Length(rows, columns) : 0;
            entries += length;
            if (entries >= MostEntries)
                throw ICholesky.TooLarge();
            panels[s] = new(isKept[s] ? storage.Take<double>(length) : null, rows, columns);
        }
        Elimination.Run(matrix, kernel, panels, use?.Loads ?? [], context);
    }

    // The trailing unknowns are the last pivots of the last front.
    public double this[int row, int column]
    {
        get
        {
            ref readonly var last = ref panels[^1];
            int before = unknowns - last.Columns;
            double entry = row < column ? 0 : last.Column(column - before)[row - before];
            GC.KeepAlive(storage);
            return entry;
        }
    }

    public double[] Row(int row, int firstColumn)
    {
        var last = panels[^1];
        int before = unknowns - last.Columns;
        var entries = new double[row - firstColumn + 1];
        for (int i = 0; i < entries.Length; i++)
            entries[i] = last.Column(firstColumn - before + i)[row - before];
        GC.KeepAlive(storage);
        return entries;
    }

    public void Forward(double[] vector)
    {
        var x = new double[tallest + Substitution.Overrun];
        for (int s = 0; s < tree.Count; s++)
        {
            // A load on the crack's faces alone reaches few panels.
            var rows = tree.Rows[s];
            if (IsZero(vector, rows[..tree.Pivots[s]]))
                continue;
            if (!isKept[s])
                throw new InvalidOperationException("This factor was made for other loads.");
            Gather(rows, vector, x);
            Substitution.Forward(panels[s], x);
            PutBack(rows, x, vector);
        }
        GC.KeepAlive(storage);
    }

    // An unknown that was not wanted may come out as NaN.
    public void Backward(double[] vector)
    {
        var x = new double[tallest];
        for (int s = tree.Count - 1; s >= 0; s--)
        {
            if (isKept[s])
            {
                Gather(tree.Rows[s], vector, x);
                Substitution.Backward(panels[s], x);
            }
            else
                x.AsSpan(0, panels[s].Columns).Fill(double.NaN);
            PutBack(tree.Rows[s][..tree.Pivots[s]], x, vector);
        }
        GC.KeepAlive(storage);
    }

    public void Backward(Vector<double>[] vectors)
    {
        Debug.Assert(!isKept.Contains(false));
        var x = new Vector<double>[tallest];
        for (int s = tree.Count - 1; s >= 0; s--)
        {
            Gather(tree.Rows[s], vectors, x);
            Substitution.Backward(panels[s], x);
            PutBack(tree.Rows[s][..tree.Pivots[s]], x, vectors);
        }
        GC.KeepAlive(storage);
    }

    public void Dispose() => storage.Dispose();

    private bool IsZero(double[] vector, ReadOnlySpan<int> rows)
    {
        foreach (int row in rows)
        {
            for (int k = 0; k < b; k++)
            {
                if (vector[row * b + k] != 0)
                    return false;
            }
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather<T>(ReadOnlySpan<int> rows, T[] vector, T[] x)
    {
        for (int k = 0, size = b; k < size; k++)
        {
            for (int r = 0; r < rows.Length; r++)
                x[r * size + k] = vector[rows[r] * size + k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutBack<T>(ReadOnlySpan<int> rows, T[] x, T[] vector)
    {
        for (int k = 0, size = b; k < size; k++)
        {
            for (int r = 0; r < rows.Length; r++)
                vector[rows[r] * size + k] = x[r * size + k];
        }
    }
}
