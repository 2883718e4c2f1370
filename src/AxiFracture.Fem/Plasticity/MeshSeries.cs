namespace AxiFracture.Fem.Plasticity;

/// <summary>The limit loads of finer and finer meshes, and what they say of the true one.</summary>
internal sealed class MeshSeries
{
    // The first mesh knows nothing of the flow, and the next two may agree by chance.
    private const int LeastMeshes = 4;

    // The error is a share of the fall from the mesh before, but no less than a smaller share of the fall before that.
    private const double ErrorOverFall = 0.8, ErrorOverEarlierFall = 0.3;

    // A value that rises comes from a hinge in elements that are too coarse. The rises still to come add up to less than so many of the last.
    private const double ErrorOverRise = 2;

    // What meshes may share by chance.
    private const double Hidden = 0.002;

    // How far out the dissipation of one element may be.
    private const double ErrorOfElement = 0.1;

    private readonly List<double> factors = [];
    private double gap, concentration;

    public int Count => factors.Count;

    /// <summary>That of the last mesh.</summary>
    public double Last => factors[^1];

    /// <summary>True if that is above the one before by more than chance.</summary>
    public bool HasRisen => Count > 1 && Last > (1 + Hidden) * factors[^2];

    private double Fall => factors[^2] - factors[^1];

    // If each fall is half of the one before, those to come add up to the last, and also to a third of the last two.
    private double FallToCome => Fall > 0 ? Math.Max(Fall, (factors[^3] - factors[^1]) / 3) : 0;

    public void Add(LeastDissipation flow, Mechanism mechanism)
    {
        factors.Add(flow.Factor * (1 - flow.Gap / 2));
        gap = flow.Gap;
        concentration = mechanism.Concentration;
    }

    /// <summary>The limit load and its relative error, which is infinite while there are too few meshes.</summary>
    /// <param name="ceiling">The least <see cref="LocalLimit"/>, which the true one cannot pass.</param>
    public (double Factor, double Error) Estimate(double ceiling)
    {
        if (Count < LeastMeshes)
            return (Last, double.PositiveInfinity);
        double ofLast = Math.Max(ErrorOverFall * Fall, -ErrorOverRise * Fall);
        double ofEarlier = ErrorOverEarlierFall * Math.Abs(factors[^3] - factors[^2]);
        double ofTrend = Hidden + Math.Max(ofLast, ofEarlier) / Last + gap / 2;
        double factor = Last - FallToCome, error = ofTrend + ErrorOfElement * concentration;
        if (ceiling >= factor * (1 + error))
            return (factor, error);

        // The true load lies between the ceiling and the least that the trend allows. A flow that stays in a few elements is then
        // the local mechanism, which no mesh resolves and none need.
        double least = factor * (1 - ofTrend);
        factor = Math.Min(factor, ceiling);
        return (factor, Math.Max(WedgeFlow.Error, Math.Max(1 - least / factor, ceiling / factor - 1)));
    }
}
