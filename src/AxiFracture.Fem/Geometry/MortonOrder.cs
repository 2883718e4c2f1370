namespace AxiFracture.Fem.Geometry;

/// <summary>Orders points by the bits of x and y in turns, so that neighbours in the order are mostly neighbours in space.</summary>
internal static class MortonOrder
{
    private const int Bits = 30;

    /// <summary>The points' indices.</summary>
    public static int[] Of(IReadOnlyList<Point> points)
    {
        var box = Box.Of(points);
        double cellsPerMm = box.Diagonal > 0 ? ((1 << Bits) - 1) / box.Diagonal : 0;
        var keys = new long[points.Count];
        var order = new int[points.Count];
        for (int i = 0; i < keys.Length; i++)
        {
            var p = points[i];
            keys[i] = Spread(cellsPerMm * (p.X - box.Left)) | Spread(cellsPerMm * (p.Y - box.Bottom)) << 1;
            order[i] = i;
        }
        Array.Sort(keys, order);
        return order;
    }

    // The bits of a cell's number, with a zero between each two.
    private static long Spread(double cell)
    {
        long bits = (long)cell;
        bits = (bits | bits << 16) & 0x0000_FFFF_0000_FFFF;
        bits = (bits | bits << 8) & 0x00FF_00FF_00FF_00FF;
        bits = (bits | bits << 4) & 0x0F0F_0F0F_0F0F_0F0F;
        bits = (bits | bits << 2) & 0x3333_3333_3333_3333;
        return (bits | bits << 1) & 0x5555_5555_5555_5555;
    }
}
