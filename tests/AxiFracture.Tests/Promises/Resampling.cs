using System.Text.Json.Nodes;

namespace AxiFracture.Tests.Promises;

/// <summary>Reads a result between its own samples.</summary>
internal static class Resampling
{
    // Samples are under a tenth of the crack apart, so a parabola errs by about a tenth of the usual tolerance.
    private const int RowsInParabola = 3;

    public static double LengthOf(JsonNode? row) => (double)row!["a_mm"]!;

    /// <summary>The row that a list would have at a crack length.</summary>
    public static JsonNode RowAt(JsonArray rows, double lengthMm)
    {
        JsonNode?[] nearest = [.. rows.OrderBy(row => Math.Abs(LengthOf(row) - lengthMm)).Take(RowsInParabola)];
        double[] lengths = Array.ConvertAll(nearest, LengthOf);
        double[] weights = [.. lengths.Select((_, i) => Lagrange.Weight(lengths, i, lengthMm))];
        return Blend(nearest, weights)!;
    }

    /// <summary>The Y = (1 − x)^p Σ cᵢ x^nᵢ of a result's fit.</summary>
    public static double SeriesAt(JsonNode fit, double x)
    {
        var terms = fit["coefficients"]!.AsArray().Zip(fit["powers"]!.AsArray());
        double sum = terms.Sum(term => (double)term.First! * Math.Pow(x, (double)term.Second!));
        return Math.Pow(1 - x, (double)fit["ligament_power"]!) * sum;
    }

    // The weighted sum of each number in some nodes of one shape. All else is that of the first.
    private static JsonNode? Blend(JsonNode?[] nodes, double[] weights)
    {
        JsonNode? BlendPart(Func<JsonNode, JsonNode?> part) =>
            Blend(Array.ConvertAll(nodes, node => part(node!)), weights);

        return nodes[0] switch
        {
            JsonObject first => new JsonObject(
                first.Select(field => KeyValuePair.Create(field.Key, BlendPart(node => node[field.Key])))),
            JsonArray first => new JsonArray([.. first.Select((_, i) => BlendPart(node => node[i]))]),
            JsonValue first when first.TryGetValue(out double _) => nodes.Zip(weights).Sum(
                term => term.Second * (double)term.First!),
            var other => other?.DeepClone(),
        };
    }
}
