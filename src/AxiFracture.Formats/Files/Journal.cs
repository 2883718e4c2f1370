using System.Globalization;
using System.Numerics;
using System.Text;

namespace AxiFracture.Formats.Files;

/// <summary>
/// The finished rows of a long run, one line each, in the order in which they finished. A line is handed to the system whole
/// before the next is begun, so a kill can tear only the last, and that one is dropped. Only the lines' places stay in memory.
/// </summary>
/// <remarks>After a header, a line is the row's index, a checksum of that and of its text, and its text, with spaces between.</remarks>
internal sealed class Journal : IDisposable
{
    private const string Magic = "axifracture-sweep 1 ";
    private const int ChecksumDigits = 8;
    private const int ChunkBytes = 1 << 16;

    private readonly Stream stream;
    private readonly Dictionary<int, (long Start, int Length)> places = [];
    private readonly Lock gate = new();
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;
    private string? writtenFingerprint;

    /// <summary>Opens a journal, and reads the rows that it has. An empty one is begun for the fingerprint.</summary>
    /// <param name="stream">Its bytes.</param>
    /// <param name="fingerprint">Of all that its rows depend on.</param>
    /// <param name="cancellation">Cancelling waits for a line that is being written, and no other is begun.</param>
    public Journal(Stream stream, string fingerprint, CancellationToken cancellation = default)
    {
        this.stream = stream;
        this.cancellation = cancellation;
        onCancel = cancellation.Register(WaitForLine);
        long end = Scan();

        // A file with no whole line is ours, torn in its header, unless it is too long for that.
        string header = Magic + fingerprint;
        IsForeign = end > 0 ? writtenFingerprint != fingerprint : stream.Length > header.Length;
        if (IsForeign || !stream.CanWrite)
            return;
        stream.SetLength(end);
        if (end == 0)
            Append(header + "\n", []);
    }

    /// <summary>True if it was written for other input, or is no journal at all. It is then left as it is.</summary>
    public bool IsForeign { get; }

    public int Count => places.Count;

    public bool Has(int row) => places.ContainsKey(row);

    /// <param name="row">Its index.</param>
    /// <param name="text">One line.</param>
    public void Add(int row, string text)
    {
        byte[] line = Encoding.UTF8.GetBytes(text + "\n");
        int length = line.Length - 1;
        string lead = $"{row} {Checksum(row, line.AsSpan(0, length)):x8} ";
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            long start = stream.Length + lead.Length;
            Append(lead, line);
            places.Add(row, (start, length));
        }
    }

    public string Read(int row)
    {
        lock (gate)
        {
            var (start, length) = places[row];
            var bytes = new byte[length];
            stream.Position = start;
            stream.ReadExactly(bytes);
            return Encoding.UTF8.GetString(bytes);
        }
    }

    public void Dispose()
    {
        onCancel.Dispose();
        stream.Dispose();
    }

    private static uint Checksum(int row, ReadOnlySpan<byte> bytes)
    {
        uint sum = (uint)row;
        foreach (byte value in bytes)
            sum = BitOperations.Crc32C(sum, value);
        return sum;
    }

    private void WaitForLine()
    {
        gate.Enter();
        gate.Exit();
    }

    private void Append(string lead, byte[] rest)
    {
        byte[] line = [.. Encoding.UTF8.GetBytes(lead), .. rest];
        stream.Position = stream.Length;
        stream.Write(line);
        stream.Flush();
    }

    // Returns where the last whole line ends.
    private long Scan()
    {
        using var line = new MemoryStream();
        var chunk = new byte[ChunkBytes];
        long start = 0;
        for (int read = stream.Read(chunk); read > 0; read = stream.Read(chunk))
        {
            var rest = chunk.AsSpan(0, read);
            for (int end = rest.IndexOf((byte)'\n'); end >= 0; end = rest.IndexOf((byte)'\n'))
            {
                line.Write(rest[..end]);
                Note(line.GetBuffer().AsSpan(0, (int)line.Length), start);
                start += line.Length + 1;
                line.SetLength(0);
                rest = rest[(end + 1)..];
            }
            line.Write(rest);
        }
        return start;
    }

    // A damaged line is passed over, and its row is done again.
    private void Note(ReadOnlySpan<byte> line, long start)
    {
        if (start == 0)
        {
            writtenFingerprint = Encoding.UTF8.GetString(line).Replace(Magic, "");
            return;
        }
        int space = line.IndexOf((byte)' ');
        int textStart = space + 1 + ChecksumDigits + 1;
        if (space <= 0 || line.Length <= textStart || !int.TryParse(line[..space], CultureInfo.InvariantCulture, out int row))
            return;
        var digits = line.Slice(space + 1, ChecksumDigits);
        bool hasSum = uint.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out uint sum);
        if (hasSum && sum == Checksum(row, line[textStart..]))
            places[row] = (start + textStart, line.Length - textStart);
    }
}
