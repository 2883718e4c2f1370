using System.Globalization;
using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>A surface crack as it grows: its shape, where it must stop, and the ranges that it has left.</summary>
internal sealed class SurfaceTrack
{
    // The least growth of a c between two marks.
    private const double MarkRatio = 1.04;

    private readonly LifeProblem problem;
    private readonly SurfaceSolution solution;
    private readonly List<SurfaceRange> within;
    private double nextMark;

    public SurfaceTrack(TwoPointCrack crack, Ellipse start)
    {
        (problem, solution, within) = (crack.Problem, crack.Solution, [.. crack.Solution.FitRanges]);
        Growth = new(start);
        MoveTo(0, start);
    }

    public Growth Growth { get; }

    public Ellipse Crack { get; private set; }

    public LifeStop? StopAt(Ellipse crack) =>
        crack.DepthMm > problem.FinalMm && problem.FinalMm < solution.ThicknessMm ? LifeStop.FinalSize
        : crack.DepthMm >= solution.ThicknessMm ? LifeStop.Breakthrough
        : Broken(crack) is not null ? LifeStop.EndOfRange
        : problem.IsCritical?.Invoke(CrackSize.Of(crack)) == true ? LifeStop.Critical
        : null;

    public bool LeavesRange(Ellipse crack) => !within.TrueForAll(range => range.Holds(crack));

    public void MoveTo(double cycles, Ellipse crack)
    {
        Crack = crack;
        foreach (var range in within.FindAll(range => !range.Holds(crack)))
        {
            within.Remove(range);
            Growth.Notes.Add($"{(cycles == 0 ? "From cycle 0 the crack is outside" : $"At cycle {Math.Round(cycles).ToString("F0", CultureInfo.InvariantCulture)} the crack leaves")} the range of {range.Name}. It is then {Size(crack)}.");
        }
        bool isMarked = crack.DepthMm * crack.HalfLengthMm >= nextMark;
        Growth.MoveTo(cycles, crack, isMarked && cycles > 0);
        nextMark = isMarked ? MarkRatio * crack.DepthMm * crack.HalfLengthMm : nextMark;
    }

    /// <summary>Stops where the crack is, because of what a slightly larger one would meet.</summary>
    public void Finish(LifeStop stop, Ellipse beyond)
    {
        if (stop == LifeStop.EndOfRange)
            Growth.Notes.Add($"K is known only for {Broken(beyond)!.Name}, so the life stops with the crack {Size(Crack)}.");
        double exact = stop == LifeStop.FinalSize ? problem.FinalMm : stop == LifeStop.Breakthrough ? solution.ThicknessMm : Crack.DepthMm;
        Growth.Finish(Growth.Cycles, exact, stop);
    }

    private static string Size(Ellipse crack) => $"{Prose.Number(crack.DepthMm, 4)} mm deep, with a/c = {Prose.Number(crack.AspectRatio, 3)}";

    private SurfaceRange? Broken(Ellipse crack) => solution.Limits.FirstOrDefault(limit => !limit.Holds(crack));
}
