using AxiFracture.Formats.Text;

namespace AxiFracture.Results;

/// <summary>What a result is about: its heading, and the crack's angle where the tool chose it.</summary>
internal sealed record Subject(string Heading, CrackAim? Aim)
{
    public string ToText() => $"{PlainText.Harmless(Heading)}\n{Aim?.ToText()}";
}
