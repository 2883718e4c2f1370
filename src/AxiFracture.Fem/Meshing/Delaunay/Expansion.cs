namespace AxiFracture.Fem.Meshing.Delaunay;

/// <summary>A number held without rounding, as a sum of doubles that do not overlap, smallest first (Shewchuk 1997).</summary>
internal sealed class Expansion
{
    private double[] parts = new double[4];
    private int count;

    public int Sign => count == 0 ? 0 : Math.Sign(parts[count - 1]);

    public static Expansion Difference(double a, double b)
    {
        var difference = new Expansion();
        difference.Add(a);
        difference.Add(-b);
        return difference;
    }

    public static Expansion operator +(Expansion a, Expansion b) => Sum(a, 1, b);

    public static Expansion operator -(Expansion a, Expansion b) => Sum(a, -1, b);

    public static Expansion operator *(Expansion a, Expansion b)
    {
        var product = new Expansion();
        for (int i = 0; i < a.count; i++)
        {
            for (int j = 0; j < b.count; j++)
            {
                double rounded = a.parts[i] * b.parts[j];
                product.Add(Math.FusedMultiplyAdd(a.parts[i], b.parts[j], -rounded));
                product.Add(rounded);
            }
        }
        return product;
    }

    private static Expansion Sum(Expansion a, int sign, Expansion b)
    {
        var sum = new Expansion { parts = new double[a.count + b.count + 1], count = a.count };
        Array.Copy(a.parts, sum.parts, a.count);
        for (int i = 0; i < b.count; i++)
            sum.Add(sign * b.parts[i]);
        return sum;
    }

    // Carries the value up through the parts, keeping what each addition rounds away (Knuth's two-sum).
    private void Add(double value)
    {
        if (value == 0)
            return;
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            double sum = value + parts[i], share = sum - value;
            double lost = (value - (sum - share)) + (parts[i] - share);
            if (lost != 0)
                parts[kept++] = lost;
            value = sum;
        }
        if (kept == parts.Length)
            Array.Resize(ref parts, 2 * kept);
        if (value != 0)
            parts[kept++] = value;
        count = kept;
    }
}
