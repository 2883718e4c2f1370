using AxiFracture.Cases;
using AxiFracture.Results;

namespace AxiFracture;

/// <summary>What a job has found. It is immutable.</summary>
public abstract class Result
{
    private protected Result(Provenance provenance) => Provenance = provenance;

    /// <summary>All that the user should know before relying on it.</summary>
    public IReadOnlyList<string> Warnings => Provenance.Warnings;

    /// <summary>False if a verdict went against: a flaw is not acceptable, a claim differs, or no design is feasible.</summary>
    public virtual bool Passed => true;

    internal Provenance Provenance { get; }

    /// <summary>False if it is worth keeping, but lacks some of what was asked.</summary>
    internal virtual bool IsComplete => true;

    /// <summary>The JSON object that the command prints with <c>--json</c>.</summary>
    public string ToJson() => PublicCall.Run(() => string.Concat(JsonParts()));

    /// <summary>The same in parts, so that a long one need never be held whole.</summary>
    internal IEnumerable<string> JsonParts() => JsonText.Document(ToFields());

    /// <summary>Its values by name: those that every result has, and then the job's own.</summary>
    internal Fields ToFields() => ToFields(Provenance);

    /// <summary>The same, as part of a run that did more than this.</summary>
    internal Fields ToFields(Provenance run)
    {
        var fields = run.ToFields();
        foreach (var (name, value) in OwnFields())
            fields.Add(name, value);
        return fields;
    }

    /// <summary>The job's own values, under the names that its JSON, its CSV, sweeps and claims all use.</summary>
    internal abstract Fields OwnFields();
}
