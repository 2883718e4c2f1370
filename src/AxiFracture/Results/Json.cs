using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace AxiFracture.Results;

/// <summary>The members of a JSON object, in order.</summary>
internal sealed class JsonFields : Dictionary<string, object?>;

/// <summary>The items of an array, each already written as JSON.</summary>
internal sealed record WrittenItems(IEnumerable<string> Texts);

/// <summary>Writes results as JSON. The serialiser's reflection would cost more than a calibration, so values are walked here.</summary>
internal static class Json
{
    public const int Format = 1;

    /// <summary>One command's object, in parts: the fields that all have, and then its own, of which the last may be <see cref="WrittenItems"/>.</summary>
    public static IEnumerable<string> Document(Provenance provenance, JsonFields own)
    {
        var document = Fields(provenance, own);
        if (document.Last() is not (var name, WrittenItems items))
            return [Text(document, isIndented: true), "\n"];
        document[name] = Array.Empty<object>();
        string head = Text(document, isIndented: true);
        return items.Texts.Select((item, i) => $"{(i == 0 ? "" : ",")}\n    {item}").Prepend(head[..head.LastIndexOf(']')]).Append("\n  ]\n}\n");
    }

    public static JsonFields Fields(Provenance provenance, JsonFields own)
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
        return document;
    }

    /// <summary>Unless it is indented, the text is one line.</summary>
    public static string Text(JsonFields fields, bool isIndented)
    {
        var bytes = new System.Buffers.ArrayBufferWriter<byte>(1 << 14);
        using (var writer = new Utf8JsonWriter(bytes, new() { Indented = isIndented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, fields);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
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
            case IDictionary fields:
                writer.WriteStartObject();
                foreach (DictionaryEntry member in fields)
                {
                    writer.WritePropertyName((string)member.Key);
                    Write(writer, member.Value);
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
