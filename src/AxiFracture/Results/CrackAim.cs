using AxiFracture.Formats.Text;

namespace AxiFracture.Results;

/// <summary>The two angles that a crack might start at, in the joint's own convention, and the one that was used.</summary>
/// <param name="Rule">"auto" or "zero-k2".</param>
/// <param name="DistanceMm">How far from the mouth both look.</param>
/// <param name="AutoDegrees">Of least strain energy density; null if there is no such minimum.</param>
/// <param name="ZeroK2Degrees">Of no K_II; null if there is none.</param>
/// <param name="ErrorDegrees">The change in the angle used between two meshes.</param>
internal sealed record CrackAim(string Rule, double DistanceMm, double? AutoDegrees, double? ZeroK2Degrees, double ErrorDegrees)
{
    public const string Auto = "auto", ZeroK2 = "zero-k2";

    public double Degrees => (Rule == Auto ? AutoDegrees : ZeroK2Degrees)!.Value;

    public string ToText() => $"Crack angle: {Text(Degrees)} ± {PlainText.Fixed(Math.Max(0.01, ErrorDegrees), 2)}° by \"{Rule}\". "
        + $"At {Prose.Number(DistanceMm)} mm from the mouth, least strain energy density gives {Text(AutoDegrees)}, and zero K_II {Text(ZeroK2Degrees)}.\n";

    public JsonFields ToJson() => new()
    {
        ["rule"] = Rule,
        ["degrees"] = Degrees,
        ["error_degrees"] = ErrorDegrees,
        ["auto_degrees"] = AutoDegrees,
        ["zero_k2_degrees"] = ZeroK2Degrees,
        ["distance_mm"] = DistanceMm,
    };

    private static string Text(double? degrees) => degrees is { } value ? $"{PlainText.Fixed(value, 2)}°" : "no angle";
}
