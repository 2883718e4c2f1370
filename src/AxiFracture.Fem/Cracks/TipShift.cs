using System.Collections.Concurrent;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// Ordinary elements are too stiff at a tip, so a crack in the band stores the energy of one shorter by c·h, where h is
/// the spacing. This finds c for each mode, from a square of the band's own pattern under the exact tip field.
/// </summary>
internal static class TipShift
{
    private static readonly ConcurrentDictionary<TipMode, double[]> Known = new(new SameTip());

    /// <summary>The c of each mode, which depends only on how it parts and on Kolosov's κ.</summary>
    public static double[] Of(Formulation formulation)
    {
        var lags = new double[formulation.UnknownsPerNode];
        for (int m = 0; m < lags.Length; m++)
            lags[m] = Known.GetOrAdd(formulation.TipModes[m], Limit)[formulation.TipModes[m].Parting == Parting.Sliding ? 1 : 0];
        return lags;
    }

    /// <summary>The c in a square of unit cells that reaches <paramref name="cells"/> of them from the tip on every side.</summary>
    public static double[] InSquare(Formulation plane, int cells)
    {
        using var factored = new FactoredMesh(Square(cells), plane, SolverKind.Supernodal, withJumps: false, RunContext.Usual);
        var (mesh, lags) = (factored.Mesh, new double[plane.UnknownsPerNode]);
        for (int m = 0; m < lags.Length; m++)
        {
            // U_exact − U_mesh = G c h, with U = ½ ∮ t · u ds and G = 1/E′.
            var (field, forces, work) = (new TipField(plane.TipModes[m], default, new(1, 0)), NodalForces.None(mesh, plane), 0.0);
            foreach (var side in mesh.Sides)
            {
                NodalForces.AddSide(forces, mesh, plane, side, (p, outward) => plane.Respond(p, field.At(p)).Along(outward));
                foreach (var point in Line3.Quadrature)
                {
                    var u = field.At(side.Edge.Curve.At(point.T));
                    work -= point.Weight * u.Value.Dot(plane.Respond(default, u).Along(side.Edge.Curve.TangentAt(0).Left));
                }
            }
            foreach (double y in factored.Forward(forces))
                work -= y * y;
            lags[m] = work / 2 * plane.TipModes[m].Modulus;
        }
        return lags;
    }

    // The square's free edges reflect the tip's error back at it, which adds a term in 1/size to 1/c.
    private static double[] Limit(TipMode mode)
    {
        Formulation plane = mode.Parting == Parting.Tearing ? Torsion.AtTip : InPlaneElasticity.AtTip(mode.Kolosov);
        var (small, large) = (InSquare(plane, 4), InSquare(plane, 8));
        for (int m = 0; m < large.Length; m++)
            large[m] = 1 / (2 / large[m] - 1 / small[m]);
        return large;
    }

    private static Mesh Square(int cells)
    {
        var (stations, heights) = (new double[2 * cells + 1], new double[2 * cells + 1]);
        for (int k = 0; k < stations.Length; k++)
            (stations[k], heights[k]) = (k - cells, 1);
        var patch = Patch.Band(default, new(1, 0), stations, heights, cells, tip: cells);
        var linear = new LinearMesh([.. patch.Points], [.. patch.Corners]);
        for (int i = 0; i < patch.Rim.Length; i++)
        {
            var (from, to) = (patch.Rim[(i + 1) % patch.Rim.Length], patch.Rim[i]);
            linear.AddSide(from, to, new(new(patch.Points[from], patch.Points[to]), "", null));
        }
        // The tractions balance, so these supports carry nothing.
        AnchorNode[] anchors = [new(new(default, Fix.XY, default, ""), patch.Crack[^1]), new(new(default, Fix.Y, default, ""), patch.Rim[patch.Rim.Length / 2])];
        return linear.ToQuadratic(patch.Crack, hasSingularTip: false) with { Anchors = anchors };
    }

    private sealed class SameTip : IEqualityComparer<TipMode>
    {
        public bool Equals(TipMode? a, TipMode? b) => a?.Kolosov == b?.Kolosov;

        public int GetHashCode(TipMode mode) => mode.Kolosov.GetHashCode();
    }
}
