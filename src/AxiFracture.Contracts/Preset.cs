namespace AxiFracture.Contracts;

/// <summary>A named set of a plugin's values, which a case takes with <c>preset = "name"</c>.</summary>
/// <param name="Name">What the case calls it.</param>
/// <param name="Source">What it is for, and where it comes from.</param>
/// <param name="Checked">How far the values were checked against that source.</param>
/// <param name="Toml">The keys, as a case file would write them.</param>
public sealed record Preset(string Name, string Source, string Checked, string Toml);
