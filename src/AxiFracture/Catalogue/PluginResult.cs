using AxiFracture.Fem.Geometry;
using AxiFracture.Results;

namespace AxiFracture.Catalogue;

/// <summary>A law's rates at one load ratio: the rate in m/cycle against ΔK in MPa√m.</summary>
internal sealed record RateCurve(double Ratio, IReadOnlyList<Point> Rates);

/// <summary>The result of <c>list ID</c> for a plugin.</summary>
internal sealed class PluginResult(Provenance provenance, PluginEntry entry) : Result(provenance)
{
    public PluginEntry Entry => entry;

    /// <summary>A joint as its defaults draw it, which shows its conventions; null unless it has defaults.</summary>
    public required Body? DefaultBody { get; init; }

    /// <summary>A law at its example constants; none unless they were asked for.</summary>
    public required IReadOnlyList<RateCurve> ExampleRates { get; init; }

    internal override Fields OwnFields()
    {
        var fields = entry.ToFields();
        if (DefaultBody is not { } body)
            return fields;
        fields["at_defaults"] = new Fields
        {
            ["ligament_mm"] = Uncertain.Exact(body.ReferenceLengthMm),
            ["a_at_mouth_mm"] = Uncertain.Exact(body.LengthAt(0)),
            ["stress_mpa_per_n"] = Uncertain.Exact(body.StressMPaPerNewton),
        };
        return fields;
    }
}
