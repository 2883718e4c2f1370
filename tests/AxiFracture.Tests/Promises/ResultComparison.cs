using System.Text.Json;
using System.Text.Json.Nodes;

namespace AxiFracture.Tests.Promises;

/// <summary>Finds each field of a stored result that is gone, has another type or has another value.</summary>
internal sealed class ResultComparison
{
    // More than any stored series has terms.
    private const int PlacesOnASeries = 20;

    private readonly List<string> faults = [];
    private readonly double tolerance;
    private readonly Allowance allowance;
    private readonly bool isAimed;

    private ResultComparison(double tolerance, bool isAimed)
    {
        this.tolerance = tolerance;
        this.isAimed = isAimed;
        allowance = new(tolerance);
    }

    private bool IsMeshed => tolerance > 0;

    /// <summary>One sentence for each broken promise.</summary>
    public static List<string> Faults(string storedJson, string todayJson, double tolerance)
    {
        var stored = JsonNode.Parse(storedJson)!;
        var comparison = new ResultComparison(tolerance, isAimed: stored["crack_angle"] is not null);
        comparison.Compare(stored, JsonNode.Parse(todayJson), path: (string)stored["command"]!);
        return comparison.faults;
    }

    private static JsonValueKind KindOf(JsonNode? node) => node?.GetValueKind() ?? JsonValueKind.Null;

    private static string Shown(JsonNode? node) => node is JsonValue ? node.ToJsonString() : $"{KindOf(node)}";

    private static bool IsSameFile(JsonNode? stored, JsonNode? today)
    {
        string withinFolder = $"{stored}"[StoredRun.OutFolder.Length..];
        return $"{today}".Replace('\\', '/').EndsWith(withinFolder, StringComparison.Ordinal);
    }

    private static string NameOf(JsonNode? entry) => $"{entry?["id"] ?? entry?["name"]}";

    private static string WithoutVersion(JsonNode? credit) => $"{credit}".Split(' ')[0];

    private void Require(bool holds, string fault)
    {
        if (!holds)
            faults.Add(fault);
    }

    private void Compare(JsonNode? stored, JsonNode? today, string path)
    {
        var hold = FieldRules.Of(path, isAimed);
        if (KindOf(stored) != KindOf(today))
            faults.Add($"{path} was {Shown(stored)}, and is {Shown(today)}.");
        else if (stored is JsonObject fit && hold == Hold.Series)
            CompareSeries(fit, today!.AsObject(), path);
        else if (stored is JsonObject fields)
            CompareFields(fields, today!.AsObject(), path);
        else if (stored is JsonArray list)
            CompareList(list, today!.AsArray(), path, hold);
        else if (KindOf(stored) == JsonValueKind.Number)
            CompareNumber(stored!, (double)today!, path, hold);
        else if (KindOf(stored) == JsonValueKind.String)
            CompareText(stored!, today!, path, hold);
    }

    private void CompareFields(IEnumerable<KeyValuePair<string, JsonNode?>> stored, JsonObject today, string path)
    {
        foreach (var (name, was) in stored)
        {
            if (today.TryGetPropertyValue(name, out var now))
                Compare(was, now, $"{path}.{name}");
            else
                faults.Add($"{path}.{name} is gone.");
        }
    }

    private void CompareNumber(JsonNode stored, double today, string path, Hold hold)
    {
        var (least, most) = allowance.For(hold, stored);
        Require(
            today >= least && today <= most,
            Invariant($"{path} was {stored}, and is {today}, which is not from {least:G7} to {most:G7}."));
    }

    private void CompareText(JsonNode stored, JsonNode today, string path, Hold hold)
    {
        var (was, now) = ((string)stored!, (string)today!);
        if (hold == Hold.Toml)
        {
            CompareFields(TomlValues.Of(was), TomlValues.Of(now), path);
            return;
        }
        bool isKept = hold switch
        {
            Hold.Prose => was.Length == 0 || now.Length > 0,
            Hold.Written => IsSameFile(stored, today),
            _ => was == now,
        };
        Require(isKept, $"{path} was \"{was}\", and is \"{now}\".");
    }

