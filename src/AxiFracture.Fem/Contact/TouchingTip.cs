namespace AxiFracture.Fem.Contact;

/// <summary>A solved crack, and its weight in an interpolation.</summary>
internal sealed record ContactNode(TouchingFaces Faces, double Weight);

/// <summary>One tip of a crack of any size, from solved cracks on either side of it, at a fine level and at a coarser one.</summary>
/// <param name="tip">Which of their tips.</param>
/// <param name="fine">The cracks of the fine level.</param>
/// <param name="coarse">Gives those of the coarser.</param>
/// <param name="crack">Its size, from the mouth.</param>
internal sealed class TouchingTip(int tip, ContactNode[] fine, Func<ContactNode[]> coarse, CrackSize crack) : ITouchingTip
{
    // A shut part ends within a hat, so the lift may settle as slowly as width^1.5. Its error is then the difference over (1.5^1.5 − 1).
    private const double ErrorOverDifference = 1.2;

    // What two levels may share by chance, as a share of the lift.
    private const double Shared = 2e-4;

    /// <summary>Gives the same tip of slightly longer and shorter cracks. Two levels may agree by chance on one crack, but not on all.</summary>
    public Func<TouchingTip[]> Neighbours { get; init; } = () => [];

    private TouchingTip[] Beside => field ??= Neighbours();

    private ContactNode[] Coarse => field ??= coarse();

    public Modes Lift(LoadState state) => Sum(fine, faces => faces.Lift(tip, state));

    public double ErrorOf(LoadState state)
    {
        var lift = Lift(state);
        double hiddenLift = fine.Sum(node => Math.Abs(node.Weight) * node.Faces.HiddenLift(tip, state));
        if (lift == default)
            return hiddenLift;
        double difference = DifferenceIn(state);
        foreach (var other in Beside)
            difference = Math.Max(difference, other.DifferenceIn(state));
        return ErrorOverDifference * difference + hiddenLift + Shared * lift.Size;
    }

    public Modes LiftOnClosing(LoadState open, LoadState other) => Sum(fine, faces => faces.LiftOnClosing(tip, open, other));

    /// <summary>Those of the nearest solved crack, as far as they lie on this one.</summary>
    public IReadOnlyList<LineSpan> ShutParts(LoadState state) =>
    [
        .. fine.MaxBy(node => node.Weight)!.Faces.ShutParts(state)
            .Select(part => new LineSpan(Math.Max(part.FromMm, crack.NearestMm), Math.Min(part.ToMm, crack.FarthestMm)))
            .Where(part => part.ToMm > part.FromMm),
    ];

    private static Modes Sum(ContactNode[] nodes, Func<TouchingFaces, Modes> lift)
    {
        Modes sum = default;
        foreach (var (faces, weight) in nodes)
            sum += weight * lift(faces);
        return sum;
    }

    private double DifferenceIn(LoadState state) => (Lift(state) - Sum(Coarse, faces => faces.Lift(tip, state))).Size;
}
