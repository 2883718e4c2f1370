using AxiFracture.Fem.Geometry;

namespace AxiFracture.Reports.Life;

/// <summary>The plane of an elliptical crack, as a picture shows it. The ellipse's centre is the origin, and a runs down the page.</summary>
/// <param name="site">Where the crack lies.</param>
/// <param name="ligamentMm">The a at which it breaks through.</param>
/// <param name="longestMm">The greatest c that is shown.</param>
internal sealed class CrackPlane(CrackSite site, double ligamentMm, double longestMm)
{
    private const int StepDegrees = 2;

    // Room beyond the longest crack, as a multiple of its c.
    private const double Room = 1.1;

    public double HeightOverWidth => WallMm / (RightMm - LeftMm);

    public Box Window => new(LeftMm, -ligamentMm, RightMm, TopMm);

    public Point[] Wall => [new(LeftMm, TopMm), new(RightMm, TopMm), new(RightMm, -ligamentMm), new(LeftMm, -ligamentMm), new(LeftMm, TopMm)];

    private double TopMm => site == CrackSite.HoleBore ? ligamentMm : 0;

    private double WallMm => TopMm + ligamentMm;

    private double LeftMm => site == CrackSite.Face ? -RightMm : 0;

    // The window is at least twice as wide as the wall is thick.
    private double RightMm => Math.Max(Room * longestMm, site == CrackSite.Face ? WallMm : 2 * WallMm);

    public string Caption(DisplayUnit length) => $"To scale, in a wall of {length.Text(WallMm, 5)}" + site switch
    {
        CrackSite.Corner => ". The edge is on the left; sizes are a × c.",
        CrackSite.HoleCorner => ". The bore is on the left; sizes are a × c.",
        CrackSite.HoleBore => ". The bore is on the left; sizes are 2a × c.",
        _ => ". Sizes are a × 2c.",
    };

    public Point[] Outline(Ellipse crack)
    {
        int firstDegrees = site == CrackSite.HoleBore ? -90 : 0;
        int lastDegrees = site == CrackSite.Face ? 180 : 90;
        var steps = Enumerable.Range(0, (lastDegrees - firstDegrees) / StepDegrees + 1);
        var circle = steps.Select(step => Point.Polar(1, firstDegrees + StepDegrees * step));
        return [.. circle.Select(p => new Point(p.X * crack.HalfLengthMm, -p.Y * crack.DepthMm))];
    }

    /// <summary>The whole extent of a crack, through the thickness and then along the width.</summary>
    public string Size(Ellipse crack, DisplayUnit length)
    {
        double throughMm = site == CrackSite.HoleBore ? 2 * crack.DepthMm : crack.DepthMm;
        double alongMm = site == CrackSite.Face ? 2 * crack.HalfLengthMm : crack.HalfLengthMm;
        return $"{length.Number(throughMm, 3)} × {length.Text(alongMm, 3)}";
    }
}
