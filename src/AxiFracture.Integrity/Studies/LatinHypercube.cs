namespace AxiFracture.Integrity.Studies;

/// <summary>Points in the unit cube with one in each slice of every axis (McKay, Beckman and Conover 1979).</summary>
internal static class LatinHypercube
{
    /// <summary>The coordinates along each axis. A seed gives the same points on any machine.</summary>
    public static double[][] Sample(int axes, int points, int seed)
    {
        var random = new Random(seed);
        var coordinates = new double[axes][];
        for (int axis = 0; axis < axes; axis++)
        {
            coordinates[axis] = new double[points];
            for (int i = 0; i < points; i++)
            {
                // Fisher and Yates's shuffle, while the slices are filled.
                int other = random.Next(i + 1);
                coordinates[axis][i] = coordinates[axis][other];
                coordinates[axis][other] = (i + random.NextDouble()) / points;
            }
        }
        return coordinates;
    }
}
