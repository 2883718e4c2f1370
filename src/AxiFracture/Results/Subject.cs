namespace AxiFracture.Results;

/// <summary>What a result is about: its heading, and the crack's angle where the tool chose it.</summary>
internal sealed record Subject(string Heading, CrackAim? Aim)
{
    /// <summary>The start of the result's own fields.</summary>
    public Fields ToFields() => new() { [CrackAim.FieldName] = Aim?.ToFields() };
}