    private void CompareList(JsonArray stored, JsonArray today, string path, Hold hold)
    {
        switch (hold)
        {
            case Hold.Credits:
                RequireEach(stored, today, path, (was, now) => WithoutVersion(was) == WithoutVersion(now));
                break;
            case Hold.Written:
                RequireEach(stored, today, path, IsSameFile);
                break;
            case Hold.Catalogue:
                CompareByName(stored, today, path);
                break;
            case Hold.Trials:
                CompareTrials(stored, today, path);
                break;
            case Hold.Samples or Hold.SamplesWithMargin when IsMeshed && stored.Count > 0 && today.Count > 0:
                CompareSamples(stored, today, path, hasMargin: hold == Hold.SamplesWithMargin);
                break;
            default:
                bool hasGrown = hold == Hold.Prose && today.Count > stored.Count;
                bool isAsLong = hasGrown || today.Count == stored.Count;
                Require(isAsLong, $"{path} had {stored.Count} entries, and has {today.Count}.");
                foreach (var (was, now) in stored.Zip(today))
                    Compare(was, now, $"{path}[]");
                break;
        }
    }

    private void RequireEach(JsonArray stored, JsonArray today, string path, Func<JsonNode?, JsonNode?, bool> isSame)
    {
        foreach (var was in stored)
            Require(today.Any(now => isSame(was, now)), $"{path} has lost {was}.");
    }

    private void CompareByName(JsonArray stored, JsonArray today, string path)
    {
        foreach (var was in stored)
        {
            if (today.FirstOrDefault(entry => NameOf(entry) == NameOf(was)) is { } now)
                Compare(was, now, $"{path}[{NameOf(was)}]");
            else
                faults.Add($"{path} has lost {NameOf(was)}.");
        }
    }

    private void CompareTrials(JsonArray stored, JsonArray today, string path)
    {
        Compare(stored[0], today.FirstOrDefault(), $"{path}[]");
        foreach (var (name, _) in stored[0]!.AsObject())
            Require(today.All(trial => trial!.AsObject().ContainsKey(name)), $"{path}[].{name} is gone from a trial.");
        foreach (var (name, kind) in TypedFields(stored).Except(TypedFields(today)))
            faults.Add($"{path}[].{name} is no longer {kind} in any trial.");

        static IEnumerable<(string Name, JsonValueKind Kind)> TypedFields(JsonArray trials) =>
            trials.OfType<JsonObject>().SelectMany(trial => trial).Select(field => (field.Key, KindOf(field.Value)));
    }

    private void CompareSamples(JsonArray stored, JsonArray today, string path, bool hasMargin)
    {
        if (today.Any(row => KindOf(row?["a_mm"]) != JsonValueKind.Number))
        {
            faults.Add($"{path}[].a_mm is no longer a number.");
            return;
        }
        double shortest = (1 - Allowance.RoundOff) * today.Min(Resampling.LengthOf);
        double longest = (1 + Allowance.RoundOff) * today.Max(Resampling.LengthOf);
        var covered = stored
            .Where(row => Resampling.LengthOf(row) >= shortest && Resampling.LengthOf(row) <= longest)
            .ToList();

        // A margin is a few rows at each end, and never most of them.
        int fewest = hasMargin ? (stored.Count + 1) / 2 : stored.Count;
        Require(covered.Count >= fewest, $"{path} spans only {covered.Count} of its {stored.Count} lengths.");
        foreach (var was in covered)
            Compare(was, Resampling.RowAt(today, Resampling.LengthOf(was)), $"{path}[]");
    }

    private void CompareSeries(JsonObject stored, JsonObject today, string path)
    {
        string[] terms = IsMeshed ? ["powers", "coefficients", "formula"] : ["coefficients", "formula"];
        int faultsBefore = faults.Count;
        CompareFields(stored.Where(field => !terms.Contains(field.Key)), today, path);
        foreach (string name in terms)
            Require(KindOf(today[name]) == KindOf(stored[name]), $"{path}.{name} is no longer {KindOf(stored[name])}.");
        if (faults.Count > faultsBefore)
            return;

        // Two series of other terms each miss their own curve by their max_error.
        double misses = (double)stored["max_error"]! + (double)today["max_error"]!;
        double allowed = IsMeshed ? tolerance + misses : Allowance.RoundOff;
        var (first, last) = ((double)stored["range"]![0]!, (double)stored["range"]![1]!);
        for (int i = 0; i <= PlacesOnASeries; i++)
        {
            double x = double.Lerp(first, last, (double)i / PlacesOnASeries);
            var (was, now) = (Resampling.SeriesAt(stored, x), Resampling.SeriesAt(today, x));
            Require(Math.Abs(now / was - 1) <= allowed, Invariant($"{path} gave {was} at {x}, and gives {now}."));
        }
    }
}
