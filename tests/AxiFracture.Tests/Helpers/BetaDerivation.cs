using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Tests.Helpers;

/// <summary>Makes the two β of <see cref="BandTStress"/>, from what a band's T lacks of that of a fine rosette.</summary>
internal static class BetaDerivation
{
    private const double TipMm = 1, RosetteDensity = 5, BandDensity = 6;

    /// <summary>From a flat crack in a thick tube, which has mode I alone.</summary>
    public static double Opening(double nu) => BandTStress.OpeningBeta.At(nu) + Remainder(nu, new(new(1, 0), 0), k => k.I);

    /// <summary>From a crack along its axis, whose K_I adds nothing.</summary>
    public static double Sliding(double nu) => BandTStress.SlidingBeta.At(nu) + Remainder(nu, new(new(2.5, 3), 270), k => k.II);

    // The next term is one order higher in h, and two spacings take it out.
    private static double Remainder(double nu, Crack crack, Func<Modes, double> driving)
    {
        Vertex[] outline = [new(1, -3, "base"), new(4, -3), new(4, 3, "end"), new(1, 3)];
        var load = crack.DirectionDegrees == 0 ? Load.Normal("end", 1) : Load.CrackFace([new(0, 0, 1), new(6, 0, 1)]);
        var body = BodyBuilder.Build(new(Analysis.Axisymmetric, outline, crack) { Supports = [Support.Along("base", Fix.Y)], Loads = [load] });
        var material = Material.Steel with { PoissonsRatio = Math.Max(nu, -0.99) };
        var problem = new CrackProblem(body, material, new DelaunayMesher(), SolverKind.Supernodal, RunContext.Usual);
        return (1 - 2 * material.PoissonsRatio) * (2 * At(2 * BandDensity) - At(BandDensity));

        double At(double density)
        {
            var band = new DoubleNodeAdvance(problem, new StationMap(body, TipMm, TipMm), density, new() { FindsT = true });
            double s = band.TStress!.DistancesMm[2];
            var rosette = new VirtualExtension(problem, s, RosetteDensity);
            double spacingMm = band.TipAfter(band.Releases.Length / 2).SpacingMm;
            return (band.TStress.At(s) - rosette.TStressMPa()) * body.TipAt(s).X / (driving(rosette.K) * Math.Sqrt(spacingMm));
        }
    }
}
