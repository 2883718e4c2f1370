using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Surface;

/// <summary>The cells along a crack line, and the band of regular elements round them.</summary>
internal sealed class CrackLine
{
    // Cells beyond the deepest crack, so that a stress is rebuilt there from both sides.
    private const int MarginCells = 2;

    // The first cells are lumped for every crack, so they need not shrink from level to level.
    private const double LumpedCellShare = 0.6;

    // The band fills no more than this share of the way to a boundary.
    private const double BandOverClearance = 0.6;

    // Beside a surface that the crack leaves at a shallow angle, cells as short as the flap is thin would be very many. So they
    // keep to at least this share of their distance from the mouth; and to the second, where they are lumped for every crack.
    private const double LeastScaleShare = 0.14, LeastScaleShareAtMouth = 0.5;

    // That stretch, in first stations.
    private const double MouthStretch = 6;

    // On a cone the flat band differs from the true one by the change of girth over a cell, which this keeps small.
    private const double MostChangeOfGirth = 0.2;

    // A cone's curvature ties opening to shear at every scale, so the scale of the cells keeps to this share of its radius of curvature.
    // Beside a long, thin cone that would be very many, so it goes no lower than the second share of the clearance.
    private const double ShareOfCurvature = 0.04, LeastShareOfClearance = 0.35;

    // A deep crack magnifies every error, so the cells shrink faster toward the far side.
    private const double ShareOfLigament = 0.65;

    // With many wavenumbers, the dense blocks of more cells would need gigabytes.
    private const int MostCells = 400;

    private readonly int rows;

    // A line that is subdivided has cells that are short enough already.
    private readonly double changeOfGirth;

    // These go on beyond the last station, to close the band.
    private readonly double[] bandStations, heights;

    /// <param name="body">The section.</param>
    /// <param name="endMm">The far end of the line.</param>
    /// <param name="firstMm">The first station.</param>
    /// <param name="deepestMm">The deepest crack.</param>
    /// <param name="resolution">For the size of the cells.</param>
    public CrackLine(Body body, double endMm, double firstMm, double deepestMm, Resolution resolution)
    {
        double cellShare = resolution.CellShare;
        rows = resolution.BandRows;
        changeOfGirth = MostChangeOfGirth * resolution.Subdivision;
        List<double> stations = [firstMm];
        int beyond = 0;
        while (beyond < MarginCells + rows)
        {
            double last = stations[^1];
            beyond += last >= deepestMm ? 1 : 0;
            double share = stations.Count < LineSplines.Window ? Math.Max(cellShare, LumpedCellShare) : cellShare;
            double middle = last + share / 2 * ScaleMm(body, last, firstMm);
            stations.Add(last + share * Math.Min(ScaleMm(body, middle, firstMm), endMm - last));
            if (stations.Count > MostCells * resolution.Subdivision)
                throw TooNear(body.TipAt(last));
        }
        bandStations = [.. stations];
        heights = Array.ConvertAll(bandStations, HeightAt);
        Stations = bandStations[..^rows];
        Splines = new(Stations, endMm);

        double HeightAt(double s) =>
            Math.Min(cellShare * ScaleMm(body, s, firstMm), BandOverClearance / rows * body.ClearanceMm(body.TipAt(s)));
    }

    public double[] Stations { get; }

    public int NodeCount => 2 * (Stations.Length - 1);

    public LineSplines Splines { get; }

    /// <summary>The cell that holds a distance; −1 before the first station.</summary>
    public int CellAt(double s) => Array.BinarySearch(Stations, s) is var found && found >= 0 ? found : ~found - 1;

    public Patch Band(Body body) => Patch.Band(body.Mouth, body.Direction, bandStations, heights, rows, Stations.Length - 1);

    /// <summary>The same band along +x, with the crack's surface mapped flat.</summary>
    public Patch FlatBand(Sweep sweep)
    {
        double[] flatHeights = [.. heights.Select((height, i) => height / sweep.Stretch(bandStations[i]))];
        return Patch.Band(default, new(1, 0), Array.ConvertAll(bandStations, sweep.Flat), flatHeights, rows, Stations.Length - 1);
    }

    /// <summary>By node and spline, the jumps of the flat band. They are √ρ times the true ones at the same place.</summary>
    public Matrix FlatSplines(Sweep sweep)
    {
        var values = new Matrix(NodeCount, Splines.Count);
        for (int node = 0; node < NodeCount; node++)
        {
            // The middle of a flat cell is not that of the true one.
            int cell = node / 2;
            var (from, to) = (Stations[cell], Stations[cell + 1]);
            double s = node % 2 == 0 ? from : sweep.Depth((sweep.Flat(from) + sweep.Flat(to)) / 2);
            for (int spline = 0; spline < Splines.Count; spline++)
                values[node, spline] = Math.Sqrt(sweep.Stretch(s)) * Splines.ValueOf(spline, cell, (s - from) / (to - from));
        }
        return values;
    }

    /// <summary>The greatest curvature of a crack's surface, times the length of a cell there, or times its own a if that is less.</summary>
    public double CurvatureInCell(Body body, CrackSize crack)
    {
        double greatest = 0;
        for (int cell = Math.Max(0, CellAt(crack.NearestMm)); cell <= CellAt(crack.FarthestMm); cell++)
        {
            double lengthMm = Math.Min(Stations[cell + 1] - Stations[cell], crack.DepthMm);
            greatest = Math.Max(greatest, lengthMm * CurvaturePerMm(body, Stations[cell]));
        }
        return greatest;
    }

    // n_r/r, which is zero for a flat crack.
    private static double CurvaturePerMm(Body body, double s) =>
        body.Section.Analysis == Analysis.Axisymmetric ? Math.Abs(body.Direction.Y / body.TipAt(s).X) : 0;

    // The distance over which the effect of the boundaries can change much.
    private double ScaleMm(Body body, double s, double firstMm)
    {
        double clearance = body.ClearanceMm(body.TipAt(s));
        var (toEdge, edge) = body.Boundary.Nearest(body.TipAt(s));
        var nearest = body.Boundary.Edges[edge].Curve;
        bool isBesideMouth = toEdge <= clearance && (nearest.From == body.Mouth || nearest.To == body.Mouth);
        double elongated = (s < MouthStretch * firstMm ? LeastScaleShareAtMouth : LeastScaleShare) * Math.Min(s, body.ExitMm - s);
        var sweep = Sweep.Of(body);
        double ofGirth = changeOfGirth * sweep.Stretch(s) / Math.Abs(sweep.Taper);
        double ofLigament = ShareOfLigament * (body.ExitMm - s);
        double ofBoundary = isBesideMouth ? Math.Max(clearance, elongated) : clearance;
        double ofCurvature = Math.Max(ShareOfCurvature / CurvaturePerMm(body, s), LeastShareOfClearance * ofBoundary);
        return Math.Min(Math.Min(ofGirth, ofLigament), Math.Min(ofBoundary, ofCurvature));
    }

    private static ComputationException TooNear(Point place) => new(
        $"The surface crack runs too long beside a boundary, near {place}. Turn it further from that boundary.");
}
