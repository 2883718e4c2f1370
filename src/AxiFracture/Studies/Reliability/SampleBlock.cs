using System.Text.Json;
using AxiFracture.Studies.Sweep;
using AxiFracture.Integrity.Reliability;
using AxiFracture.Results;

namespace AxiFracture.Studies.Reliability;

/// <summary>Some samples of a reliability run, as a row of its journal.</summary>
internal sealed class SampleBlock(int inputs)
{
    private const int MostWarnings = 4;

    public Tally Tally { get; } = new(inputs);

    /// <summary>The samples that were no valid input, or had no answer.</summary>
    public long Uncomputed { get; set; }

    public string? FirstError { get; set; }

    /// <summary>The lives that ended where K is known no further.</summary>
    public long CutShort { get; set; }

    public List<string> Warnings { get; } = [];

    public void Warn(IEnumerable<string> warnings) => Warnings.AddRange([.. warnings.Except(Warnings).Take(MostWarnings - Warnings.Count)]);

    public string ToText() => Json.Text(
        new()
        {
            ["failures"] = (double)Tally.Failures,
            ["uncomputed"] = (double)Uncomputed,
            ["cut_short"] = (double)CutShort,
            ["error"] = FirstError,
            ["warnings"] = Warnings,
            ["sums"] = Tally.Sums,
            ["bins"] = Tally.Bins.Keys,
            ["counts"] = Tally.Bins.Values.Select(count => (double)count),
        },
        isIndented: false);

    public void Add(string text)
    {
        using var document = JsonDocument.Parse(text);
        var row = document.RootElement;
        Tally.Add(Items("bins").Zip(Items("counts"), (bin, count) => (bin.GetInt32(), (long)count.GetDouble())), [.. Items("sums").Select(sum => sum.GetDouble())], (long)row.NumberAt("failures"));
        (Uncomputed, CutShort, FirstError) = (Uncomputed + (long)row.NumberAt("uncomputed"), CutShort + (long)row.NumberAt("cut_short"), FirstError ?? row.GetProperty("error").GetString());
        Warn(Items("warnings").Select(warning => warning.GetString()!));

        IEnumerable<JsonElement> Items(string name) => row.GetProperty(name).EnumerateArray();
    }
}
