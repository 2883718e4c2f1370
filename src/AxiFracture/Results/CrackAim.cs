namespace AxiFracture.Results;

/// <summary>The two angles that a crack might start at, in the joint's own convention, and the one that was used.</summary>
/// <param name="Rule">"auto" or "zero-k2".</param>
/// <param name="DistanceMm">How far from the mouth both look.</param>
/// <param name="AutoDegrees">Of least strain energy density; null if there is no such minimum.</param>
/// <param name="ZeroK2Degrees">Of no K_II; null if there is none.</param>
/// <param name="ErrorDegrees">The change in the angle used between two meshes.</param>
internal sealed record CrackAim(string Rule, double DistanceMm, double? AutoDegrees, double? ZeroK2Degrees, double ErrorDegrees)
{
    public const string Auto = "auto";
    public const string ZeroK2 = "zero-k2";
    public const string FieldName = "crack_angle";

    public double Degrees => (Rule == Auto ? AutoDegrees : ZeroK2Degrees)!.Value;

    public Fields ToFields() => new()
    {
        ["rule"] = Rule,
        ["degrees"] = Angle(Degrees),
        ["error_degrees"] = Uncertain.Exact(ErrorDegrees),
        ["auto_degrees"] = Angle(AutoDegrees),
        ["zero_k2_degrees"] = Angle(ZeroK2Degrees),
        ["distance_mm"] = Uncertain.Exact(DistanceMm),
    };

    private Uncertain Angle(double? degrees) => new(degrees ?? double.NaN, ErrorDegrees);
}
