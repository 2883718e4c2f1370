namespace AxiFracture.Fem.Sparse;

/// <summary>The numeric work of a multifrontal Cholesky factorisation. No digit of its result depends on the count of threads.</summary>
internal sealed unsafe class Elimination
{
    private const int Strip = Trapezoid.StripColumns;

    // The products of a shorter strip take less time than starting a thread.
    private const int LeastSharedRows = 400;

    private readonly MatrixSum matrix;
    private readonly AssemblyTree tree;
    private readonly FrontalKernel kernel;
    private readonly Trapezoid[] panels, remainders;
    private readonly CarriedLoad[] loads;
    private readonly RunContext context;

    // For the last front of each run, the room of its remainder.
    private readonly Arena?[] waiting;

    private Elimination(MatrixSum matrix, FrontalKernel kernel, Trapezoid[] panels, double[][] loads, RunContext context)
    {
        this.matrix = matrix;
        this.kernel = kernel;
        this.panels = panels;
        this.context = context;
        tree = matrix.Tree;
        remainders = new Trapezoid[tree.Count];
        waiting = new Arena[tree.Count];
        this.loads = Array.ConvertAll(loads, load => new CarriedLoad(tree, matrix.BlockSize, load));
    }

    /// <summary>Writes the columns of L that each front eliminates into its panel, if that has any room, and overwrites each load with L⁻¹ f.</summary>
    /// <exception cref="ComputationException">A pivot is not positive.</exception>
    public static void Run(MatrixSum matrix, FrontalKernel kernel, Trapezoid[] panels, double[][] loads, RunContext context)
    {
        var elimination = new Elimination(matrix, kernel, panels, loads, context);
        foreach (var stage in FrontalStages.Of(matrix.Tree, matrix.BlockSize, context.Threads))
        {
            int threadsOfEach = Math.Max(1, context.Threads / stage.Count);
            context.RunAll(stage.Count, i => elimination.Eliminate(stage[i], threadsOfEach));
        }
    }

    // Remainders lie on two stacks, by whether their depth in the tree is even. So none is written over its children's, or copied.
    private void Eliminate(FrontalRun run, int threads)
    {
        using var room = new Arena();
        var front = new FrontalMatrix(tree, matrix.Held.Length, matrix.BlockSize, room);
        var addTerm = matrix.NewAdder(room);
        PlaceRemainders(run, room);
        LendPanel(run, room);
        for (int s = run.First; s <= run.Last; s++)
        {
            context.Checkpoint();
            front.Open(tree.Rows[s], panels[s], remainders[s]);
            for (int place = tree.Terms.Starts[s]; place < tree.Terms.Starts[s + 1]; place++)
                addTerm(place, front);
            foreach (int child in tree.Children[s])
            {
                front.Extend(tree.Remainder(child), remainders[child]);
                waiting[child]?.Dispose();
            }
            front.Hold(tree.Rows[s], matrix.Held, panels[s]);
            Factor(s, threads);
            foreach (var load in loads)
                load.Pass(s, front, panels[s]);
        }
    }

    // Those that are not to be kept take turns in one room.
    private void LendPanel(FrontalRun run, Arena room)
    {
        var own = panels.AsSpan(run.First..(run.Last + 1));
        long longest = 0;
        foreach (var panel in own)
            longest = Math.Max(longest, panel.Start is null ? Trapezoid.Length(panel.Rows, panel.Columns) : 0);
        double* shared = room.Take<double>(longest);
        foreach (ref var panel in own)
            panel = panel.Start is null ? new(shared, panel.Rows, panel.Columns) : panel;
    }

    private void PlaceRemainders(FrontalRun run, Arena room)
    {
        int count = run.Last - run.First;
        var stackOf = new int[count + 1];
        for (int s = run.Last - 1; s >= run.First; s--)
            stackOf[s - run.First] = tree.Parents[s] == AssemblyTree.None ? 0 : 1 - stackOf[tree.Parents[s] - run.First];

        var offsets = new long[count];
        long[] tops = [0, 0], deepest = [0, 0];
        for (int i = 0; i < count; i++)
        {
            int stack = stackOf[i], size = RemainderSize(run.First + i);
            if (tree.Children[run.First + i] is [var firstChild, ..])
                tops[1 - stack] = offsets[firstChild - run.First];
            offsets[i] = tops[stack];
            tops[stack] += Trapezoid.Length(size, size);
            deepest[stack] = Math.Max(deepest[stack], tops[stack]);
        }

        double* even = room.Take<double>(deepest[0]), odd = room.Take<double>(deepest[1]);
        for (int i = 0; i < count; i++)
        {
            int size = RemainderSize(run.First + i);
            remainders[run.First + i] = new((stackOf[i] == 0 ? even : odd) + offsets[i], size, size);
        }

        // That of the last front outlives the run.
        int last = RemainderSize(run.Last);
        var home = last == 0 ? room : waiting[run.Last] = new();
        remainders[run.Last] = new(home.Take<double>(Trapezoid.Length(last, last)), last, last);
    }

    private int RemainderSize(int s) => panels[s].Rows - panels[s].Columns;

    private void Factor(int s, int threads)
    {
        var panel = panels[s];
        for (int first = 0; first < panel.Columns; first += Strip)
        {
            int width = Math.Min(Strip, panel.Columns - first);
            if (!kernel.TryFactor(panel.Column(first) + first, panel.Stride(first), panel.Rows - first, width))
                throw ICholesky.LostPrecision();

            int later = Strips(panel.Columns - first - width) + Strips(RemainderSize(s));
            if (threads > 1 && panel.Rows - first >= LeastSharedRows)
                UpdateOnThreads(s, first, later, threads);
            else
            {
                for (int strip = 0; strip < later; strip++)
                    Update(s, first, strip);
            }
        }
    }

    private void UpdateOnThreads(int s, int first, int strips, int threads) =>
        (context with { Threads = threads }).RunAll(strips, strip => Update(s, first, strip));

    // Subtracts the products of the strip that starts at a column from one of the later strips, of the panel or then of the remainder.
    private void Update(int s, int first, int strip)
    {
        var panel = panels[s];
        int depth = Math.Min(Strip, panel.Columns - first);
        int inPanel = Strips(panel.Columns - first - depth);
        var target = strip < inPanel ? panel : remainders[s];
        int column = strip < inPanel ? first + (strip + 1) * Strip : (strip - inPanel) * Strip;
        int rows = target.Rows - column, columns = Math.Min(Strip, target.Columns - column);
        double* source = panel.Column(first) + panel.Rows - rows;
        kernel.SubtractLower(source, source, panel.Stride(first), rows, columns, depth, target.Column(column) + column, target.Stride(column));
    }

    private static int Strips(int columns) => (columns + Strip - 1) / Strip;
}
