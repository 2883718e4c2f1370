using AxiFracture.Fem.Sparse;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;

namespace AxiFracture.Fem.Meshing.Moving;

/// <summary>
/// A mesh's sides as springs, which carry the shifts of some held vertices to all the others. A spring's stiffness goes as
/// 1/length², so that small elements move almost rigidly and large ones take up the strain. Even springs fold the elements at a re-entrant corner.
/// </summary>
internal sealed class SpringNetwork
{
    private const int Held = -1;

    // Of each vertex, among those that are free.
    private readonly int[] rowOf;
    private readonly List<Tie> ties = [];
    private readonly SparseCholesky factor;
    private readonly int freeCount;

    /// <param name="vertices">Where they are at rest.</param>
    /// <param name="ends">Two vertices for each side.</param>
    /// <param name="isHeld">For each vertex.</param>
    public SpringNetwork(Point[] vertices, int[] ends, bool[] isHeld)
    {
        rowOf = new int[isHeld.Length];
        for (int vertex = 0; vertex < rowOf.Length; vertex++)
            rowOf[vertex] = isHeld[vertex] ? Held : freeCount++;

        var endsAt = IndexLists.Inverse(ends, isHeld.Length);
        var stiffness = new SparseMatrix(freeCount, freeCount, freeCount + ends.Length);
        int entries = 0;
        for (int vertex = 0; vertex < rowOf.Length; vertex++)
        {
            if (!isHeld[vertex])
                AddColumn(vertex);
        }
        factor = SparseCholesky.Create(stiffness, ColumnOrdering.MinimumDegreeAtPlusA);

        void AddColumn(int vertex)
        {
            double total = 0;
            foreach (int end in endsAt[vertex])
            {
                int other = ends[end ^ 1];
                var side = vertices[other] - vertices[vertex];
                double spring = 1 / side.Dot(side);
                total += spring;
                if (isHeld[other])
                    ties.Add(new(rowOf[vertex], other, spring));
                else
                    AddEntry(rowOf[other], -spring);
            }
            AddEntry(rowOf[vertex], total);
            stiffness.ColumnPointers[rowOf[vertex] + 1] = entries;
        }

        void AddEntry(int row, double value)
        {
            stiffness.RowIndices[entries] = row;
            stiffness.Values[entries++] = value;
        }
    }

    /// <summary>Overwrites the shift of each free vertex with that at which its springs balance.</summary>
    public void Relax(Point[] shifts)
    {
        double[] x = new double[freeCount], y = new double[freeCount];
        foreach (var (row, held, spring) in ties)
        {
            x[row] += spring * shifts[held].X;
            y[row] += spring * shifts[held].Y;
        }

        // The factor has one work array.
        lock (factor)
        {
            factor.Solve(x, x);
            factor.Solve(y, y);
        }
        for (int vertex = 0; vertex < rowOf.Length; vertex++)
        {
            if (rowOf[vertex] != Held)
                shifts[vertex] = new(x[rowOf[vertex]], y[rowOf[vertex]]);
        }
    }

    /// <summary>A spring from a free vertex's row to a held vertex.</summary>
    private readonly record struct Tie(int Row, int HeldVertex, double Spring);
}
