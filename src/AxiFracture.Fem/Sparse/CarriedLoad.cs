using System.Runtime.InteropServices;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// A forward substitution that follows an elimination. What a front leaves of the load goes to its parent with its remainder,
/// so that threads share nothing.
/// </summary>
/// <param name="tree">The fronts.</param>
/// <param name="size">The unknowns in a block.</param>
/// <param name="load">Overwritten with y = L⁻¹ f.</param>
internal sealed class CarriedLoad(AssemblyTree tree, int size, double[] load)
{
    // Over each front's rows, until its parent takes it; null where there is none. A load on a crack's faces reaches few fronts.
    private readonly double[]?[] left = new double[tree.Count][];
    private readonly bool[] isLoaded = LoadedBlocks(load, size);

    /// <summary>Takes the load through a front that has just been factored.</summary>
    public void Pass(int s, FrontalMatrix front, in Trapezoid panel)
    {
        var pivots = tree.Rows[s][..tree.Pivots[s]];
        if (!Reaches(s, pivots))
            return;
        var x = left[s] = new double[panel.Rows + Substitution.Overrun];
        for (int k = 0; k < size; k++)
        {
            for (int r = 0; r < pivots.Length; r++)
                x[r * size + k] = load[pivots[r] * size + k];
        }
        foreach (int child in tree.Children[s])
            TakeFrom(child, front, x);

        Substitution.Forward(panel, x);
        for (int k = 0; k < size; k++)
        {
            for (int r = 0; r < pivots.Length; r++)
                load[pivots[r] * size + k] = x[r * size + k];
        }
    }

    private bool Reaches(int s, ReadOnlySpan<int> pivots)
    {
        foreach (int child in tree.Children[s])
        {
            if (left[child] is not null)
                return true;
        }
        foreach (int row in pivots)
        {
            if (isLoaded[row])
                return true;
        }
        return false;
    }

    private static bool[] LoadedBlocks(double[] load, int size)
    {
        var isLoaded = new bool[load.Length / size];
        var bits = MemoryMarshal.Cast<double, long>(load.AsSpan());
        for (int first = 0; bits[first..].IndexOfAnyExcept(0) is >= 0 and var gap; first += gap + 1)
            isLoaded[(first + gap) / size] = true;
        return isLoaded;
    }

    private void TakeFrom(int child, FrontalMatrix front, double[] x)
    {
        if (left[child] is not { } ofChild)
            return;
        left[child] = null;
        int next = size * tree.Pivots[child];
        foreach (int row in tree.Remainder(child))
        {
            for (int i = size * front.PlaceOf(row), end = i + size; i < end; i++)
                x[i] += ofChild[next++];
        }
    }
}
