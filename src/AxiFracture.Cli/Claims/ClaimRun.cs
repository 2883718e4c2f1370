using System.Text.Json;
using AxiFracture.Cases;
using AxiFracture.Claims;
using AxiFracture.Cli.Commands;
using AxiFracture.Cli.Studies;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Claims;
using AxiFracture.Reports.Claims;
using AxiFracture.Results;
using AxiFracture.Studies;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Claims;

/// <summary>Recomputes what one claim says.</summary>
internal sealed class ClaimRun
{
    private readonly CaseReader file;
    private readonly PublishedTable claim;
    private readonly CurveCommand command;
    private readonly Workspace work;

    private ClaimRun(CaseReader file, CurveCommand[] commands, Workspace work)
    {
        (this.file, this.work, claim) = (file, work, new(file, [.. commands.Select(candidate => candidate.Syntax.Name)]));
        command = commands.First(candidate => candidate.Syntax.Name == claim.Command);
    }

    /// <param name="file">The claim.</param>
    /// <param name="commands">Those that it may run.</param>
    /// <param name="work">A workspace for this claim alone.</param>
    public static ClaimOutcome Try(CaseReader file, CurveCommand[] commands, Workspace work) => file.Explaining(() => new ClaimRun(file, commands, work).Try());

    private ClaimOutcome Try()
    {
        var (ours, cases) = Observe([]);
        Identified[] identified = [];
        if (claim.Unknowns.Count > 0)
        {
            var (values, errors) = Identification.Find([.. claim.Unknowns.Select(key => StartOf(key, cases[0]))], Residuals);
            (ours, cases) = Observe(values);
            identified = [.. claim.Unknowns.Select((key, i) => new Identified(key, values[i], errors[i]))];
            work.Warn(identified.Where(found => !(found.Error < 0.5 * Math.Abs(found.Value))).Select(found => $"The claim hardly settles {found.Key}: other values of it fit about as well."));
        }

        var first = cases[0].Provenance!;
        work.Warn([.. claim.Warnings, .. cases.SelectMany(one => one.Provenance!.Warnings)]);
        work.Warn(ours.Any(own => double.IsNaN(own.Error)) ? ["Our source of K states no error, so the verdict takes it as exact."] : []);
        work.Credit(cases.SelectMany(one => one.Provenance!.Plugins));
        work.Model = first.Model;
        file.Adopt(first.Input);
        return new(file.Case, claim, Array.ConvertAll(ours, own => double.IsNaN(own.Error) ? own with { Error = 0 } : own)) { Provenance = work.Provenance("validate"), Identified = identified };
    }

    private double StartOf(string key, StudyCase first) => file.Case.Peek(key) is { } node && NodeValues.Plain(node) is double written ? written
        : JsonOf(first).At($"input.{key}") is { ValueKind: JsonValueKind.Number } usual ? usual.GetDouble()
        : throw new InputException(claim.UnknownsKey, $"\"{key}\" is not a number of this case. Check its name, and give it a value to search from.");

    private double[]? Residuals(double[] values)
    {
        try
        {
            return Array.ConvertAll(claim.Statement.Against(Observe(values).Ours, claim.IsAbsolute), one => one.Deviation);
        }
        catch (Exception failure) when (failure is FileException or InputException or ComputationException)
        {
            return null;
        }
    }

    private (Observation[] Ours, StudyCase[] Cases) Observe(double[] unknowns)
    {
        string place = KeyPath.Nearest(file.Case.Root, claim.PlacesKey).Place;
        Setting[] Numbers(IEnumerable<string> keys, double[] values) => [.. keys.Zip(values, (key, value) => new Setting(key, new NumberNode(place, value)))];
        var changes = Numbers(claim.Unknowns, unknowns);
        if (claim.Across is null)
        {
            StudyCase[] cases = [.. claim.Places!.Select(values => Solve([.. changes, .. Numbers(claim.VariedKeys, values)]))];
            return ([.. cases.Select((one, i) => Of(Whole(one), claim.Places![i] is [var x] ? x : i + 1))], cases);
        }

        // A command that can be asked for the very places is; otherwise its points are interpolated.
        double[]? places = claim.Places?.Select(row => row[0]).ToArray();
        string? asked = command.KeyToSample(claim.Across.Text);
        if (places is null && asked is not null)
        {
            // The case's own points give the range, but may be too few to stand for it.
            var own = JsonOf(Solve(changes)).GetProperty("points").EnumerateArray().Select(point => point.NumberAt(claim.Across.Text)).ToList();
            places = claim.Spread(own.Min(), own.Max());
        }
        var solved = Solve(asked is null ? changes : [.. changes, new(asked, new ListNode(place, [.. places!.Select(x => new NumberNode(place, x))]))], asked);
        var result = JsonOf(solved);
        Reading[] points = [.. result.GetProperty("points").EnumerateArray().Select(point => new Reading(result, point))];
        Observation[] along = [.. points.Select((point, i) => Of(point, asked is null ? Evaluate(claim.Across, point).Value : places![i]))];
        return (places is null || asked is not null ? along : Interpolated(along, [.. points.Select(point => claim.Across.At(point).Error)], places), [solved]);
    }

