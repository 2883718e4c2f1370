namespace AxiFracture.Fem.Meshing;

/// <summary>A structured piece of mesh round part of the crack, the mirror image of itself about the crack's line.</summary>
/// <param name="Points">Its vertices.</param>
/// <param name="Corners">Three vertices for each triangle, anticlockwise.</param>
/// <param name="Rim">The vertices round it, clockwise from the one where the crack enters.</param>
/// <param name="Crack">The vertices on the open crack, from the rim to the tip.</param>
internal sealed record Patch(Point[] Points, int[] Corners, int[] Rim, int[] Crack)
{
    /// <summary>True if the elements at the tip are to be quarter-point elements.</summary>
    public bool HasSingularTip { get; init; }

    /// <summary>Rows of right triangles on both sides of a line, in cells that are about square.</summary>
    /// <param name="origin">The point from which the stations are measured.</param>
    /// <param name="direction">The line's unit vector.</param>
    /// <param name="stations">The distance of each column of vertices.</param>
    /// <param name="heights">The height of a row at each station.</param>
    /// <param name="rows">The count of rows on each side.</param>
    /// <param name="tip">The station up to which the crack is open.</param>
    public static Patch Band(Point origin, Point direction, double[] stations, double[] heights, int rows, int tip)
    {
        int last = stations.Length - 1;
        var points = new Point[stations.Length * (2 * rows + 1)];
        for (int k = 0; k <= last; k++)
        {
            for (int row = -rows; row <= rows; row++)
                points[Vertex(k, row)] = origin + stations[k] * direction + row * heights[k] * direction.Left;
        }
        List<int> corners = [], rim = [];
        for (int k = 0; k < last; k++)
        {
            for (int row = 0; row < rows; row++)
                AddMirroredCells(corners, side => [Vertex(k, side * row), Vertex(k + 1, side * row), Vertex(k + 1, side * (row + 1)), Vertex(k, side * (row + 1))]);
        }
        for (int row = 0; row < rows; row++)
            rim.Add(Vertex(0, row));
        for (int k = 0; k < last; k++)
            rim.Add(Vertex(k, rows));
        for (int row = rows; row > -rows; row--)
            rim.Add(Vertex(last, row));
        for (int k = last; k > 0; k--)
            rim.Add(Vertex(k, -rows));
        for (int row = -rows; row < 0; row++)
            rim.Add(Vertex(0, row));
        return new(points, [.. corners], [.. rim], Sequence(tip + 1, k => Vertex(k, 0)));

        int Vertex(int station, int row) => station * (2 * rows + 1) + rows + row;
    }

    /// <summary>Rings of triangles round a tip.</summary>
    /// <param name="tip">The centre.</param>
    /// <param name="direction">The unit vector in which the crack runs.</param>
    /// <param name="radii">The radius of each ring of vertices, outermost first.</param>
    /// <param name="halfSectors">The count of sectors on each side of the crack.</param>
    public static Patch Rosette(Point tip, Point direction, double[] radii, int halfSectors)
    {
        int sectors = 2 * halfSectors, centre = radii.Length * sectors, inner = radii.Length - 1;
        var points = new Point[centre + 1];
        points[centre] = tip;
        List<int> corners = [];
        for (int ring = 0; ring <= inner; ring++)
        {
            for (int spoke = -halfSectors; spoke < halfSectors; spoke++)
            {
                var local = Point.Polar(radii[ring], 180.0 * spoke / halfSectors);
                points[Vertex(ring, spoke)] = tip + local.X * direction + local.Y * direction.Left;
                if (ring == inner)
                    corners.AddRange([centre, Vertex(ring, spoke), Vertex(ring, spoke + 1)]);
                else if (spoke >= 0)
                    AddMirroredCells(corners, side => [Vertex(ring + 1, side * spoke), Vertex(ring, side * spoke), Vertex(ring, side * (spoke + 1)), Vertex(ring + 1, side * (spoke + 1))]);
            }
        }
        var (rim, crack) = (Sequence(sectors, i => Vertex(0, halfSectors - i)), Sequence(radii.Length + 1, ring => ring > inner ? centre : Vertex(ring, halfSectors)));
        return new(points, [.. corners], rim, crack) { HasSingularTip = true };

        int Vertex(int ring, int spoke) => ring * sectors + (spoke + sectors) % sectors;
    }

    // LINQ over numbers is not precompiled, and this runs at the start of every command.
    private static int[] Sequence(int count, Func<int, int> member)
    {
        var sequence = new int[count];
        for (int i = 0; i < count; i++)
            sequence[i] = member(i);
        return sequence;
    }

    // A cell on the left side (+1), given anticlockwise, and its mirror image on the right side (−1).
    private static void AddMirroredCells(List<int> corners, Func<int, int[]> cellOn)
    {
        var (left, right) = (cellOn(1), cellOn(-1));
        corners.AddRange([left[0], left[1], left[2], left[0], left[2], left[3], right[0], right[2], right[1], right[0], right[3], right[2]]);
    }
}
