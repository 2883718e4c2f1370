using AxiFracture.Integrity.Studies;
using AxiFracture.Results;

namespace AxiFracture.Studies.Sweep;

/// <summary>The result of <c>sweep</c>.</summary>
internal sealed class SweepResult(Provenance provenance, SweepPlan plan, SweepRows rows, SweepSurvey survey)
    : Result(provenance)
{
    /// <summary>The name of the job of each row.</summary>
    public string Job => plan.Command;

    public SweepRows Rows => rows;

    public SweepLayout Layout => survey.Layout;

    public int Failures => survey.Failures;

    /// <summary>Null unless the case asks for one, and the rows give one.</summary>
    public required FamilyFit? Equation { get; init; }

    /// <summary>False if every row failed, or they give no equation where one was asked for.</summary>
    public required bool HasAll { get; init; }

    /// <summary>Solves a row again, for a report to show as an example.</summary>
    public required Func<int, Result> ResultOf { get; init; }

    public override bool Passed => HasAll;

    internal override bool IsComplete => HasAll;

    internal override Fields OwnFields() => new()
    {
        ["varied"] = plan.Varied.ToDictionary(key => key.Key, key => key.Description),
        ["failed_rows"] = Failures,
        [EquationTable.Name] = Equation is null ? null : EquationFields.Of(Equation),
        ["rows"] = new WrittenItems(rows.Texts),
    };
}
