using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// A copy of the trailing block of a band's factor, for two unknowns to a node. Its leading part is the factor of the stiffness of
/// any shorter crack's jumps. A vector has two entries for each place along the faces but the mouth.
/// </summary>
internal sealed class JumpFactor
{
    private readonly double[][] rows;

    public JumpFactor(FactoredMesh factored)
    {
        First = 2 * factored.Unknowns.FirstJump;
        rows = new double[2 * factored.Unknowns.Count - First][];
        for (int i = 0; i < rows.Length; i++)
            rows[i] = factored.Factor.Row(First + i, First);
    }

    /// <summary>The index of its first entry in a whole y.</summary>
    public int First { get; }

    public int Size => rows.Length;

    /// <summary>The count of entries of a crack whose tip is at a place.</summary>
    public static int SizeUpTo(int tipPlace) => 2 * (tipPlace - 1);

    /// <summary>The jump at a place, or the force on it.</summary>
    public static Point At(ReadOnlySpan<double> vector, int place) => new(vector[2 * place - 2], vector[2 * place - 1]);

    /// <summary>Overwrites forces f with L⁻¹f.</summary>
    public void Forward(double[] vector)
    {
        int first = Math.Max(0, Array.FindIndex(vector, force => force != 0));
        for (int i = first; i < vector.Length; i++)
            vector[i] = (vector[i] - Vectors.Dot(rows[i].AsSpan(first..i), vector.AsSpan(first..i))) / rows[i][i];
    }

    /// <summary>Overwrites y with L⁻ᵀy. A shorter vector is that of a shorter crack.</summary>
    public void Backward(double[] vector)
    {
        for (int i = vector.Length - 1; i >= 0; i--)
        {
            vector[i] /= rows[i][i];
            Vectors.AddScaled(vector.AsSpan(0, i), -vector[i], rows[i].AsSpan(0, i));
        }
    }
}
