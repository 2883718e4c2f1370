using AxiFracture.Results;

namespace AxiFracture.Studies.Optimise;

/// <summary>The result of <c>optimise</c>.</summary>
/// <param name="provenance">The run.</param>
/// <param name="table">What was asked.</param>
/// <param name="best">The best design, or the nearest to meeting the constraints.</param>
/// <param name="tried">All designs, in the order tried.</param>
internal sealed class OptimumResult(Provenance provenance, OptimiseTable table, Candidate best, IReadOnlyList<Candidate> tried)
    : Result(provenance)
{
    // A constraint that is met by less than this share is what holds the design where it is.
    private const double ActiveWithin = 5e-3;

    // As a share of the span between the bounds.
    private const double AtBoundWithin = 1e-6;

    public OptimiseTable Table => table;

    public Candidate Best => best;

    public IReadOnlyList<Candidate> Tried => tried;

    public override bool Passed => best.IsFeasible;

    /// <summary>"met", "active" or "broken", in the best design.</summary>
    public string StateOf(int constraint) => best.Trial.Constraints[constraint] switch
    {
        > 0 => "broken",
        > -ActiveWithin => "active",
        _ => "met",
    };

    public bool IsAtBound(int key)
    {
        var varied = table.Varied[key];
        double distance = Math.Min(Math.Abs(best.Values[key] - varied.From), Math.Abs(best.Values[key] - varied.To));
        return distance < AtBoundWithin * Math.Abs(varied.To - varied.From);
    }

    internal override Fields OwnFields()
    {
        var fields = new Fields
        {
            ["varied"] = table.Varied.ToDictionary(key => key.Key, key => key.Description),
            ["feasible"] = best.IsFeasible,
        };
        AddDesign(fields, best);
        fields["constraints"] = table.Constraints.Select(ConstraintRow);
        fields["result"] = best.Main!.ToFields(best.Provenance!);
        fields["trials"] = tried.Select(TrialRow);
        return fields;
    }

    private Fields ConstraintRow(Constraint constraint, int index) => new()
    {
        ["constraint"] = constraint.Text,
        ["state"] = StateOf(index),
    };

    private Fields TrialRow(Candidate design)
    {
        var row = new Fields();
        AddDesign(row, design);
        row["feasible"] = design.IsFeasible;
        row["error"] = design.Failure?.Message;
        return row;
    }

    private void AddDesign(Fields fields, Candidate design)
    {
        var parameters = new Fields();
        foreach (var (key, value) in table.Varied.Zip(design.Values))
            parameters[key.Key] = Uncertain.Exact(value);
        fields["parameters"] = parameters;
        fields["cycles"] = design.Cycles;
        fields["volume_mm3"] = Uncertain.Exact(design.VolumeMm3);
        fields["reserve_factor"] = design.Reserve;
        fields["fatigue_reserve_factor"] = design.FatigueReserve;
    }
}
