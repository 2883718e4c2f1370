using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Claims;
using AxiFracture.Studies;

namespace AxiFracture.Claims;

/// <summary>Our value at each of a claim's places, and the results that they were read from.</summary>
internal sealed record Observed(Observation[] Ours, Result[] Results);

/// <summary>Runs a claim's job, and reads its quantity from the results.</summary>
internal sealed class ClaimObserver(Workspace work, PublishedTable claim, ICurveJob job)
{
    // A fault in a value that the claim supplies is laid at the line of its places.
    private readonly string place = KeyPath.Nearest(work.Case.Root, claim.Places.Key).Place;

    /// <param name="unknowns">A value for each key that the claim identifies; none to leave them as the case has them.</param>
    public Observed Observe(double[] unknowns)
    {
        var changes = Settings(claim.Unknowns, unknowns);
        if (claim.Places.Across is not { } across)
            return OverCases(changes);
        double[]? places = claim.Places.Rows?.Select(row => row[0]).ToArray();
        if (job.KeyToSample(across.Text) is { } key)
            return AtAskedPoints(changes, across, key, places);
        return AlongOwnPoints(changes, across, places);
    }

    private static Reading[] PointsOf(Result result)
    {
        var fields = result.ToFields();
        return [.. fields.Points.Select(point => new Reading(fields, point))];
    }

    private static bool IsItemOf(string? listKey, string key) =>
        listKey is not null && key.StartsWith($"{listKey}[", StringComparison.Ordinal);

    // Each place is a case of its own.
    private Observed OverCases(Setting[] changes)
    {
        var places = claim.Places.Rows!;
        var keys = claim.Places.VariedKeys;
        Result[] results = [.. places.Select(values => Solve([.. changes, .. Settings(keys, values)]))];
        var ours = results.Select((result, i) => ObservationOf(Whole(result), at: places[i] is [var x] ? x : i + 1));
        return new([.. ours], results);
    }

    // The job can be asked for the very places, by a key of its own.
    private Observed AtAskedPoints(Setting[] changes, Expression across, string key, double[]? places)
    {
        if (places is null)
        {
            // The case's own points give the range, but may be too few to stand for it.
            var own = Array.ConvertAll(PointsOf(Solve(changes)), point => Evaluate(across, point).Value);
            places = claim.Places.Spread(own.Min(), own.Max());
        }
        var asked = new Setting(key, new ListNode(place, [.. places.Select(x => new NumberNode(place, x))]));
        var result = Solve([.. changes, asked], key);
        return new([.. PointsOf(result).Select((point, i) => ObservationOf(point, places[i]))], [result]);
    }

    private Observed AlongOwnPoints(Setting[] changes, Expression across, double[]? places)
    {
        var result = Solve(changes);
        var points = PointsOf(result);
        var x = Array.ConvertAll(points, point => Evaluate(across, point));
        Observation[] along = [.. points.Select((point, i) => ObservationOf(point, x[i].Value))];
        if (places is null)
            return new(along, [result]);

        if (!ObservedCurve.Rises(along))
            throw new InputException(across.Key, "does not rise along our result's points. Choose a field that does, such as a_mm.");
        var curve = new ObservedCurve(along, Array.ConvertAll(x, one => one.ErrorOrNaN));
        return new(Array.ConvertAll(places, at => curve.At(at) ?? throw Beyond(at, along)), [result]);
    }

    private InputException Beyond(double at, Observation[] along) => new(
        claim.Places.Key,
        $"reaches {Prose.Number(at)}, but our result runs only from {Prose.Number(along[0].At)} to {Prose.Number(along[^1].At)}, "
        + "and is never extrapolated. Narrow it, or lengthen the run.");

    // A quantity that names a field of the points takes the last of them.
    private Reading Whole(Result result)
    {
        var fields = result.ToFields();
        var points = fields.Points;
        bool needsPoint = claim.Quantity.Names.Any(name => !fields.ContainsKey(name.Split('.')[0]));
        if (needsPoint && points.Count > 1 && job.KeyToSample("a_mm") is { } key)
            throw new InputException(key, $"must hold one crack length, since the claim has one {claim.Quantity.Text} for each case.");
        return new(fields, needsPoint && points.Count > 0 ? points[^1] : null);
    }

    private Observation ObservationOf(Reading reading, double at)
    {
        var ours = Evaluate(claim.Quantity, reading);
        return new(at, ours.Value, ours.ErrorOrNaN);
    }

    private Uncertain Evaluate(Expression formula, Reading reading)
    {
        var found = formula.Propagate(name => reading.Number(name) ?? throw Missing(name, formula, reading));
        if (double.IsFinite(found.Value))
            return found;
        throw new InputException(formula.Key, "has no finite value in our result. Check what it divides by.");
    }

    private Exception Missing(string name, Expression formula, Reading reading)
    {
        if (reading.IsEmpty(name))
        {
            return new ComputationException(
                $"{work.Case.Path}: {job.Name} gives no number for {name} in this case, so there is nothing to compare. Run it alone to see why.");
        }
        return new InputException(formula.Key, $"the result of {job.Name} has no number \"{name}\". {Prose.Suggest(name, [.. reading.Names])}");
    }

    private Setting[] Settings(IEnumerable<string> keys, double[] values) =>
        [.. keys.Zip(values, (key, value) => new Setting(key, new NumberNode(place, value)))];

    /// <param name="changes">How this case differs from the claim's own.</param>
    /// <param name="askedKey">The key that lists the claim's places, if one does. A fault in one of them is the claim's.</param>
    private Result Solve(Setting[] changes, string? askedKey = null)
    {
        var solved = StudyCase.Run(job, changes, work, work.Context.Threads);
        return solved.Failure switch
        {
            null => solved.Result!,
            FileException { Cause: { } cause } when IsItemOf(askedKey, cause.Key) =>
                throw new InputException(claim.Places.Key, cause.Message),
            ComputationException fault => throw new ComputationException($"{work.Case.Path}: {fault.Message}"),
            var fault => throw fault,
        };
    }
}
