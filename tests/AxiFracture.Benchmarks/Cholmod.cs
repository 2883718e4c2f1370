using System.Runtime.InteropServices;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Benchmarks;

/// <summary>One matrix in SuiteSparse's CHOLMOD, which orders it as it sees fit. It needs <c>libcholmod</c>, and a 64-bit process.</summary>
internal sealed partial class Cholmod : IDisposable
{
    private const string Library = "cholmod";
    private const int CommonBytes = 1 << 14, LowerTriangle = -1, Real = 1;

    // Byte offsets in cholmod_triplet, and of `minor` in cholmod_factor.
    private const int CountAt = 24, RowsAt = 32, ColumnsAt = 40, ValuesAt = 48, FailedColumnAt = 8;

    private readonly nint common = Marshal.AllocHGlobal(CommonBytes);
    private readonly int size;
    private nint matrix, factor;

    public Cholmod(BlockMatrix source)
    {
        (List<int> rows, List<int> columns, List<double> values, size) = ([], [], [], source.Size);
        source.ForEachEntry((row, column, value) =>
        {
            rows.Add(row);
            columns.Add(column);
            values.Add(value);
        });
        Check(Start(common));
        nint triplet = AllocateTriplet(size, size, values.Count, LowerTriangle, Real, common);
        Marshal.WriteInt64(triplet, CountAt, values.Count);
        Marshal.Copy(rows.ToArray(), 0, Marshal.ReadIntPtr(triplet, RowsAt), values.Count);
        Marshal.Copy(columns.ToArray(), 0, Marshal.ReadIntPtr(triplet, ColumnsAt), values.Count);
        Marshal.Copy(values.ToArray(), 0, Marshal.ReadIntPtr(triplet, ValuesAt), values.Count);
        matrix = TripletToSparse(triplet, 0, common);
        Check(FreeTriplet(ref triplet, common));
        factor = Analyze(matrix, common);
    }

    /// <summary>The numeric factorisation alone.</summary>
    public void Factor() => Check(Factorize(matrix, factor, common) != 0 && Marshal.ReadInt64(factor, FailedColumnAt) == size ? 1 : 0);

    public void Dispose()
    {
        Check(FreeFactor(ref factor, common) * FreeSparse(ref matrix, common) * Finish(common));
        Marshal.FreeHGlobal(common);
    }

    private static void Check(int success)
    {
        if (success == 0)
            throw new InvalidOperationException("CHOLMOD failed.");
    }

    [LibraryImport(Library, EntryPoint = "cholmod_start")]
    private static partial int Start(nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_finish")]
    private static partial int Finish(nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_allocate_triplet")]
    private static partial nint AllocateTriplet(nint rows, nint columns, nint entries, int storedPart, int valueType, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_triplet_to_sparse")]
    private static partial nint TripletToSparse(nint triplet, nint entries, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_analyze")]
    private static partial nint Analyze(nint matrix, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_factorize")]
    private static partial int Factorize(nint matrix, nint factor, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_free_triplet")]
    private static partial int FreeTriplet(ref nint triplet, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_free_sparse")]
    private static partial int FreeSparse(ref nint matrix, nint common);

    [LibraryImport(Library, EntryPoint = "cholmod_free_factor")]
    private static partial int FreeFactor(ref nint factor, nint common);
}
