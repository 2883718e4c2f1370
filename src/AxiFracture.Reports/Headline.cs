namespace AxiFracture.Reports;

/// <summary>A result's answer, for one who reads nothing else of it.</summary>
/// <param name="Answer">In a few words, such as "266520 cycles".</param>
/// <param name="Meaning">What it is the answer to, and how sure it is.</param>
internal sealed record Headline(string Answer, string Meaning);
