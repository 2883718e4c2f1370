using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>The load at which one point of the surface gives way under its own traction.</summary>
/// <param name="At">The point.</param>
/// <param name="Factor">On the loads.</param>
/// <param name="Inward">The unit vector that halves the material round the point.</param>
/// <param name="Radians">The angle of that material: π on a smooth surface.</param>
/// <param name="ScaleMm">How far the body keeps the shape that it has there.</param>
internal sealed record LocalLimit(Point At, double Factor, Point Inward, double Radians, double ScaleMm)
{
    // The tip is this share of the scale, so a mechanism within it has all but the point's own limit.
    // A line of slip may run out of a blunt corner, so its tip is too short to strengthen that by 0.1 %.
    private const double SharpTipShare = 0.03, BluntTipShare = 0.003;

    // Under the first angle a mesh may have one element alone at the apex, and under the second it has one across the whole tip.
    private const double PointedRadians = 2.5, SharpRadians = 1.2;

    // The elements at a blunt apex are up to 7 % too weak. Those in a sharp tip are up to 30 %, and a needle may widen fast beyond it.
    private const double OfBluntTip = 1.25, OfSharpTip = 6;

    // Across the wedge, or across each radian of a wide one.
    private const double CellsAcross = 3;

    // A thinner wedge is meshed as if it had this angle, or it would take tens of thousands of elements.
    private const double ThinnestRadians = 0.02;

    /// <summary>False for a point of a smooth surface.</summary>
    public bool IsCorner { get; init; }

    public bool IsSharp => Radians < SharpRadians;

    private double TipMm => (IsSharp ? SharpTipShare : BluntTipShare) * ScaleMm;

    /// <summary>
    /// The factor on the strength of an element near a corner. The few elements across an apex are too weak at every scale, and
    /// would draw the flow and the mesh into it without end. The corner's own limit is known, so no mesh need find it.
    /// </summary>
    public double StrengtheningOf(Mesh mesh, int element, double sizeMm)
    {
        bool isInTip = VerticesWithin(TipMm, mesh, element) > 0 && (Radians < PointedRadians || sizeMm < TipMm);
        if (!isInTip)
            return 1;
        return IsSharp ? OfSharpTip : OfBluntTip;
    }

    /// <summary>True for an element so deep in a corner's tip that it need not be refined.</summary>
    public bool Hides(Mesh mesh, int element) => VerticesWithin(TipMm, mesh, element) == 3;

    /// <summary>Sizes that resolve a mechanism at every scale, from the tip to the whole.</summary>
    public List<SizeSource> Sizes()
    {
        List<SizeSource> sizes = [];
        double sizeOverDistance = Math.Clamp(Radians, ThinnestRadians, 1) / CellsAcross;
        for (double distanceMm = SharpTipShare * ScaleMm; distanceMm < ScaleMm; distanceMm *= 1 + sizeOverDistance)
            sizes.Add(new(At + distanceMm * Inward, sizeOverDistance * distanceMm, Grade: 1 / CellsAcross));
        return sizes;
    }

    private int VerticesWithin(double distanceMm, Mesh mesh, int element)
    {
        int count = 0;
        foreach (int vertex in mesh.Element(element)[..3])
            count += mesh.Nodes[vertex].DistanceTo(At) < distanceMm ? 1 : 0;
        return count;
    }
}
