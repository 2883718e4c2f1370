using System.Numerics;
using System.Runtime.CompilerServices;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Meshing;

using Lanes = System.Numerics.Vector<double>;

namespace AxiFracture.Fem.Elements;

/// <summary>
/// The commonest formulation written out, for one element in each lane. With g = ∇N, h = N/r and d = g + h e_x,
/// K_ab = ∫ [λ d_a ⊗ d_b + μ (g_a · g_b I + g_b ⊗ g_a) + 2μ h_a h_b e_x ⊗ e_x] w dA.
/// </summary>
internal static unsafe class InPlaneStiffness
{
    private const int Points = 6;

    /// <param name="formulation">Of the body.</param>
    /// <param name="mesh">The mesh.</param>
    /// <param name="elements">Any spare lanes repeat the last.</param>
    /// <param name="ofElement">Each element's own formulation; null in a body of one material.</param>
    /// <param name="blocks">Takes the entries of an <see cref="ElementBatch"/>.</param>
    [SkipLocalsInit]
    public static void Write(InPlaneElasticity formulation, Mesh mesh, ReadOnlySpan<int> elements, Formulation[]? ofElement, Lanes* blocks)
    {
        var x = stackalloc Lanes[6];
        var y = stackalloc Lanes[6];
        var lame = stackalloc Lanes[2];
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            int element = elements[Math.Min(lane, elements.Length - 1)];
            var members = mesh.Element(element);
            for (int a = 0; a < 6; a++)
            {
                var node = mesh.Nodes[members[a]];
                ((double*)(x + a))[lane] = node.X;
                ((double*)(y + a))[lane] = node.Y;
            }
            var own = ofElement is null ? formulation : (InPlaneElasticity)ofElement[element];
            ((double*)lame)[lane] = own.Lambda;
            ((double*)(lame + 1))[lane] = own.Mu;
        }

        var slopes = stackalloc Slopes[6 * Points];
        var volumes = stackalloc Lanes[Points];
        for (int q = 0; q < Points; q++)
            volumes[q] = SlopesAt(Triangle6.Quadrature[q], formulation, x, y, slopes + q);
        for (int a = 0; a < 6; a++)
            WriteRow(a, slopes, volumes, lambda: lame[0], mu: lame[1], blocks);
    }

    // Writes those of each node, a set of points apart, and gives the volume that the point stands for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SlopesAt(Triangle6 point, InPlaneElasticity formulation, Lanes* x, Lanes* y, Slopes* slopes)
    {
        // Measured from the first node, so that a tiny element far from the origin keeps its digits.
        Lanes xByR = default, yByR = default, xByS = default, yByS = default, radius = x[0];
        for (int a = 1; a < 6; a++)
        {
            Lanes dx = x[a] - x[0], dy = y[a] - y[0];
            xByR += point.ByR(a) * dx;
            yByR += point.ByR(a) * dy;
            xByS += point.ByS(a) * dx;
            yByS += point.ByS(a) * dy;
            radius += point.Value(a) * dx;
        }
        var jacobian = xByR * yByS - yByR * xByS;
        var inverse = Lanes.One / jacobian;
        var curvature = formulation.Curvature(radius);
        for (int a = 0; a < 6; a++)
        {
            slopes[Points * a].X = inverse * (point.ByR(a) * yByS - point.ByS(a) * yByR);
            slopes[Points * a].Y = inverse * (point.ByS(a) * xByR - point.ByR(a) * xByS);
            slopes[Points * a].H = point.Value(a) * curvature;
        }
        return point.Weight * jacobian * formulation.Width(radius);
    }

    // K_ab and K_ba, for each b up to a.
    [SkipLocalsInit]
    private static void WriteRow(int a, Slopes* slopes, Lanes* volumes, Lanes lambda, Lanes mu, Lanes* blocks)
    {
        var weighted = stackalloc Slopes[Points];
        for (int q = 0; q < Points; q++)
        {
            weighted[q].X = volumes[q] * slopes[Points * a + q].X;
            weighted[q].Y = volumes[q] * slopes[Points * a + q].Y;
            weighted[q].H = volumes[q] * slopes[Points * a + q].H;
        }
        var direct = lambda + mu + mu;
        for (int b = 0; b <= a; b++)
        {
            // The integrals of each slope of a times each slope of b.
            Lanes xx = default, xy = default, xh = default, yx = default, yy = default, yh = default, hx = default, hy = default, hh = default;
            for (Slopes* u = weighted, v = slopes + Points * b; u < weighted + Points; u++, v++)
            {
                xx = Vector.MultiplyAddEstimate(u->X, v->X, xx);
                xy = Vector.MultiplyAddEstimate(u->X, v->Y, xy);
                xh = Vector.MultiplyAddEstimate(u->X, v->H, xh);
                yx = Vector.MultiplyAddEstimate(u->Y, v->X, yx);
                yy = Vector.MultiplyAddEstimate(u->Y, v->Y, yy);
                yh = Vector.MultiplyAddEstimate(u->Y, v->H, yh);
                hx = Vector.MultiplyAddEstimate(u->H, v->X, hx);
                hy = Vector.MultiplyAddEstimate(u->H, v->Y, hy);
                hh = Vector.MultiplyAddEstimate(u->H, v->H, hh);
            }
            Lanes* block = blocks + 4 * (6 * a + b), transposed = blocks + 4 * (6 * b + a);
            block[0] = transposed[0] = direct * (xx + hh) + lambda * (xh + hx) + mu * yy;
            block[1] = transposed[2] = lambda * (xy + hy) + mu * yx;
            block[2] = transposed[1] = lambda * (yx + yh) + mu * xy;
            block[3] = transposed[3] = direct * yy + mu * xx;
        }
    }

    // Of one shape function at one point: ∂N/∂x, ∂N/∂y and N/r.
    private struct Slopes
    {
        public Lanes X, Y, H;
    }
}
