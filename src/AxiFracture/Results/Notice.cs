namespace AxiFracture.Results;

/// <summary>What was done toward a result that is yet to come, or in place of one.</summary>
/// <param name="provenance">The run.</param>
/// <param name="text">For a reader.</param>
/// <param name="fields">The same for a program.</param>
internal sealed class Notice(Provenance provenance, string text, Func<Fields> fields) : Result(provenance)
{
    public string Text => text;

    internal override Fields OwnFields() => fields();
}