    private Observation[] Interpolated(Observation[] along, double[] errorsInX, double[] places)
    {
        double[] x = Array.ConvertAll(along, own => own.At);
        if (x.Length < 2 || x.Zip(x.Skip(1)).Any(pair => pair.Second <= pair.First))
            throw new InputException(claim.Across!.Key, "does not rise along our result's points. Choose a field that does, such as a_mm.");
        bool isErrorKnown = along.Select((own, i) => own.Error + errorsInX[i]).All(double.IsFinite);
        var (values, errors) = (new MonotoneCubic(x, Array.ConvertAll(along, own => own.Value)), new MonotoneCubic(x, [.. along.Select((own, i) => !isErrorKnown ? 0 :
            own.Error + errorsInX[i] * Math.Abs(along[Math.Max(i, 1)].Value - along[Math.Max(i, 1) - 1].Value) / (x[Math.Max(i, 1)] - x[Math.Max(i, 1) - 1]))]));
        double slack = 1e-9 * (x[^1] - x[0]);
        return Array.ConvertAll(places, at => at >= x[0] - slack && at <= x[^1] + slack
            ? new Observation(at, values.At(at), isErrorKnown ? errors.Straight(at) + Math.Abs(values.At(at) - values.Straight(at)) / 4 : along.Sum(own => own.Error) + errorsInX.Sum())
            : throw new InputException(claim.PlacesKey, $"reaches {Prose.Number(at)}, but our result runs only from {Prose.Number(x[0])} to {Prose.Number(x[^1])}, and is never extrapolated. Narrow it, or lengthen the run."));
    }

    private Reading Whole(StudyCase solved)
    {
        var result = JsonOf(solved);
        var points = result.At("points")?.EnumerateArray().ToList() ?? [];
        bool needsPoint = claim.Quantity.Names.Any(name => !result.TryGetProperty(name.Split('.')[0], out _));
        return needsPoint && points.Count > 1 && command.KeyToSample("a_mm") is { } key
            ? throw new InputException(key, $"must hold one crack length, since the claim has one {claim.Quantity.Text} for each case.")
            : new(result, needsPoint && points.Count > 0 ? points[^1] : null);
    }

    private Observation Of(Reading reading, double at)
    {
        var (value, error) = Evaluate(claim.Quantity, reading);
        return new(at, value, error);
    }

    private (double Value, double Error) Evaluate(Expression formula, Reading reading)
    {
        if (formula.Names.FirstOrDefault(name => double.IsNaN(reading.Value(name))) is { } missing)
        {
            throw reading.Result.TryGetProperty(missing, out var present) && present.ValueKind == JsonValueKind.Null
                ? new ComputationException($"{file.Case.Path}: {claim.Command} gives no number for {missing} in this case, so there is nothing to compare. Run it alone to see why.")
                : new InputException(formula.Key, $"the result of {claim.Command} has no number \"{missing}\". {Prose.Suggest(missing, [.. reading.Names.Where(name => !name.StartsWith("input.", StringComparison.Ordinal))])}");
        }
        return formula.At(reading) is var found && double.IsFinite(found.Value) ? found : throw new InputException(formula.Key, "has no finite value in our result. Check what it divides by.");
    }

    private StudyCase Solve(Setting[] changes, string? asked = null) => StudyCase.Run(command, changes, work, work.Context.Threads) switch
    {
        { Failure: FileException fault } when asked is not null && fault.Problem.StartsWith($"{asked}[", StringComparison.Ordinal) =>
            throw new InputException(claim.PlacesKey, fault.Problem.Split(": ", 2)[1]),
        { Failure: ComputationException fault } => throw new ComputationException($"{file.Case.Path}: {fault.Message}"),
        { Failure: { } fault } => throw fault,
        var solved => solved,
    };

    private static JsonElement JsonOf(StudyCase solved) => JsonElement.Parse(Json.Text(solved.Document!, isIndented: false));
}
