using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;
using AxiFracture.Integrity.Sources;
using AxiFracture.Sources;

namespace AxiFracture.Cli.Cases;

/// <summary>The crack of a case as a source of K: the joint's own, under any <c>[crack_line]</c> stress, with its <c>[residual]</c> stress and <c>[surface]</c> shape.</summary>
internal sealed class CrackCase
{
    private readonly Workspace work;
    private readonly StressTable? applied, residual;
    private IReadOnlyList<SurfaceRange> fitRanges = [];

    /// <param name="file">The case.</param>
    /// <param name="work">Its workspace.</param>
    /// <param name="isSurface">True if another table asks for a surface crack.</param>
    public CrackCase(CaseReader file, Workspace work, bool isSurface = false)
    {
        (Joint, this.work) = (work.Share(() => new JointCase(file, work), JointCase.Inputs), work);
        (applied, residual) = (StressTable.Read(file, StressTable.CrackLine), StressTable.Read(file, StressTable.Residual));
        work.Warn([.. applied?.Warnings ?? [], .. residual?.Warnings ?? []]);
        if (isSurface || Joint.Formula is not null || file.Case.Peek(SurfaceTable.Name) is not null)
        {
            Shape = Joint is { Known: null, Shell: null } ? new(file, isDrawn: Joint.Formula is null)
                : throw new InputException(JointTable.TypeKey, "has no section, and cannot be given a surface crack. Choose a joint that is drawn, or one with a surface crack.");
        }
        Notes = [.. Joint.Notes, .. new[] { applied?.Entry?.Note, residual?.Entry?.Note, Joint.Connection?.Note }.OfType<string>().Where(note => note.Length > 0)];
        if (applied is not null)
            Notes.Add("K is that of the stress in [crack_line], in place of the joint's own loads, which any picture of the model shows.");
        if (Shape is not null && (applied ?? residual) is { ConstantK: null })
            Notes.Add("The stress on the crack's line acts as in a plain plate, with no Mk, and by its normal part alone.");
    }

    public JointCase Joint { get; }

    /// <summary>Null unless it is a surface crack.</summary>
    public SurfaceTable? Shape { get; }

    /// <summary>What a result should say of it.</summary>
    public List<string> Notes { get; }

    public bool IsPlain => Shape is null && applied is null && residual is null;

    /// <summary>The σ of Y, where that is not a drawn joint's own.</summary>
    public double ReferenceMPa => applied?.ReferenceMPa ?? 1;

    public double ConstantResidualK => residual?.ConstantK ?? 0;

    public bool HasResidual => residual is not null;

    /// <summary>At a connection's own sharp edge, which has no line for a stress to act on.</summary>
    public double ConnectionResidualK => (applied ?? residual) is { ConstantK: null } table
        ? throw new InputException(table.Key, "acts on a crack's line, and this joint has no crack yet. Give its residual K as residual.k1, or assess a crack.")
        : ConstantResidualK;

    /// <summary>The depths at which there may be a K.</summary>
    public CrackRange Range => Joint.Formula is { } formula ? new(formula.ThicknessMm, 0, formula.ThicknessMm, IncludesEnds: false) : Joint.Range;

    public double? StressMPaPerNewton => applied is null ? Joint.StressMPaPerNewton : null;

    /// <summary>The ends of the fixed spans in which K is found for a search over all sizes: very short cracks, usual ones, and very deep ones.</summary>
    public double[] PieceEnds()
    {
        var (range, first) = (Range, Math.Max(0, Range.ShortestMm));
        double reach = range.ShortestMm + Math.Min(Math.Min(applied?.ReachMm ?? range.LongestMm - range.ShortestMm, residual?.ReachMm ?? double.PositiveInfinity), Joint.IsDrawn ? Joint.Body.Faces.ReachMm / (1 + 1e-9) : double.PositiveInfinity);
        if (!Joint.IsDrawn && Joint.Shell is null)
            return [Math.Max(first, 1e-6 * range.LongestMm), Math.Min(Math.Min(range.LongestMm, applied is null && residual is null ? double.PositiveInfinity : reach), (1 - 1e-9) * range.ReferenceLengthMm)];
        double[] ends = Joint.Shell is { } shell ? [.. ((double[])[1e-3, 0.1, 0.5, 1]).Select(share => share * ShellPatch.SoundLengthMm(shell)), Math.Min(2 * ShellPatch.SoundLengthMm(shell), 0.99 * range.LongestMm)]
            : [.. ((double[])[1e-4, 0.02, 0.85, 0.99]).Select(share => double.Lerp(first, range.LongestMm, share))];
        return Joint.Shell is not null || reach >= ends[^1] || reach <= ends[0] ? ends : [.. ends.Where(end => end < 0.99 * reach), reach];
    }

