using AxiFracture.Formats.Text;
using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>The text that several reports share.</summary>
internal static class Wording
{
    /// <summary>The first lines of a result: its heading, and any angle that the tool chose.</summary>
    public static string Lead(Subject subject, UnitSystem units) => $"{PlainText.Harmless(subject.Heading)}\n{(subject.Aim is { } aim ? Of(aim, units) : "")}";

    /// <summary>Sentences that may hold a user's text, one to a line.</summary>
    public static string Paragraph(IEnumerable<string> sentences) => string.Concat(sentences.Select(sentence => $"{PlainText.Harmless(sentence)}\n"));

    /// <summary>The same for the engine's own remarks, whose values are in base units.</summary>
    public static string Paragraph(IEnumerable<string> remarks, UnitSystem units) => Paragraph(remarks.Select(remark => units.Restate(remark)));

    public static string Capitalised(string word) => $"{char.ToUpperInvariant(word[0])}{word[1..]}";

    /// <summary>Rows of words with no header.</summary>
    public static Columns List(IEnumerable<string[]> rows) => new([.. rows], ToTheRight: false, HasHeader: false);

    private static string Of(CrackAim aim, UnitSystem units)
    {
        // No less than the last digit that is shown.
        double errorDegrees = Math.Max(0.01, aim.ErrorDegrees);
        return $"Crack angle: {Angle(aim.Degrees)} ± {Angle(errorDegrees)} by \"{aim.Rule}\". "
            + $"At {units.Length.Text(aim.DistanceMm, 4)} from the mouth, least strain energy density gives {Angle(aim.AutoDegrees)}, "
            + $"and zero K_II {Angle(aim.ZeroK2Degrees)}.\n";
    }

    private static string Angle(double? degrees) => degrees is { } value ? $"{PlainText.Fixed(value, 2)}°" : "no angle";
}
