namespace AxiFracture.Fem.Cracks;

/// <summary>
/// Chooses the face load that gives a mode its shape at a step. That is the mode's own, unless its K in that mode is about to pass
/// through zero, as that of a shear can where it bends a thin flap. Another load that is rich in the mode then serves.
/// </summary>
internal static class ReferenceLoads
{
    // The mode's own load gives way where it changes from step to step by twice as much as the other, and by this share more.
    private const double Margin = 0.05;

    // Of the other load's amplitude in all modes.
    private const double LeastShare = 0.3;

    /// <summary>The load of each mode at a step; null if each is its own.</summary>
    /// <param name="releases">Every step, split by the modes' own loads.</param>
    /// <param name="step">Which of them.</param>
    /// <param name="faceLoads">The y of each mode's load.</param>
    public static int[]? Better(Release[] releases, int step, double[][] faceLoads)
    {
        int[]? chosen = null;
        for (int mode = 0; mode < faceLoads.Length; mode++)
        {
            double? least = null;
            for (int load = 0; load < faceLoads.Length; load++)
            {
                if (load == mode || !(releases[step].ShareOf(faceLoads[load], mode) > LeastShare))
                    continue;
                least ??= (Roughness(releases, step, faceLoads[mode], mode) - Margin) / 2;
                double roughness = Roughness(releases, step, faceLoads[load], mode);
                if (!(roughness < least))
                    continue;
                least = roughness;
                chosen ??= Own(faceLoads.Length);
                chosen[mode] = load;
            }
        }
        return chosen;
    }

    public static int[] Own(int modes)
    {
        var loads = new int[modes];
        for (int mode = 0; mode < modes; mode++)
            loads[mode] = mode;
        return loads;
    }

    // The greater change to a neighbouring step, as a share.
    private static double Roughness(Release[] releases, int step, double[] y, int mode)
    {
        double here = releases[step].SizeAlong(y, mode);
        double before = releases[Math.Max(step - 1, 0)].SizeAlong(y, mode), after = releases[Math.Min(step + 1, releases.Length - 1)].SizeAlong(y, mode);
        return Math.Max(Math.Abs(before - here), Math.Abs(after - here)) / here;
    }
}
