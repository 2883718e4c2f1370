using AxiFracture.Integrity.Cracks;
using AxiFracture.Integrity.MixedMode;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>A crack of one size, which one point drives.</summary>
/// <param name="Problem">Its life.</param>
/// <param name="Curve">Y at that point.</param>
/// <param name="Steady">K of residual stress, and of loads that do not cycle. It adds to K_max and to K_min.</param>
internal sealed record OneTipCrack(LifeProblem Problem, KCurve Curve, SteadyK? Steady) : IGrowingCrack
{
    // As a share of K_I.
    private const double ShearWorthAWarning = 0.1;

    // A final crack that passes the curve's end by no more than round-off is reached.
    private const double RoundOff = 1e-9;

    // With contact K bends a little at each solved crack, and with heat at each moment. It is not worth chasing those as far.
    private const double SlackForBends = 100;

    public double ReferenceLengthMm => Curve.ReferenceLengthMm;

    /// <summary>At a length; null if there are none.</summary>
    public Func<double, TipExtras>? ExtrasAt { get; init; }

    public Func<CrackSize, double>? Error => Curve.Error is null ? null : size => ErrorAt(size.DepthMm);

    public double HarmlessIntegrationError => (HasBends ? SlackForBends : 1) * FatigueLife.PromisedIntegrationError;

    /// <summary>That of the integral on each interval. It is far below what is promised, which leaves room for the jumps that thresholds make.</summary>
    public double IntervalTolerance => Problem.IsRough ? 2e-5 : HarmlessIntegrationError / 100;

    /// <summary>Where growth stops if nothing stops it sooner.</summary>
    public double EndMm => Math.Min(Problem.FinalMm, Curve.LongestMm);

    public LifeStop StopAtEnd
    {
        get
        {
            if (!(Problem.FinalMm <= Curve.LongestMm * (1 + RoundOff)))
                return LifeStop.EndOfRange;
            return Problem.EndsAtCritical ? LifeStop.Critical : LifeStop.FinalSize;
        }
    }

    private bool HasBends => ExtrasAt?.Invoke(Problem.InitialMm) is { Contact: not null } or { Heat: not null };

    public TipK K(double lengthMm)
    {
        Problem.Context.Checkpoint();
        double shift = Problem.ErrorShift;
        double scale = shift == 0 ? 1 : 1 + shift * Math.Min(1, Curve.Error!(lengthMm));
        var (steady, steadyError) = Steady?.Invoke(lengthMm) ?? default;
        double steadyKI = steady.I + shift * steadyError;
        var extras = ExtrasAt is null ? null : ExtrasAt(lengthMm) with { ErrorShift = shift };
        if (Problem.Driver.Parameter != DrivingParameter.ModeI)
            return new(scale * Curve.UnitK(lengthMm), steady with { I = steadyKI }, extras);
        double unitKI = scale * Math.Sqrt(Math.PI * lengthMm / 1000) * Curve.Y1(lengthMm);
        return new(new Modes(unitKI, 0), new Modes(steadyKI, 0), extras);
    }

    public LoadCycle CycleAt(double lengthMm, in StressCycle cycle) => Problem.Driver.At(K(lengthMm), cycle, lengthMm);

    public LoadCycle CycleAt(CrackSize size, StressCycle cycle) => CycleAt(size.DepthMm, cycle);

    public ICrackGrower Grower(LifeProblem run) => new LifeSolver(this with { Problem = run });

    public IEnumerable<string> Cautions(IReadOnlyList<CrackSize> sizes, LifeStop stop)
    {
        if (Problem.Driver.Parameter != DrivingParameter.ModeI)
            return [];
        var modes = sizes.Select(size => Curve.Y(size.DepthMm)).ToList();
        if (!modes.Exists(y => double.Hypot(y.II, y.III) > ShearWorthAWarning * Math.Abs(y.I)))
            return [];
        double most = modes.Max(y => double.Hypot(y.II, y.III) / Math.Abs(y.I));
        string extent = most < 1 ? $"The sliding is up to {Prose.Number(most, 2)} of the opening." : "The sliding is greater than the opening in places.";
        return modes.Exists(y => y.III != 0)
            ? [$"K_II and K_III pass a tenth of K_I, and only K_I drives the growth. {extent} Consider life.driver."]
            : [$"K_II passes a tenth of K_I, and only K_I drives the growth. {extent} Consider life.driver, or life.along = \"path\"."];
    }

    private double ErrorAt(double lengthMm) =>
        Math.Max(Curve.Error!(lengthMm), ExtrasAt?.Invoke(lengthMm).Heat is { Size: > 0 } heat ? Math.Min(1, heat.Error / heat.Size) : 0);
}
