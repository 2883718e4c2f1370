using System.Text.Json;

namespace AxiFracture.Joints.Known;

/// <summary>Reads the JSON that <c>calibrate</c> writes.</summary>
internal static class StoredCalibration
{
    public static KCurve Read(DataFile file)
    {
        try
        {
            var result = JsonElement.Parse(file.ReadText());
            if (result.GetProperty("format").GetInt32() != 1)
                throw file.Refuse("this result has a newer format. Update the tool.");
            KRow[] rows = [.. (result.TryGetProperty("curve", out var curve) ? curve : result.GetProperty("points")).EnumerateArray().Select(row =>
                new KRow(row.GetProperty("a_mm").GetDouble(), row.GetProperty("y1").GetDouble(), row.GetProperty("y2").GetDouble(), Optional(row, "error") ?? 0))];
            return TabulatedCurve.Through(result.GetProperty("ligament_mm").GetDouble(), rows, (_, fault) => file.Refuse(fault)) with
            {
                StressMPaPerNewton = Optional(result, "reference_stress_mpa") / Optional(result, "reference_force_n"),
            };
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw file.Refuse("this is not a result of calibrate. Write one with axifracture calibrate CASE --out DIR.");
        }
    }

    private static double? Optional(JsonElement parent, string name) => parent.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number ? value.GetDouble() : null;
}
