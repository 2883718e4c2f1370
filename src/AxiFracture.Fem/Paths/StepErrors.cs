namespace AxiFracture.Fem.Paths;

/// <summary>What the length of the step costs each tip of a path, judged by a second path of twice the step.</summary>
internal sealed class StepErrors
{
    private const double RoundOff = 1e-9;

    public StepErrors(IReadOnlyList<PathStep> fine, IReadOnlyList<PathStep> coarse)
    {
        DriftsMm = new double[fine.Count];
        SizeErrors = new double[fine.Count];
        if (fine.Count < 2)
            return;

        double[] lengths = [.. fine.Select(step => step.Crack.LengthMm)];
        var tipX = new MonotoneCubic(lengths, [.. fine.Select(step => step.Crack.Tip.X)]);
        var tipY = new MonotoneCubic(lengths, [.. fine.Select(step => step.Crack.Tip.Y)]);
        var sizeOfK = new MonotoneCubic(lengths, [.. fine.Select(step => step.Estimate.K.Size)]);

        // Each coarse tip is held against the smooth curve through the fine ones,
        // and stands for the fine tips before it.
        for (int i = 1; i < coarse.Count; i++)
        {
            double length = coarse[i].Crack.LengthMm;
            if (length > lengths[^1] * (1 + RoundOff))
                break;
            double drift = coarse[i].Crack.Tip.DistanceTo(new Point(tipX.At(length), tipY.At(length)));
            double sizeError = Math.Abs(coarse[i].Estimate.K.Size / sizeOfK.At(length) - 1);

            double lengthBefore = coarse[i - 1].Crack.LengthMm;
            int first = Array.FindIndex(lengths, fineLength => fineLength > lengthBefore);
            DriftsMm.AsSpan(first).Fill(Math.Max(DriftsMm[first], drift));
            SizeErrors.AsSpan(first).Fill(sizeError);
        }
    }

    /// <summary>For each fine tip, the greatest distance between the two paths so far.</summary>
    public double[] DriftsMm { get; }

    /// <summary>For each fine tip, the relative difference in the size of K.</summary>
    public double[] SizeErrors { get; }
}
