using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Paths;
using AxiFracture.Results;

namespace AxiFracture.Sources.Drawn;

/// <summary>The directions in which a crack might start, in degrees anticlockwise from +x. One that does not exist is null.</summary>
/// <param name="LeastEnergy">That of least strain energy density.</param>
/// <param name="ZeroShear">That of no K_II.</param>
/// <param name="OnCoarserMesh">The one of those that is to be used, found again to show its error.</param>
internal sealed record Directions(double? LeastEnergy, double? ZeroShear, double? OnCoarserMesh)
{
    // The densities of the fine meshes. The second needs less, since K comes from an integral and not from a point's stress.
    private const double EnergyDensity = 3;
    private const double ShearDensity = 2.25;

    public static Directions Find(CrackProblem problem, double distanceMm, string rule)
    {
        double? leastEnergy = null;
        double? zeroShear = null;
        double? onCoarserMesh = null;
        Action[] searches =
        [
            () => leastEnergy = LeastEnergyDirection.Find(problem, distanceMm, EnergyDensity),
            () => zeroShear = ZeroShearDirection.Find(problem, distanceMm, ShearDensity),
            () => onCoarserMesh = rule == CrackAim.Auto
                ? LeastEnergyDirection.Find(problem, distanceMm, EnergyDensity / ErrorBudget.DensityRatio)
                : ZeroShearDirection.Find(problem, distanceMm, ShearDensity / ErrorBudget.DensityRatio),
        ];
        problem.Context.RunAll("choosing the crack's angle", searches.Length, i => searches[i]());
        return new(leastEnergy, zeroShear, onCoarserMesh);
    }
}
