using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace AxiFracture.Formats.Results;

/// <summary>The members of a JSON object, in order.</summary>
internal sealed class JsonFields : Dictionary<string, object?>;

/// <summary>Writes results as JSON. The serialiser's reflection would cost more than a calibration, so values are walked here.</summary>
internal static class Json
{
    public const int Format = 1;

    /// <summary>One command's object: the fields that all have, and then its own.</summary>
    public static string Document(Provenance provenance, JsonFields own)
    {
        var input = new JsonFields();
        foreach (var table in provenance.Input)
            input[table.Key] = table;
        var document = new JsonFields
        {
            ["format"] = Format,
            ["version"] = Provenance.ToolVersion,
            ["command"] = provenance.Command,
            ["title"] = provenance.Title,
            ["plugins"] = provenance.Plugins,
            ["input"] = input,
            ["warnings"] = provenance.Warnings,
        };
        foreach (var (name, value) in own)
            document.Add(name, value);
        var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, document);
        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case int count:
                writer.WriteNumberValue(count);
                break;
            case double number when !double.IsFinite(number):
                writer.WriteNullValue();
                break;
            case double number:
                writer.WriteNumberValue(number + 0.0);
                break;
            case Point point:
                Write(writer, new[] { point.X, point.Y });
                break;
            case Arguments table:
                Write(writer, Fields(table));
                break;
            case JsonFields fields:
                writer.WriteStartObject();
                foreach (var (name, member) in fields)
                {
                    writer.WritePropertyName(name);
                    Write(writer, member);
                }
                writer.WriteEndObject();
                break;
            case IEnumerable list:
                writer.WriteStartArray();
                foreach (object? item in list)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(value.ToString());
                break;
        }
    }

    private static JsonFields Fields(Arguments table)
    {
        var fields = new JsonFields();
        foreach (var parameter in table.Parameters)
        {
            if (table.ValueOf(parameter) is { } value)
                fields[parameter.Name] = value;
        }
        return fields;
    }
}
