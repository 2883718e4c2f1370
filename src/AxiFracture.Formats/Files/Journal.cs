using System.Globalization;
using System.Text;

namespace AxiFracture.Formats.Files;

/// <summary>
/// The finished rows of a sweep, one line each, in the order in which they finished. A line is handed to the system whole
/// before the next is begun, so a kill can tear only the last, and that one is dropped. Only the lines' places stay in memory.
/// </summary>
/// <remarks>After a header, a line is the row's index, a checksum of that and of the JSON, and the row's JSON, with a space between them.</remarks>
internal sealed class Journal : IDisposable
{
    private const string Magic = "axifracture-sweep 1 ";

    private readonly Stream stream;
    private readonly Dictionary<int, (long Start, int Length)> places = [];
    private readonly Lock gate = new();

    /// <summary>Opens a journal, and reads the rows that it has. An empty one is begun for the fingerprint.</summary>
    public Journal(Stream stream, string fingerprint)
    {
        this.stream = stream;
        long end = Scan();
        IsForeign = end > 0 ? Fingerprint != fingerprint : stream.Length >= Magic.Length + fingerprint.Length + 1;
        if (IsForeign || !stream.CanWrite)
            return;
        stream.SetLength(end);
        if (end == 0)
            Append($"{Magic}{fingerprint}");
    }

    /// <summary>True if it was written for other input, or is no journal at all. It is then left as it is.</summary>
    public bool IsForeign { get; }

    public int Count => places.Count;

    private string? Fingerprint { get; set; }

    public bool Has(int row) => places.ContainsKey(row);

    public void Add(int row, string json)
    {
        string lead = $"{row} {Checksum(row, Encoding.UTF8.GetBytes(json)):x8} ";
        lock (gate)
        {
            long start = stream.Length + lead.Length;
            places.Add(row, (start, Append(lead + json) - lead.Length));
        }
    }

    public string Read(int row)
    {
        var bytes = new byte[places[row].Length];
        stream.Position = places[row].Start;
        stream.ReadExactly(bytes);
        return Encoding.UTF8.GetString(bytes);
    }

    public void Dispose() => stream.Dispose();

    private static uint Checksum(int row, ReadOnlySpan<byte> bytes)
    {
        uint sum = (uint)row;
        foreach (byte value in bytes)
            sum = System.Numerics.BitOperations.Crc32C(sum, value);
        return sum;
    }

    private int Append(string line)
    {
        var bytes = Encoding.UTF8.GetBytes(line + "\n");
        stream.Position = stream.Length;
        stream.Write(bytes);
        stream.Flush();
        return bytes.Length - 1;
    }

    // Returns where the last whole line ends. A damaged line before it is passed over, and its row is done again.
    private long Scan()
    {
        var (line, chunk, start) = (new MemoryStream(), new byte[1 << 16], 0L);
        for (int read; (read = stream.Read(chunk)) > 0;)
        {
            var rest = chunk.AsSpan(0, read);
            for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
            {
                line.Write(rest[..end]);
                Note(line.GetBuffer().AsSpan(0, (int)line.Length), start);
                start += line.Length + 1;
                line.SetLength(0);
            }
            line.Write(rest);
        }
        return start;
    }

    private void Note(ReadOnlySpan<byte> line, long start)
    {
        int space = line.IndexOf((byte)' '), body = space + 10;
        if (start == 0)
            Fingerprint = Encoding.UTF8.GetString(line).Replace(Magic, "");
        else if (space > 0 && line.Length > body && int.TryParse(line[..space], CultureInfo.InvariantCulture, out int row)
            && uint.TryParse(line.Slice(space + 1, 8), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out uint sum) && sum == Checksum(row, line[body..]))
        {
            places[row] = (start + body, line.Length - body);
        }
    }
}
