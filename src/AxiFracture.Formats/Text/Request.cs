using System.Text.Json;

namespace AxiFracture.Formats.Text;

/// <summary>What another program asks of us, as one JSON object.</summary>
internal sealed class Request
{
    private const string Place = "the request";

    private readonly JsonElement fields;

    private Request(JsonElement fields) =>
        this.fields = fields.ValueKind == JsonValueKind.Object ? fields : throw new FileException(Place, "it must be a JSON object.");

    /// <exception cref="FileException">It is no JSON object.</exception>
    public static Request Parse(ReadOnlySpan<byte> utf8)
    {
        try
        {
            return new(JsonElement.Parse(utf8));
        }
        catch (JsonException failure)
        {
            throw new FileException(Place, $"it is not JSON. {failure.Message}");
        }
    }

    public string Text(string name) => OptionalText(name) ?? throw Bad(name, "text");

    public string? OptionalText(string name) => Field(name) is { } value ? TextOf(value, name) : null;

    public int? OptionalCount(string name) => Field(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Number } number when number.TryGetInt32(out int count) => count,
        _ => throw Bad(name, "a whole number"),
    };

    public bool IsTrue(string name) => Field(name)?.ValueKind == JsonValueKind.True;

    public string[] Texts(string name) => [.. Items(name).Select(item => TextOf(item, name))];

    public Request[] Objects(string name) => [.. Items(name).Select(item => new Request(item))];

    private static FileException Bad(string name, string kind) => new(Place, $"its field {name} must hold {kind}.");

    private static string TextOf(JsonElement value, string name)
    {
        try
        {
            return value.GetString() ?? throw Bad(name, "text");
        }
        catch (InvalidOperationException)
        {
            throw Bad(name, "text, in valid Unicode");
        }
    }

    private JsonElement? Field(string name) => fields.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private JsonElement[] Items(string name) => Field(name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
        _ => throw Bad(name, "a list"),
    };
}
