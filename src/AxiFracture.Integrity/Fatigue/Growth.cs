namespace AxiFracture.Integrity.Fatigue;

/// <summary>The crack's length after a count of cycles.</summary>
internal sealed record GrowthMark(double Cycles, double LengthMm);

/// <summary>A crack as it grows: where it is now, the marks that it has left on the way, and why it stopped.</summary>
internal sealed class Growth
{
    private readonly List<GrowthMark> marks = [];
    private readonly double markRatio;

    public Growth(double initialMm, double endMm, int marksWanted)
    {
        markRatio = Math.Max(Math.Pow(endMm / initialMm, 1.0 / marksWanted), 1 + 1e-9);
        MoveTo(0, initialMm);
    }

    public double Cycles { get; private set; }

    public double LengthMm { get; private set; }

    /// <summary>The length at which the next mark is due.</summary>
    public double NextMarkMm { get; private set; }

    public LifeStop? Stop { get; private set; }

    /// <summary>A bound on the error that integration has left in <see cref="Cycles"/>.</summary>
    public double CyclesError { get; set; }

    public IReadOnlyList<GrowthMark> Marks => marks;

    public void MoveTo(double cycles, double lengthMm)
    {
        (Cycles, LengthMm) = (cycles, lengthMm);
        if (lengthMm < NextMarkMm)
            return;
        marks.Add(new(cycles, lengthMm));
        NextMarkMm = lengthMm * markRatio;
    }

    public void Finish(double cycles, double lengthMm, LifeStop stop)
    {
        // A crack comes ever closer to where it arrests, so that length has no count of cycles.
        if (stop != LifeStop.ThresholdArrest && cycles > marks[^1].Cycles)
        {
            if (marks.Count > 1 && lengthMm - marks[^1].LengthMm < 1e-9 * lengthMm)
                marks.RemoveAt(marks.Count - 1);
            marks.Add(new(cycles, lengthMm));
        }
        (Cycles, LengthMm, Stop) = (cycles, lengthMm, stop);
    }

    /// <summary>Takes back an arrest that held for only part of the loading, which ended at a count of cycles.</summary>
    public void Resume(double cycles)
    {
        Stop = null;
        MoveTo(cycles, LengthMm);
    }
}
