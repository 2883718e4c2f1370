using AxiFracture.Formats.Tables;
using AxiFracture.Results;

namespace AxiFracture.Studies.Sweep;

/// <summary>What a sweep tabulates, plots and fits of one row's result. The rest of that result is kept only as its JSON.</summary>
internal sealed class RowValues
{
    private readonly Dictionary<string, object> scalars = [];
    private readonly Dictionary<string, double> errors = [];
    private readonly Dictionary<string, double[]> columns = [];

    private enum Kind : byte
    {
        Number,
        Truth,
        Text,
    }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<string> Plugins { get; init; }

    public required IReadOnlyList<TableReading> Tables { get; init; }

    /// <summary>True if its section came from a drawing or a mesh.</summary>
    public required bool HasDrawing { get; init; }

    /// <summary>The names of the fields of its points that make columns, in their order.</summary>
    public required IReadOnlyList<string> ColumnNames { get; init; }

    /// <summary>The error of each point's value up the family plot; NaN where it is unknown.</summary>
    public required double[] UpErrors { get; init; }

    public int PointCount => UpErrors.Length;

    public static RowValues Of(Result result, Fields fields, SweepLayout layout)
    {
        var points = fields.Points;
        var values = new RowValues
        {
            Warnings = result.Warnings,
            Plugins = result.Provenance.Plugins,
            Tables = result.Provenance.Tables,
            HasDrawing = result.Provenance.Drawing is not null,
            ColumnNames = layout.LeftOutColumns is { } leftOut ? [.. points[0].Keys.Except(leftOut)] : layout.PointColumns,
            UpErrors = [.. points.Select(point => ((Uncertain)point[layout.Up.Path]!).ErrorOrNaN)],
        };
        foreach (string path in layout.Scalars.Concat(layout.OptionalScalars).Append(SweepLayout.Angle.Path))
        {
            if (fields.At(path) is { } value)
                values.scalars[path] = value is Uncertain number ? number.Value : value;
            if (fields.At(path) is Uncertain found)
                values.errors[path] = found.ErrorOrNaN;
        }
        foreach (string name in values.ColumnNames.Union([layout.Across.Path, layout.Up.Path]))
        {
            var column = new double[points.Count];
            for (int i = 0; i < column.Length; i++)
                column[i] = Fields.AsNumber(points[i][name])?.Value ?? double.NaN;
            values.columns[name] = column;
        }
        return values;
    }

    public static RowValues Read(BinaryReader reader)
    {
        var values = new RowValues
        {
            Warnings = reader.ReadTexts(),
            Plugins = reader.ReadTexts(),
            Tables = reader.ReadTables(),
            HasDrawing = reader.ReadBoolean(),
            ColumnNames = reader.ReadTexts(),
            UpErrors = reader.ReadNumbers(),
        };
        foreach (string path in reader.ReadTexts())
            values.scalars[path] = ReadScalar(reader);
        foreach (string path in reader.ReadTexts())
            values.errors[path] = reader.ReadDouble();
        foreach (string name in reader.ReadTexts())
            values.columns[name] = reader.ReadNumbers();
        return values;
    }

    /// <summary>A number, a truth value or a text; null if this row has none.</summary>
    public object? Scalar(string path) => scalars.GetValueOrDefault(path);

    /// <summary>That of a scalar; NaN if it is unknown.</summary>
    public double ErrorOf(string path) => errors.GetValueOrDefault(path, double.NaN);

    /// <summary>A value for each point, which is NaN where it has none; null if this row has no such column.</summary>
    public IReadOnlyList<double>? Column(string name) => columns.GetValueOrDefault(name);

    public void Write(BinaryWriter writer)
    {
        writer.WriteTexts(Warnings);
        writer.WriteTexts(Plugins);
        writer.WriteTables(Tables);
        writer.Write(HasDrawing);
        writer.WriteTexts(ColumnNames);
        writer.WriteNumbers(UpErrors);
        writer.WriteTexts([.. scalars.Keys]);
        foreach (object value in scalars.Values)
            WriteScalar(writer, value);
        writer.WriteTexts([.. errors.Keys]);
        foreach (double error in errors.Values)
            writer.Write(error);
        writer.WriteTexts([.. columns.Keys]);
        foreach (double[] column in columns.Values)
            writer.WriteNumbers(column);
    }

    private static object ReadScalar(BinaryReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.Number => reader.ReadDouble(),
        Kind.Truth => reader.ReadBoolean(),
        _ => reader.ReadString(),
    };

    private static void WriteScalar(BinaryWriter writer, object value)
    {
        switch (value)
        {
            case double number:
                writer.Write((byte)Kind.Number);
                writer.Write(number);
                break;
            case bool truth:
                writer.Write((byte)Kind.Truth);
                writer.Write(truth);
                break;
            default:
                writer.Write((byte)Kind.Text);
                writer.Write((string)value);
                break;
        }
    }
}
