using AxiFracture.Collapsing;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Thermal;
using AxiFracture.Integrity.Sources;
using AxiFracture.Results;
using AxiFracture.Sources.Drawn;
using AxiFracture.Sources.Stages;

namespace AxiFracture.Sources;

/// <summary>
/// The crack of a case, as a source of K. It is all that a job knows of the joint, whether K comes from elements, a shell,
/// a formula or a table, and whether the crack has one size or several.
/// </summary>
internal interface IKSource
{
    /// <summary>What every kind has: its subject, material and settings.</summary>
    Joint Joint { get; }

    /// <summary>The stresses that the case puts on the crack's line.</summary>
    CrackStresses Stresses { get; }

    /// <summary>What a result should say of it.</summary>
    IReadOnlyList<string> Notes { get; }

    CrackKind Kind { get; }

    /// <summary>How many of the numbers of a <see cref="CrackSize"/> can change as it grows.</summary>
    int SizeCount { get; }

    /// <summary>The depths at which there may be a K.</summary>
    CrackRange Range { get; }

    /// <summary>The wall that it lies in. That is the L of a/L, unless it is buried.</summary>
    double WallMm { get; }

    /// <summary>The depths at which there is a K at the case's own shape.</summary>
    CrackRange RangeAtShape { get; }

    /// <summary>
    /// The ends of the fixed spans in which K is found for a search over all depths, rising. K at a depth is then the same
    /// whichever depth was asked about.
    /// </summary>
    IReadOnlyList<double> PieceEndsMm { get; }

    /// <summary>Those that its line runs through; none if the body is of one material.</summary>
    IReadOnlyList<LineRegion> Regions { get; }

    /// <summary>Null if the body has none.</summary>
    Heat? Heat { get; }

    /// <summary>The stress of that heat, at enough times to find the worst.</summary>
    ThermalStress? SearchedHeat { get; }

    /// <summary>False if heat is all that loads it.</summary>
    bool HasPrimaryLoad { get; }

    TipConditions Tip { get; }

    /// <summary>The σ that a force of 1 N gives; null where a force has no meaning.</summary>
    double? StressMPaPerNewton { get; }

    /// <summary>Of the section as drawn; null if there is none.</summary>
    double? VolumeMm3 { get; }

    /// <summary>Null unless the joint is as sharp as a crack when new.</summary>
    SharpJoint? SharpJoint { get; }

    /// <summary>False if the crack has a shape, and the case leaves that to its default.</summary>
    bool IsShapeGiven { get; }

    /// <summary>The shapes beyond which K is given with a warning.</summary>
    IReadOnlyList<SurfaceRange> FitRanges { get; }

    /// <summary>The crack of a depth, at the case's own shape.</summary>
    CrackSize SizeAt(double depthMm);

    /// <summary>The same crack, with its depth measured from the mouth.</summary>
    CrackSize FromMouth(CrackSize crack);

    /// <summary>The depth to which K is worth finding for a life.</summary>
    /// <param name="initialMm">Within <see cref="Range"/>.</param>
    /// <param name="finalMm">Infinite for as far as K is known.</param>
    /// <param name="finalKey">Where to lay a final crack that the joint cannot have.</param>
    double LastDepthOfLife(double initialMm, double finalMm, string finalKey);

    /// <summary>K at each driving point, with its error, over a span of depths and under one of the case's loads.</summary>
    SolvedK Solve(KRequest request);

    /// <summary>What it can become in a life: none, or one for each of its ligaments, the near one first.</summary>
    /// <param name="goesThrough">True if the case asks for a through crack after the far wall.</param>
    /// <exception cref="InputException">It does, and this crack can become none.</exception>
    IReadOnlyList<NextStage> NextStages(bool goesThrough);

    /// <summary>Y at some depths and the case's own shape, with all else that is worth reporting there.</summary>
    TabulatedK Tabulate(double[] depthsMm);

    /// <summary>Warnings of what holds at some depths that a result reports.</summary>
    IEnumerable<string> CautionsAt(IReadOnlyList<double> depthsMm);

    /// <summary>False if a crack's front crosses a border, so that a body of one stiffness stands in for the true one.</summary>
    bool StatesError(CrackSize crack);

    /// <summary>The body with a crack of this depth, for a report; null if it cannot be shown so.</summary>
    Model? ModelAt(double depthMm);

    /// <summary>The joint with a crack of its own kind, for the first page of a report.</summary>
    Portrait PortraitOf(CrackSize crack);

    /// <summary>What grows the crack along a curved path.</summary>
    /// <exception cref="InputException">It cannot be.</exception>
    Func<PathOrder, TracedCrack> PathTracer();

    /// <summary>The section as it yields; null unless the crack runs right across one, under its own loads in the plane.</summary>
    /// <param name="yieldMPa">That of all but the regions that give their own.</param>
    /// <param name="sharesOf">As in a <see cref="KRequest"/>.</param>
    /// <param name="settings">The case's.</param>
    PlasticJoint? Yielding(double yieldMPa, Func<IEnumerable<string>, LoadShares>? sharesOf, CollapseTable settings);

    /// <summary>The section itself, for the jobs that export its mesh or its weight function.</summary>
    /// <exception cref="InputException">It has none.</exception>
    ISectionSource Section();
}
