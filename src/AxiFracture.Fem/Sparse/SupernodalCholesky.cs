using System.Runtime.Intrinsics;

namespace AxiFracture.Fem.Sparse;

/// <summary>
/// Left-looking supernodal Cholesky (Ng and Peyton 1993). Each panel in turn takes the updates of the earlier panels
/// that reach its columns, as dense products, and is then factored on its own.
/// </summary>
internal sealed unsafe class SupernodalCholesky : ICholesky
{
    public const int WidestPanel = 96;

    private const int Strip = 8, None = -1;

    private readonly Supernodes supernodes;
    private readonly PanelProduct kernel;
    private readonly int b, tallest;
    private readonly int[] panelStarts;
    private readonly Pooled<double> storage;

    public SupernodalCholesky(BlockMatrix matrix, PanelProduct kernel, CancellationToken cancellation = default)
    {
        (b, this.kernel) = (matrix.BlockSize, kernel);
        supernodes = new(matrix.Pattern, WidestPanel / b);
        panelStarts = new int[supernodes.Count + 1];
        for (int s = 0; s < supernodes.Count; s++)
        {
            long end = panelStarts[s] + (long)Height(s) * Width(s);
            panelStarts[s + 1] = end < 1 << 29 ? (int)end : throw new ComputationException("The factor would need more than 4 GB. Raise the tolerance, or ask for a shorter range of cracks.");
            tallest = Math.Max(tallest, Height(s));
        }
        storage = new(panelStarts[^1] + PanelProduct.TileRows, isCleared: true);
        using var workspace = new Pooled<double>(WholeTiles(tallest) * (WidestPanel + PanelProduct.TileColumns), isCleared: false);
        fixed (double* l = storage.Items, product = workspace.Items, values = matrix.Values)
        {
            Load(matrix.Pattern.Items, values, l);
            Factor(l, product, cancellation);
        }
    }

    public double this[int row, int column]
    {
        get
        {
            int s = supernodes.Of[column / b], place = supernodes.Rows[s].BinarySearch(row / b);
            return place < 0 || row < column ? 0 : storage.Items[panelStarts[s] + (column - supernodes.First[s] * b) * Height(s) + place * b + row % b];
        }
    }

    public void Forward(double[] vector)
    {
        var x = new double[tallest];
        for (int s = 0; s < supernodes.Count; s++)
        {
            // A load on the crack's faces alone reaches few panels.
            if (IsZero(vector.AsSpan(supernodes.First[s] * b, Width(s))))
                continue;
            int height = Gather(s, vector, x), width = Width(s);
            for (int j = 0; j < width; j++)
            {
                if (x[j] == 0)
                    continue;
                var column = storage.Items.AsSpan(panelStarts[s] + j * height, height);
                double solved = x[j] /= column[j];
                for (int i = j + 1; i < column.Length; i++)
                    x[i] -= column[i] * solved;
            }
            var rows = supernodes.Rows[s];
            for (int r = 0; r < rows.Length; r++)
            {
                for (int k = 0; k < b; k++)
                    vector[rows[r] * b + k] = x[r * b + k];
            }
        }
    }

    public void Backward(double[] vector)
    {
        var x = new double[tallest];
        for (int s = supernodes.Count - 1; s >= 0; s--)
        {
            int height = Gather(s, vector, x);
            for (int j = Width(s) - 1; j >= 0; j--)
            {
                var column = storage.Items.AsSpan(panelStarts[s] + j * height, height);
                double sum = x[j];
                for (int i = j + 1; i < column.Length; i++)
                    sum -= column[i] * x[i];
                vector[supernodes.First[s] * b + j] = x[j] = sum / column[j];
            }
        }
    }

    public void Dispose() => storage.Dispose();

