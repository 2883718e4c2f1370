using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>
/// Six-node triangles for flow at constant volume. Each has a term at three points, whose strain has von Mises's equivalent strain
/// as its length: (ε_x − ε_y)/√3, γ/√3, and ⅔ (ε_z − ½ (ε_x + ε_y)). In plane stress ε_z keeps the volume.
/// </summary>
/// <remarks>
/// To keep the volume at every point would lock these elements. So a fourth term has only an element's mean change of volume,
/// and what each point differs from that mean by is a fourth component of its strain.
/// </remarks>
internal sealed class PlasticElements
{
    private const int Points = 3;

    // The weight of that difference. It lets the pressure vary within an element by up to this many yield strengths.
    private const double UnevenSwelling = 0.5;

    private static readonly double OverRootThree = 1 / Math.Sqrt(3);

    private readonly ElementRow[] rows;

    public PlasticElements(CrackProblem problem, Mesh mesh)
    {
        Mesh = mesh;
        IsSheet = problem.Body.Section.Analysis == Analysis.PlaneStress;
        TermsOfElement = IsSheet ? Points : Points + 1;
        rows = new ElementRow[StrainRows.Components * TermCount];
        VolumesMm3 = new double[TermCount];
        AreasMm2 = new double[mesh.ElementCount];
        for (int element = 0; element < mesh.ElementCount; element++)
            Prepare(element, (InPlaneElasticity)problem.Formulation);
    }

    /// <summary>The three-point rule, exact to degree 2.</summary>
    public static Triangle6[] Rule { get; } = [new(1.0 / 6, 1.0 / 6, 1.0 / 6), new(2.0 / 3, 1.0 / 6, 1.0 / 6), new(1.0 / 6, 2.0 / 3, 1.0 / 6)];

    public Mesh Mesh { get; }

    /// <summary>True in plane stress, where there is no term for the volume.</summary>
    public bool IsSheet { get; }

    public int TermsOfElement { get; }

    public int TermCount => TermsOfElement * Mesh.ElementCount;

    /// <summary>What each term stands for.</summary>
    public double[] VolumesMm3 { get; }

    /// <summary>Of each element.</summary>
    public double[] AreasMm2 { get; }

    /// <summary>The first three components of a term's strain, from ε_x, ε_y, ε_z and γ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Distortion(double x, double y, double z, double shear) =>
        Vector256.Create(OverRootThree * (x - y), OverRootThree * shear, (2 * z - x - y) / 3, 0);

    /// <summary>True for a term whose first component is its element's mean change of volume, and which has no other.</summary>
    public bool IsOfVolume(int term) => term % TermsOfElement == Points;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ElementRow> B(int term) => rows.AsSpan(StrainRows.Components * term, StrainRows.Components);

    /// <summary>The rows of all an element's terms, without the last ones of its volume's term, which are zero.</summary>
    public ReadOnlySpan<ElementRow> RowsOf(int element) =>
        rows.AsSpan(StrainRows.Components * TermsOfElement * element, StrainRows.Components * Points + (IsSheet ? 0 : 1));

    /// <summary>Makes an element dissipate more by a factor, but for its hoop strain, which even a part that only turns must have.</summary>
    public void Strengthen(int element, double factor)
    {
        const int OfHoop = 2;

        var own = rows.AsSpan(StrainRows.Components * TermsOfElement * element, StrainRows.Components * Points);
        for (int row = 0; row < own.Length; row++)
        {
            if (IsSheet || row % StrainRows.Components != OfHoop)
                own[row] = factor * own[row];
        }
    }

    /// <summary>Of every term.</summary>
    public Vector256<double>[] Strains(double[] u)
    {
        var strains = new Vector256<double>[TermCount];
        WriteStrains(u, strains);
        return strains;
    }

    public void WriteStrains(double[] u, Vector256<double>[] strains)
    {
        var ofNodes = MemoryMarshal.Cast<double, Vector128<double>>(u.AsSpan());
        for (int element = 0, term = 0; term < strains.Length; element++)
        {
            var nodes = Mesh.Element(element);
            var own = new ElementRow(
                Vector256.Create(ofNodes[nodes[0]], ofNodes[nodes[1]]),
                Vector256.Create(ofNodes[nodes[2]], ofNodes[nodes[3]]),
                Vector256.Create(ofNodes[nodes[4]], ofNodes[nodes[5]]));
            for (int end = term + TermsOfElement; term < end; term++)
                strains[term] = StrainRows.Strain(B(term), own);
        }
    }

    /// <summary>Σ Bᵀ s, from each term's stress times its volume.</summary>
    public double[] Forces(Vector256<double>[] stresses)
    {
        var forces = new double[2 * Mesh.Nodes.Length];
        var onNodes = MemoryMarshal.Cast<double, Vector128<double>>(forces.AsSpan());
        for (int element = 0, term = 0; term < stresses.Length; element++)
        {
            ElementRow own = default;
            for (int end = term + TermsOfElement; term < end; term++)
                own = own.Plus(1, StrainRows.Forces(B(term), stresses[term]));
            var nodes = Mesh.Element(element);
            onNodes[nodes[0]] += own.First.GetLower();
            onNodes[nodes[1]] += own.First.GetUpper();
            onNodes[nodes[2]] += own.Second.GetLower();
            onNodes[nodes[3]] += own.Second.GetUpper();
            onNodes[nodes[4]] += own.Third.GetLower();
            onNodes[nodes[5]] += own.Third.GetUpper();
        }
        return forces;
    }

    private Span<double> EntriesOf(int term) => MemoryMarshal.Cast<ElementRow, double>(rows.AsSpan(StrainRows.Components * term, StrainRows.Components));

    private void Prepare(int element, InPlaneElasticity formulation)
    {
        Span<Point> nodes = stackalloc Point[6];
        Span<double> meanSwelling = stackalloc double[ElementRow.Length];
        Mesh.Gather(element, Mesh.Nodes, nodes);
        int first = TermsOfElement * element;
        double volume = 0;
        for (int point = 0; point < Points; point++)
        {
            var shape = Rule[point].On(nodes);
            double own = VolumesMm3[first + point] = shape.Area * formulation.Width(shape.Position);
            volume += own;
            AreasMm2[element] += shape.Area;
            var entries = EntriesOf(first + point);
            for (int i = 0; i < ElementRow.Length; i++)
            {
                var slope = shape.Gradients[i / 2];
                var (x, y, shear) = i % 2 == 0 ? (slope.X, 0.0, slope.Y) : (0.0, slope.Y, slope.X);
                double hoop = i % 2 == 0 ? shape.Values[i / 2] * formulation.Curvature(shape.Position) : 0;
                double z = IsSheet ? -x - y : hoop;
                var strain = Distortion(x, y, z, shear);
                entries[i] = strain[0];
                entries[ElementRow.Length + i] = strain[1];
                entries[2 * ElementRow.Length + i] = strain[2];
                entries[3 * ElementRow.Length + i] = UnevenSwelling * (x + y + z);
                meanSwelling[i] += own * (x + y + z);
            }
        }
        if (IsSheet)
            return;

        VolumesMm3[first + Points] = volume;
        var mean = 1 / volume * MemoryMarshal.Cast<double, ElementRow>(meanSwelling)[0];
        rows[StrainRows.Components * (first + Points)] = mean;
        for (int point = 0; point < Points; point++)
        {
            ref var uneven = ref rows[StrainRows.Components * (first + point + 1) - 1];
            uneven = uneven.Plus(-UnevenSwelling, mean);
        }
    }
}
