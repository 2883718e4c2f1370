using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Condensing;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Sparse;

using Scratch = AxiFracture.Fem.Dense.Scratch;

namespace AxiFracture.Tests.Fem;

/// <summary>The expected values are CSparse's, an independent solver. The matrices are diagonally dominant, so only round-off is allowed.</summary>
public class CholeskyTests
{
    public static TheoryData<string, int> KernelsAndBlockSizes => new() { { "portable", 2 }, { "avx2", 2 }, { "avx512", 2 }, { "portable", 1 }, { "avx2", 3 }, { "avx512", 5 } };

    // The runtime emulates any vector width that the processor lacks, so each kernel is tested on every machine.
    [Theory]
    [MemberData(nameof(KernelsAndBlockSizes))]
    public void Each_kernel_gives_the_solution_and_the_trailing_factor_of_CSparse(string kernel, int blockSize)
    {
        var random = new Random(5);
        foreach (int blocks in (int[])[3, 17, 60, 150, 300])
        {
            var matrix = RandomMatrix(random, blocks, blockSize);
            int trailing = blocks / 3 * blockSize;
            var fast = new SupernodalCholesky(MatrixSum.Of(matrix, trailing), FrontalKernelNamed(kernel), RunContext.Usual);
            var reference = new ReferenceCholesky(matrix, trailing);
            for (int i = matrix.Size - trailing; i < matrix.Size; i++)
            {
                for (int j = matrix.Size - trailing; j <= i; j++)
                    Assert.Equal(reference[i, j], fast[i, j], 1e-11);
            }
            double[] load = [.. Enumerable.Range(0, matrix.Size).Select(_ => random.NextDouble())];
            foreach (int closed in (int[])[0, blockSize])
                Assert.Equal(Solve(reference, load, closed), Solve(fast, load, closed), (a, b) => Math.Abs(a - b) < 1e-12);
        }
    }

