namespace AxiFracture.Integrity.Sources;

/// <summary>A nominal stress and an Mk for a joint that has no plain body to be compared with.</summary>
internal static class LinearPart
{
    // Beyond this the nominal K has all but vanished, and the ratio means nothing.
    private const double GreatestMk = 100;

    /// <summary>The nominal stress is the linear part of the ligament's, and Mk is K over the K of that part.</summary>
    /// <param name="plate">The plain plate.</param>
    /// <param name="own">The joint's Y for a crack right across.</param>
    /// <param name="weight">Its weight function.</param>
    /// <param name="wall">The linear part, for σ = 1 MPa.</param>
    /// <returns>The plate's Y under the nominal stress, and Mk against depth.</returns>
    public static (FrontFactor Y, Func<double, double> Mk) Of(SurfaceSolution plate, KCurve own, WeightFunction weight, WallStress wall)
    {
        double thicknessMm = plate.ThicknessMm;
        var linear = new CrackLineStress(s => new Modes(wall.Membrane + wall.Bending * (1 - 2 * s / thicknessMm), 0), [], thicknessMm);
        var shares = new Dictionary<string, double> { [LoadCase.Membrane] = wall.Membrane, [LoadCase.Bending] = wall.Bending };
        return (Superposition.Mix(plate, shares), Mk);

        double Mk(double depthMm)
        {
            double mk = own.Y1(depthMm) * Math.Sqrt(Math.PI * depthMm) / weight.K(depthMm, linear).K.I;
            if (mk is > 0 and < GreatestMk)
                return mk;
            throw new ComputationException($"There is no Mk at a depth of {Prose.Number(depthMm, 4)} mm, "
                + "where K and the K of the linearised stress differ in sign or vanish. Ask for shallower cracks.");
        }
    }
}
