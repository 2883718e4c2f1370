using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace AxiFracture.Fem.Plasticity;

/// <summary>A row over an element's twelve displacements: x and y of each node in turn.</summary>
internal readonly record struct ElementRow(Four First, Four Second, Four Third)
{
    public const int Length = 12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ElementRow operator *(double scale, in ElementRow row) => new(scale * row.First, scale * row.Second, scale * row.Third);

    /// <summary>This plus a multiple of another.</summary>
    /// <remarks>Precompiled code would make a call for each MultiplyAddEstimate.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ElementRow Plus(double scale, in ElementRow other) => new(First + scale * other.First, Second + scale * other.Second, Third + scale * other.Third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in ElementRow other) => Vector256.Sum(First * other.First + Second * other.Second + Third * other.Third);
}

/// <summary>
/// The hot loops of a plastic solve. Each of an element's terms has a strain of four components, which is linear in its twelve
/// displacements. A term's matrix B is stored as those four rows.
/// </summary>
internal static unsafe class StrainRows
{
    public const int Components = 4;

    /// <summary>B u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Four Strain(ReadOnlySpan<ElementRow> b, in ElementRow u) => Vector256.Create(b[0].Dot(u), b[1].Dot(u), b[2].Dot(u), b[3].Dot(u));

    /// <summary>Bᵀ s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ElementRow Forces(ReadOnlySpan<ElementRow> b, Four stress) =>
        (stress[0] * b[0]).Plus(stress[1], b[1]).Plus(stress[2], b[2]).Plus(stress[3], b[3]);

    /// <summary>Writes the rows of H B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Weigh(ReadOnlySpan<ElementRow> b, in Tangent tangent, ElementRow* weighted)
    {
        var (diagonal, p, q) = tangent;
        var (ofP, ofQ) = (Forces(b, -0.5 * p), Forces(b, -0.5 * q));
        weighted[0] = (diagonal[0] * b[0]).Plus(p[0], ofQ).Plus(q[0], ofP);
        weighted[1] = (diagonal[1] * b[1]).Plus(p[1], ofQ).Plus(q[1], ofP);
        weighted[2] = (diagonal[2] * b[2]).Plus(p[2], ofQ).Plus(q[2], ofP);
        weighted[3] = (diagonal[3] * b[3]).Plus(p[3], ofQ).Plus(q[3], ofP);
    }

    /// <summary>Writes (H B)ᵀ B over some rows of both, as a block of two by two for each pair of nodes.</summary>
    public static void WriteStiffness(ReadOnlySpan<ElementRow> b, ElementRow* weighted, double* blocks)
    {
        for (int node = 0; node < 6; node++, blocks += 2 * ElementRow.Length)
        {
            ElementRow alongX = default, alongY = default;
            for (int row = 0; row < b.Length; row++)
            {
                double* pair = (double*)(weighted + row) + 2 * node;
                alongX = alongX.Plus(pair[0], b[row]);
                alongY = alongY.Plus(pair[1], b[row]);
            }
            WriteTwoBlocks(alongX.First, alongY.First, blocks);
            WriteTwoBlocks(alongX.Second, alongY.Second, blocks + 8);
            WriteTwoBlocks(alongX.Third, alongY.Third, blocks + 16);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteTwoBlocks(Four upper, Four lower, double* blocks)
    {
        Vector256.Create(upper.GetLower(), lower.GetLower()).Store(blocks);
        Vector256.Create(upper.GetUpper(), lower.GetUpper()).Store(blocks + 4);
    }
}

/// <summary>The symmetric matrix diag(d) − ½ (p qᵀ + q pᵀ).</summary>
internal readonly record struct Tangent(Four Diagonal, Four P, Four Q)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Four Times(Four x) => Diagonal * x - 0.5 * (Vector256.Dot(Q, x) * P + Vector256.Dot(P, x) * Q);
}
