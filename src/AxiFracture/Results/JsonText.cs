using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace AxiFracture.Results;

/// <summary>The items of a long list, each already written as JSON on one line.</summary>
internal sealed record WrittenItems(IEnumerable<string> Texts);

/// <summary>Writes fields as JSON. The serialiser's reflection would cost more than a calibration, so values are walked here.</summary>
internal static class JsonText
{
    public const int Format = 1;

    // Most results fit.
    private const int FirstBufferBytes = 1 << 14;

    /// <summary>A whole document, in parts. Its last field may be <see cref="WrittenItems"/>.</summary>
    public static IEnumerable<string> Document(Fields fields)
    {
        if (fields.Last() is not (var name, WrittenItems items))
            return [Indented(fields), "\n"];

        // The items go between the brackets of an empty list.
        fields[name] = Array.Empty<object>();
        string whole = Indented(fields);
        string head = whole[..whole.LastIndexOf(']')];
        var lines = items.Texts.Select((item, i) => $"{(i == 0 ? "" : ",")}\n    {item}");
        return lines.Prepend(head).Append("\n  ]\n}\n");
    }

    public static string Indented(Fields fields) => Text(fields, isIndented: true);

    public static string Line(object value) => Text(value, isIndented: false);

    private static string Text(object value, bool isIndented)
    {
        var bytes = new ArrayBufferWriter<byte>(FirstBufferBytes);
        var options = new JsonWriterOptions
        {
            Indented = isIndented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(bytes, options))
            Write(writer, value);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case Uncertain number:
                WriteNumber(writer, number.Value);
                break;
            case double number:
                WriteNumber(writer, number);
                break;
            case int count:
                writer.WriteNumberValue(count);
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case bool truth:
                writer.WriteBooleanValue(truth);
                break;
            case Point point:
                WriteList(writer, new[] { point.X, point.Y });
                break;
            case Arguments table:
                WriteObject(writer, Fields.MembersOf(table)!);
                break;
            case IDictionary members:
                WriteObject(writer, members);
                break;
            case IEnumerable items:
                WriteList(writer, items);
                break;
            default:
                writer.WriteStringValue(value.ToString());
                break;
        }
    }

    // Adding zero turns −0 into 0.
    private static void WriteNumber(Utf8JsonWriter writer, double number)
    {
        if (double.IsFinite(number))
            writer.WriteNumberValue(number + 0.0);
        else
            writer.WriteNullValue();
    }

    private static void WriteObject(Utf8JsonWriter writer, IDictionary members)
    {
        writer.WriteStartObject();
        var member = members.GetEnumerator();
        while (member.MoveNext())
        {
            writer.WritePropertyName((string)member.Key);
            Write(writer, member.Value);
        }
        writer.WriteEndObject();
    }

    private static void WriteList(Utf8JsonWriter writer, IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (object? item in items)
            Write(writer, item);
        writer.WriteEndArray();
    }
}
