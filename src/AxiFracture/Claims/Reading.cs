using System.Text.Json;
using AxiFracture.Studies.Sweep;

namespace AxiFracture.Claims;

/// <summary>The numbers of a command's JSON object, or of one of its points, each with the error that the result states for it.</summary>
internal sealed record Reading(JsonElement Result, JsonElement? Point)
{
    /// <summary>The names that have a number.</summary>
    public IEnumerable<string> Names => (Point is { } point ? NamesIn(point, "") : []).Concat(NamesIn(Result, "")).Distinct();

    /// <summary>A field of the point, or else of the result; NaN if neither has that number.</summary>
    public double Value(string name) => (Point?.At(name) ?? Result.At(name)) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : double.NaN;

    /// <summary>In the field's own unit. It is zero for what is not computed, such as a crack length asked for, and NaN where it is unknown.</summary>
    public double Error(string name) => name switch
    {
        "y1" or "y2" or "y3" => Value("error") * SizeOfY,
        "k1_mpa_sqrt_m" or "k2_mpa_sqrt_m" => Value("error") * double.Hypot(Value("k1_mpa_sqrt_m"), Value("k2_mpa_sqrt_m")),
        "delta_k_mpa_sqrt_m" or "k_max_mpa_sqrt_m" or "surface_delta_k_mpa_sqrt_m" or "surface_k_max_mpa_sqrt_m" => Value("k_error") * Value(name),
        "cycles" or "passes" or "rate_m_per_cycle" => Value(name) * LifeError,
        "x_mm" or "y_mm" => Value("drift_mm"),
        "crack_angle.degrees" or "crack_angle.auto_degrees" or "crack_angle.zero_k2_degrees" => Value("crack_angle.error_degrees"),
        _ => Point?.TryGetProperty($"{name}_error", out _) == true || Result.TryGetProperty($"{name}_error", out _) || Result.At($"{name}_error") is not null ? Value($"{name}_error") : 0,
    };

    private double SizeOfY => double.Hypot(double.Hypot(Value("y1"), Value("y2")), Point?.At("y3")?.GetDouble() ?? 0);

    // A longest life that is missing beside a shortest one is an arrest.
    private double LifeError => Result.NumberAt("cycles") is var cycles && double.IsFinite(Value("cycles_least")) && double.IsNaN(Value("cycles_most"))
        ? double.PositiveInfinity
        : Math.Max(cycles - Value("cycles_least"), Value("cycles_most") - cycles) / cycles;

    private static IEnumerable<string> NamesIn(JsonElement element, string lead) => element.EnumerateObject().SelectMany(member => member.Value.ValueKind switch
    {
        JsonValueKind.Number => [lead + member.Name],
        JsonValueKind.Object => NamesIn(member.Value, $"{lead}{member.Name}."),
        _ => [],
    });
}
