using AxiFracture.Cases;
using AxiFracture.Claims;
using AxiFracture.Integrity.Claims;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Results;

namespace AxiFracture.Reports.Claims;

/// <summary>A value that was found by least squares, with its standard error.</summary>
internal sealed record Identified(string Key, double Value, double Error);

/// <summary>Our curve in the author's basis.</summary>
/// <param name="Coefficients">By least squares, in relative error unless the curve passes through zero.</param>
/// <param name="Values">That fit at each place.</param>
/// <param name="BasisError">How far it misses our curve.</param>
/// <param name="LeastBasisError">The worst error that no coefficients can better.</param>
/// <param name="Deviation">How far the published fit is from it.</param>
internal sealed record Refit(double[] Coefficients, double[] Values, double BasisError, double LeastBasisError, double Deviation);

/// <summary>One claim, tried.</summary>
internal sealed class ClaimOutcome
{
    public ClaimOutcome(Case file, PublishedTable claim, Observation[] ours)
    {
        (File, Claim, Ours, Comparisons) = (file, claim, ours, claim.Statement.Against(ours, claim.IsAbsolute));
        (Verdict, Worst) = (Comparison.Judge(Comparisons, claim.Allowed), Comparisons.MaxBy(one => one.Excess)!);
        if (claim.Statement is not CurveStatement { Basis: { Length: > 0 } basis } || basis.Length >= ours.Length)
            return;
        var columns = Array.ConvertAll(basis, term => Array.ConvertAll(ours, own => term(own.At)));
        var values = Array.ConvertAll(ours, own => own.Value);
        var coefficients = LeastSquares.Solve(columns, values, Array.ConvertAll(values, value => values.Min() > 0 || values.Max() < 0 ? 1 / (value * value) : 1));
        double[] refitted = [.. ours.Select((_, i) => columns.Select((column, j) => coefficients[j] * column[i]).Sum())];
        double error = Comparison.Equal(ours, refitted, isAbsolute: false).Max(one => one.Excess);
        if (refitted.All(double.IsFinite))
        {
            Refit = new(coefficients, refitted, error, Math.Min(error, CurveFitter.LeastError(Array.ConvertAll(ours, own => own.At), values, columns)),
                claim.Statement.Against([.. ours.Zip(refitted, (own, value) => own with { Value = value })], isAbsolute: false).Max(one => one.Excess));
        }
    }

    public Case File { get; }

    public PublishedTable Claim { get; }

    public Observation[] Ours { get; }

    public Comparison[] Comparisons { get; }

    public Verdict Verdict { get; }

    public Comparison Worst { get; }

    public Refit? Refit { get; }

    public required Provenance Provenance { get; init; }

    public required IReadOnlyList<Identified> Identified { get; init; }

    public double MaxDeviation => Math.Max(0, Worst.Excess);

    public string VerdictName => NameOf(Verdict);

    public string Where => Claim.AcrossName is { } x ? $"{x} = {Prose.Number(Worst.Ours.At, 4)}" : "";

    public static string NameOf(Verdict verdict) => PublishedTable.VerdictNames[(int)verdict];

    public string Size(double deviation) => Claim.IsAbsolute ? Prose.Number(deviation, 3) : $"{Prose.Number(100 * deviation, Math.Abs(deviation) < 10 ? 3 : 6)} %";

    public IEnumerable<string> Sentences()
    {
        string span = Claim.AcrossName is { } x && Ours.Length > 1 ? $", at {Ours.Length} places x = {x} from {Prose.Number(Ours.Min(own => own.At), 4)} to {Prose.Number(Ours.Max(own => own.At), 4)}" : "";
        yield return $"Claim: {Claim.Quantity.Text} {Claim.Statement.Description}{span}, within {Size(Claim.Allowed)}.";
        if (Claim.Source is { } source)
            yield return $"Source: {source}";
        string found = Claim.Statement is BoundStatement or TrendStatement or SideStatement
            ? $"{(Worst.Excess > 0 ? "It is broken by up to" : "Its least margin is")} {Size(Math.Abs(Worst.Excess))}"
            : $"The worst deviation from our value is {(Worst.Deviation > 0 ? "+" : "")}{Size(Worst.Deviation)}";
        yield return $"Verdict: {VerdictName}. {found}{(Where.Length > 0 ? $", at {Where}" : "")}: {Prose.Number(Worst.Published, 5)} against our {Prose.Number(Worst.Ours.Value, 5)}. Our own error there is {Size(Worst.Error)}.";
        if (Verdict == Verdict.Undetermined)
            yield return "Our error straddles the tolerance. For a drawn joint, a smaller calibration.tolerance may settle it.";
        if (Refit is { } refit)
        {
            yield return $"Refitted in the same basis by least squares, our curve has the coefficients {string.Join(", ", refit.Coefficients.Select(c => Prose.Number(c, 6)))}. "
                + $"That misses our curve by {Prose.Percent(refit.BasisError)}, and no coefficients come within about {Prose.Percent(refit.LeastBasisError)}. The published fit is within {Prose.Percent(refit.Deviation)} of the refit.";
        }
        foreach (var (kind, values) in Claim.Origins.Where(origin => origin.Values.Count > 0))
            yield return $"{char.ToUpperInvariant(kind[0])}{kind[1..]}: {string.Join(", ", values)}.";
        foreach (var (key, value, error) in Identified)
            yield return $"{key} = {Prose.Number(value, 5)} ± {Prose.Number(error, 2)} was fitted to this claim by least squares.";
        if (Identified.Count > 0)
            yield return "Agreement that was fitted is not independent evidence.";
        if (Claim.Remarks is { } remarks)
            yield return remarks.ReplaceLineEndings(" ").Trim();
    }

    public JsonFields ToJson()
    {
        var fields = new JsonFields
        {
            ["name"] = File.Name,
            ["title"] = File.Title,
            ["citation"] = Claim.Source,
            ["verdict"] = VerdictName,
            ["expected"] = Claim.Expected is { } expected ? NameOf(expected) : null,
            ["max_deviation"] = MaxDeviation,
            ["tolerance"] = Claim.Allowed,
            ["worst"] = Fields(Worst),
            ["refit"] = Refit is null ? null : new JsonFields { ["coefficients"] = Refit.Coefficients, ["basis_error"] = Refit.BasisError, ["least_basis_error"] = Refit.LeastBasisError, ["max_deviation"] = Refit.Deviation },
            ["identified"] = Identified.Select(found => new JsonFields { ["key"] = found.Key, ["value"] = found.Value, ["standard_error"] = found.Error }),
        };
        foreach (var (kind, values) in Claim.Origins)
            fields[kind] = values;
        (fields["input"], fields["warnings"], fields["points"]) = (Provenance.Input.ToDictionary(table => table.Key), Provenance.Warnings, Comparisons.Select(Fields));
        return fields;
    }

    public static JsonFields Fields(Comparison one) =>
        new() { ["x"] = one.Ours.At, ["published"] = one.Published, ["ours"] = one.Ours.Value, ["deviation"] = one.Deviation, ["error"] = one.Error };
}