    /// <summary>The linear part of a <c>[crack_line]</c> stress, for σ = 1 MPa; null if there is none.</summary>
    public WallStress? AppliedWall()
    {
        var (wall, mouth) = (Range.ReferenceLengthMm, Joint.Known?.Weight?.LengthAtMouthMm ?? Range.ShortestMm);
        if (applied?.ReachMm < (wall - mouth) * (1 - 1e-9))
            throw new InputException(applied.Key, $"must reach the far side for a reference stress. Add rows up to {Prose.Number(wall - mouth)} mm, or give {AssessmentTable.WallKey}.");
        return applied is not null && Ligament.Linearised(applied.UpTo(wall, mouth, wall, Joint.StartsAtBore), wall - mouth, _ => 1) is var linear
            ? new(linear.MembraneMPa.I / applied.ReferenceMPa, linear.BendingMPa.I / applied.ReferenceMPa)
            : null;
    }

    /// <summary>Warns of what holds at the sizes that an assessment reports, and has its report show the first.</summary>
    public void WarnAt(double sizeMm, double criticalMm)
    {
        double[] sizes = double.IsNaN(criticalMm) ? [sizeMm] : [sizeMm, criticalMm];
        Joint.Show(sizeMm);
        if (Joint.Shell is { } shell)
            work.Warn(ShellPatch.Cautions(shell, sizes.Max()));
        work.Warn(from range in Shape is null ? [] : fitRanges
                  from size in sizes
                  where !range.Holds(new(size, Shape!.HalfLengthMm(size)))
                  select $"A crack {Prose.Number(size, 4)} mm deep is outside the range of {range.Name}.");
    }

    /// <summary>A crack with one tip, over the span of some lengths that are in range.</summary>
    public (KCurve Curve, SteadyK? Residual, KCalibration? Computed) Through(double[] lengthsMm, Extras extras, bool isProvisional = false)
    {
        var needsWeight = applied ?? (residual is { ConstantK: null } ? residual : null);
        var computed = Joint.Known is null ? Joint.Calibrate(lengthsMm, extras | (needsWeight is null ? Extras.None : Extras.WeightFunction), isProvisional) : null;
        var curve = computed?.Curve ?? Joint.Known!;
        if (needsWeight is not null && curve.Weight is null)
        {
            throw new InputException(needsWeight.Key, "needs a weight function, and this joint has none. Choose a joint that is drawn, or one that reads what `axifracture weight` wrote"
                + (needsWeight == residual ? "; or give the residual K itself, as k1." : "."));
        }
        return (
            applied is null ? curve : Superposition.Under(curve, Stress(applied), applied.ReferenceMPa),
            residual is null ? null : residual.ConstantK is { } k ? _ => (new(k, 0), 0) : Superposition.Steady(curve.Weight!, Stress(residual)),
            applied is null ? computed : null);

        CrackLineStress Stress(StressTable table) => table.UpTo(curve.ReferenceLengthMm, curve.Weight!.LengthAtMouthMm, lengthsMm.Max(), Joint.StartsAtBore);
    }

    /// <summary>A surface crack between two depths, and K/√(πa) of its residual stress.</summary>
    public (SurfaceSolution Solution, FrontFactor? Residual) Surface(double firstMm, double lastMm)
    {
        var solution = Joint.Formula ?? DrawnSurface.Of(Joint, work, Shape!.WidthMm, firstMm, lastMm);
        work.Warn(solution.Warnings);
        fitRanges = solution.FitRanges;
        var plate = solution.Plain ?? solution;
        return (
            applied is null ? solution : plate with { Y = Under(applied, applied.ReferenceMPa), Cases = solution.Cases, HasWholeFront = false, Limits = solution.Limits, Collapse = solution.Collapse, StressMPaPerNewton = null },
            residual is { ConstantK: null } ? Under(residual, 1) : null);

        FrontFactor Under(StressTable table, double referenceMPa)
        {
            if (!plate.Cases.ContainsKey(LoadCase.Membrane) || !plate.Cases.ContainsKey(LoadCase.Bending))
                throw new InputException(table.Key, "needs the joint's K in membrane and in bending, and this one lacks them. Choose another joint.");
            double mouth = Range.ShortestMm;
            var stress = table.UpTo(solution.ThicknessMm, mouth, lastMm, Joint.StartsAtBore);
            return SurfaceCracks.Under(plate, depth => stress.At(Math.Max(0, depth - mouth)).I / referenceMPa);
        }
    }
}