    [Fact]
    public void A_leading_block_of_the_factor_solves_the_system_with_the_last_unknowns_held()
    {
        var matrix = RandomMatrix(new(6), 40, 2);
        double[] load = [.. Enumerable.Range(0, 80).Select(i => i < 70 ? Math.Sin(i) : 0)];
        var leading = Solve(ICholesky.Factor(SolverKind.Supernodal, matrix, trailingUnknowns: 10), load, closed: 10);
        matrix.Hold([.. Enumerable.Range(0, 80).Select(i => i >= 70)]);
        Assert.Equal(Solve(new ReferenceCholesky(matrix, 0), load, 0), leading, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void A_matrix_that_is_not_positive_is_a_clear_error_in_both_solvers()
    {
        var matrix = RandomMatrix(new(7), 10, 2);
        matrix.Values[4 * matrix.Pattern.Starts[4]] = -1;
        Assert.All(Enum.GetValues<SolverKind>(), solver => Assert.Throws<ComputationException>(() => ICholesky.Factor(solver, matrix, 0)));
    }

    [Fact]
    public void Both_solvers_give_one_calibration()
    {
        var (fast, reference) = (Run.Joint("spherical").Points, Run.Joint("spherical", "calibration.solver=csparse").Points);
        Assert.All(fast.Zip(reference), pair => Assert.All((string[])["y1", "y2"], mode => Assert.Equal(pair.Second.Number(mode), pair.First.Number(mode), 1e-8)));
    }

    // At this density the subtrees are shared out, and so are the strips of the last fronts.
    [Fact]
    public void A_large_factorisation_gives_the_same_digits_on_any_count_of_threads()
    {
        var body = RandomSections.Body(seed: 4);
        var map = new StationMap(body, 0.2 * body.ExitMm, 0.7 * body.ExitMm);
        Modes[] Curve(int threads)
        {
            var problem = new CalibrationOptions { Context = new() { Threads = threads } }.ProblemOf(body, Material.Steel);
            return new DoubleNodeAdvance(problem, map, density: 7).Curve.Values;
        }

        var alone = Curve(threads: 1);
        Assert.All((int[])[2, 5], threads => Assert.Equal(alone, Curve(threads)));
    }

    // The plain weak form is the reference. The mesh has curved sides, and a count of elements that need not fill the last batch.
    [Theory]
    [InlineData(Analysis.Axisymmetric)]
    [InlineData(Analysis.PlaneStress)]
    public void The_kernel_for_several_elements_gives_the_stiffness_of_the_weak_form(Analysis analysis)
    {
        var body = Enumerable.Range(0, 20).Select(i => RandomSections.Body(4 * i + 2)).First(one => one.Section.Analysis == analysis);
        var problem = new CalibrationOptions().ProblemOf(body, Material.Steel);
        var mesh = new VirtualExtension(problem, body.ExitMm / 2, density: 1).Mesh;
        var unknowns = new Unknowns(mesh, withJumps: false);
        using var fast = Assembly.Stiffness(mesh, problem.Formulation, unknowns);
        using var plain = Assembly.Stiffness(mesh, new Untwisted(problem.Formulation), unknowns);
        double largest = plain.Values.ToArray().Max();
        Assert.Equal(plain.Values.ToArray(), fast.Values.ToArray(), (a, b) => Math.Abs(a - b) < 1e-12 * largest);
    }

    // Against the plain triple loop, at heights that take each mix of tall and short tiles.
    [Theory]
    [InlineData("portable")]
    [InlineData("avx2")]
    [InlineData("avx512")]
    public unsafe void Each_kernel_gives_a_dense_product_in_each_use(string kernel)
    {
        const int Stride = 64, Depth = 5;
        var random = new Random(10);
        double[] a = Numbers(), b = Numbers(), before = Numbers();
        foreach (var (size, use) in from size in Enumerable.Range(1, 50) from use in Enum.GetValues<ProductUse>() select (size, use))
        {
            double[] c = [.. before];
            fixed (double* fromA = a, fromB = b, to = c)
                KernelNamed(kernel).Multiply(fromA, Stride, new(fromB, rowStep: 1, Stride), size, size, Depth, to, Stride, use);
            for (int column = 0; column < size; column++)
            {
                for (int row = use == ProductUse.AddLower ? column : 0; row < size; row++)
                {
                    double product = Enumerable.Range(0, Depth).Sum(k => a[k * Stride + row] * b[column * Stride + k]);
                    double kept = use == ProductUse.Overwrite ? 0 : before[column * Stride + row];
                    Assert.Equal(kept + product, c[column * Stride + row], 1e-14);
                }
            }
        }

        double[] Numbers() => [.. Enumerable.Range(0, Stride * Stride).Select(_ => random.NextDouble())];
    }

    // Seven members leave a lane spare at any width of vector.
    [Theory]
    [InlineData(4, 3)]
    [InlineData(17, 1)]
    [InlineData(150, 20)]
    public void Each_lane_gives_the_Schur_complement_of_CSparse(int blocks, int trailing)
    {
        var random = new Random(8);
        var pencil = RandomPencil(random, blocks, trailing);
        PencilMember[] members = [.. Enumerable.Range(0, 7).Select(_ => new PencilMember(random.NextDouble(), RandomHolds(), random.NextDouble()))];
        using var scratch = new Scratch();
        foreach (var (member, fast) in members.Zip(new LaneCondenser(pencil).Condensed(members, scratch, default)))
        {
            var reference = pencil.Condensed(member, SolverKind.CSparse, scratch, default);
            Assert.Equal(Entries(reference!), Entries(fast!), (a, b) => Math.Abs(a - b) < 1e-11);
        }

        int[] RandomHolds() => [.. Enumerable.Range(0, blocks).Select(_ => random.Next(4) == 0 ? random.Next(8) : 0)];
    }

    // One member alone takes narrower vectors than eight do.
    [Fact]
    public void A_lane_has_the_same_digits_at_any_width()
    {
        var condenser = new LaneCondenser(RandomPencil(new(9), blocks: 40, trailing: 5));
        PencilMember[] members = [.. Enumerable.Range(1, 8).Select(i => new PencilMember(K: i / 9.0, Held: new int[40], Spring: 0.1))];
        using var scratch = new Scratch();
        var together = condenser.Condensed(members, scratch, default);
        Assert.Equal(Entries(condenser.Condensed([members[^1]], scratch, default)[0]!), Entries(together[^1]!));
    }

    [Fact]
    public void A_lane_that_is_not_positive_fails_alone()
    {
        var condenser = new LaneCondenser(RandomPencil(new(9), blocks: 40, trailing: 5));
        PencilMember sound = new(K: 0.5, Held: new int[40]), unsound = sound with { Spring = -2 };
        using var scratch = new Scratch();
        var together = condenser.Condensed([unsound, sound], scratch, default);
        Assert.Null(together[0]);
        Assert.Equal(Entries(condenser.Condensed([sound], scratch, default)[0]!), Entries(together[1]!));
    }

    private static PanelProduct KernelNamed(string name) => name switch
    {
        "portable" => PanelProduct.Portable,
        "avx2" => PanelProduct.Avx2,
        _ => PanelProduct.Avx512,
    };

    private static FrontalKernel FrontalKernelNamed(string name) =>
        name switch { "portable" => FrontalKernel.Portable, "avx2" => FrontalKernel.Avx2, _ => FrontalKernel.Avx512 };

    private static Pencil RandomPencil(Random random, int blocks, int trailing)
    {
        var first = RandomMatrix(random, blocks, Pencil.BlockSize);
        BlockMatrix[] terms = [first, .. Enumerable.Range(0, 2).Select(_ => Filled(new(first.Pattern, Pencil.BlockSize), random))];
        return new(terms, trailing, SprungBlocks: [.. Enumerable.Range(0, blocks).Where(block => block % 3 == 0)]);
    }

    private static double[] Entries(Matrix[,] parts) =>
        [.. from Matrix part in parts from column in Enumerable.Range(0, part.Columns) from value in part.Column(column).ToArray() select value];

    private static double[] Solve(ICholesky factor, double[] load, int closed)
    {
        double[] vector = [.. load];
        factor.Forward(vector);
        vector.AsSpan(vector.Length - closed).Clear();
        factor.Backward(vector);
        return vector;
    }

    private static BlockMatrix RandomMatrix(Random random, int blocks, int b) =>
        Filled(new(blocks, b, IndexLists.Uniform([.. Enumerable.Range(0, 3 * blocks).Select(_ => random.Next(blocks))], 3)), random);

    private static BlockMatrix Filled(BlockMatrix matrix, Random random)
    {
        int b = matrix.BlockSize;
        for (int i = 0; i < matrix.Values.Length; i++)
            matrix.Values[i] = random.NextDouble() - 0.5;
        for (int i = 0; i < matrix.Size; i++)
            matrix.Values[b * b * matrix.Pattern.Starts[i / b] + i % b * (b + 1)] = 20 * b;
        return matrix;
    }
}
