using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources.Kinds;

/// <summary>A straight crack through a cylindrical shell.</summary>
internal sealed class ShellCrack(CrackedShell shell, Joint joint, CrackStresses stresses, Workspace work)
    : ThroughCrack(joint, stresses, work)
{
    // A life that starts beyond the sound length goes this share of the rest of the way.
    private const double UnsoundReach = 0.1;

    // The last piece runs on to this many sound lengths, with a warning, but stops at this share of the range.
    private const double LastPieceReach = 2;
    private const double LastShareOfRange = 0.99;

    private const int MostPathSteps = 1000;

    // Shares of the sound length. Each piece is a solve of its own, so they are short where the cracks are long and costly.
    private static readonly double[] PieceShares = [1e-3, 0.1, 0.5, 1];

    public override CrackKind Kind => CrackKind.Through;

    public override CrackRange Range { get; } = ShellPatch.Range(shell);

    public override TipConditions Tip => Tips.OfShell(Joint.Material);

    protected override string Method => KMethods.Shell;

    protected override double? OwnStressMPaPerNewton => shell.StressMPaPerNewton;

    protected override Collapse? OwnCollapse => shell.Collapse;

    protected override string FrontNote =>
        "The crack stays straight, and is driven by K^m + K^b/2 on the worse side of the wall.";

    private double SoundLengthMm => ShellPatch.SoundLengthMm(shell);

    public override double LastDepthOfLife(double initialMm, double finalMm, string finalKey) => double.IsFinite(finalMm)
        ? Range.Check(finalMm, finalKey)
        : Math.Max(SoundLengthMm, double.Lerp(initialMm, Range.LongestMm, UnsoundReach));

    // Its front runs through the wall, and not round a ring; the bending factors tell all of it.
    public override TabulatedK Tabulate(double[] depthsMm) => base.Tabulate(depthsMm) with { RingFront = null };

    public override IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm) =>
        ShellPatch.Cautions(shell, depthsMm.Max());

    public override Portrait PortraitOf(CrackSize crack) => base.PortraitOf(crack) with { Shell = shell };

    public override Func<PathOrder, TracedCrack> PathTracer() => Trace;

    public override ISectionSource Section() =>
        throw new InputException(JointTable.TypeKey, "is a shell, and has no section to mesh. Choose a joint that is drawn.");

    protected override double[] FindPieceEnds()
    {
        double lastMm = Math.Min(LastPieceReach * SoundLengthMm, LastShareOfRange * Range.LongestMm);
        return [.. PieceShares.Select(share => share * SoundLengthMm), lastMm];
    }

    protected override OwnCurve Calibrate(double[] lengthsMm, Extras extras, bool isProvisional)
    {
        var calibration = Joint.Calibrate(() => ShellPatch.Draw(shell, lengthsMm.Max()), lengthsMm, extras, isProvisional);
        if (!isProvisional)
            Work.Warn([.. calibration.Warnings, .. calibration.WarningsOfContact]);
        return OwnCurve.Of(calibration, lengthsMm);
    }

    protected override OneTipField FieldOf(KCurve curve) =>
        new(curve) { NameOfPoint = degrees => degrees == 0 ? "the outer half of the wall" : "the inner half of the wall" };

    protected override IEnumerable<PointColumn> OwnColumns(KCurve curve) =>
    [
        new("beta", "β", lengthMm => Beta(lengthMm / curve.ReferenceLengthMm)),
        PointColumn.OfMode("y1_bending", "Y1 bending", curve, Mode.BendingI),
        PointColumn.OfMode("y2_bending", "Y2 bending", curve, Mode.BendingII),
    ];

    private Uncertain Beta(double relativeLength) =>
        Uncertain.Exact(ShellCurvature.Beta(relativeLength, Joint.Material.PoissonsRatio));

    private TracedCrack Trace(PathOrder order)
    {
        var request = order.Request;
        Range.Check(request.InitialMm + request.ExtensionMm, order.ExtensionKey);
        bool isTorsion = shell is { AxialMPa: 0, HoopMPa: 0 };
        var equivalent = order.Equivalent ?? (isTorsion ? EquivalentCrack.FortyFive : EquivalentCrack.Chord);
        if (equivalent == EquivalentCrack.FortyFive && !isTorsion)
            throw new InputException(PathOrder.ModelKey, "is for torsion alone. Choose \"A\" or \"B\".");
        if (request.StepMm < request.ExtensionMm / MostPathSteps)
            throw new InputException(PathOrder.StepKey, "makes more than a thousand steps. Make it longer.");
        var modelled = request with { Equivalent = equivalent };
        var path = Joint.Solving(() => ShellPath.Grow(shell, Joint.Material, modelled, Joint.Options));
        return new(path, equivalent, Model: null);
    }
}