    private static bool IsZero(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value != 0)
                return false;
        }
        return true;
    }

    private static int WholeTiles(int rows) => (rows + PanelProduct.TileRows - 1) / PanelProduct.TileRows * PanelProduct.TileRows;

    private int Width(int s) => supernodes.Width(s) * b;

    private int Height(int s) => (supernodes.Rows.Starts[s + 1] - supernodes.Rows.Starts[s]) * b;

    private int Gather(int s, double[] vector, double[] x)
    {
        var rows = supernodes.Rows[s];
        for (int r = 0; r < rows.Length; r++)
        {
            for (int k = 0; k < b; k++)
                x[r * b + k] = vector[rows[r] * b + k];
        }
        return rows.Length * b;
    }

    private void Load(int[] columns, double* values, double* l)
    {
        for (int entry = 0; entry < columns.Length; entry++)
        {
            int s = supernodes.Of[columns[entry]], height = Height(s);
            int corner = panelStarts[s] + ((columns[entry] - supernodes.First[s]) * height + supernodes.PlaceOfEntry[entry]) * b;
            for (int i = 0; i < b; i++)
            {
                for (int j = 0; j < b; j++)
                    l[corner + j * height + i] = *values++;
            }
        }
    }

    private void Factor(double* l, double* product, CancellationToken cancellation)
    {
        // Each finished panel waits in the list of the next supernode that it updates; `used` counts its rows that are done with.
        int count = supernodes.Count;
        var (waiting, nextWaiting, used) = (new int[count], new int[count], new int[count]);
        var (place, targets) = (new int[supernodes.Of.Length], new int[tallest]);
        Array.Fill(waiting, None);
        for (int s = 0; s < count; s++)
        {
            cancellation.ThrowIfCancellationRequested();
            var rows = supernodes.Rows[s];
            for (int r = 0; r < rows.Length; r++)
                place[rows[r]] = r * b;
            for (int earlier = waiting[s], following; earlier != None; earlier = following)
            {
                following = nextWaiting[earlier];
                var reach = supernodes.Rows[earlier][used[earlier]..];
                int shared = 1;
                while (shared < reach.Length && reach[shared] < supernodes.First[s + 1])
                    shared++;
                for (int r = 0; r < reach.Length; r++)
                    targets[r] = place[reach[r]];
                int stride = WholeTiles(reach.Length * b);
                kernel.Multiply(l + panelStarts[earlier] + used[earlier] * b, Height(earlier), reach.Length * b, shared * b, Width(earlier), product, stride);
                fixed (int* target = targets)
                    Scatter(product, stride, reach.Length, shared, target, l + panelStarts[s], Height(s));
                Wait(earlier, used[earlier] + shared);
            }
            FactorPanel(l + panelStarts[s], Height(s), Width(s), product);
            Wait(s, supernodes.Width(s));
        }

        void Wait(int panel, int rowsUsed)
        {
            used[panel] = rowsUsed;
            if (rowsUsed == supernodes.Rows[panel].Length)
                return;
            int target = supernodes.Of[supernodes.Rows[panel][rowsUsed]];
            (nextWaiting[panel], waiting[target]) = (waiting[target], panel);
        }
    }

    // panel(targets, targets) −= product, by blocks, on and below the diagonal. Two unknowns to a node is the case that counts.
    private void Scatter(double* product, int stride, int blockRows, int blockColumns, int* targets, double* panel, int height)
    {
        for (int j = 0; j < blockColumns; j++)
        {
            double* from = product + j * b * stride + j * b, to = panel + (nint)targets[j] * height;
            for (int i = j; i < blockRows && b == 2; i++, from += 2)
            {
                double* block = to + targets[i];
                (Vector128.Load(block) - Vector128.Load(from)).Store(block);
                (Vector128.Load(block + height) - Vector128.Load(from + stride)).Store(block + height);
            }
            for (int i = j; i < blockRows && b != 2; i++, from += b)
            {
                for (int column = 0; column < b; column++)
                {
                    for (int row = i == j ? column : 0; row < b; row++)
                        to[column * height + targets[i] + row] -= from[column * stride + row];
                }
            }
        }
    }

    // Dense Cholesky in strips: one product brings a strip up to date, then its columns are finished one by one.
    private void FactorPanel(double* panel, int height, int width, double* product)
    {
        for (int first = 0; first < width; first += Strip)
        {
            int columns = Math.Min(Strip, width - first), rows = height - first, stride = WholeTiles(rows);
            double* strip = panel + first * height + first;
            if (first > 0)
                kernel.Multiply(panel + first, height, rows, columns, first, product, stride);
            for (int j = 0; j < columns; j++)
            {
                double* column = strip + j * height;
                for (int i = first > 0 ? j : rows; i < rows; i++)
                    column[i] -= product[j * stride + i];
                double pivot = column[j];
                for (int k = 0; k < j; k++)
                    pivot -= strip[k * height + j] * strip[k * height + j];
                if (!(pivot > 0))
                    throw ICholesky.LostPrecision();
                kernel.UpdateColumn(strip + j, height, rows - j, j, 1 / Math.Sqrt(pivot), column + j);
            }
        }
    }
}
