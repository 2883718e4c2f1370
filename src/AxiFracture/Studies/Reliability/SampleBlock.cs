using AxiFracture.Integrity.Reliability;

namespace AxiFracture.Studies.Reliability;

/// <summary>Some samples of a reliability run, as a row of its journal.</summary>
internal sealed class SampleBlock(int inputs)
{
    // Warnings that hold a number differ from one sample to the next, so only the first few are kept.
    private const int MostWarnings = 4;

    private readonly List<string> warnings = [];

    public Tally Tally { get; } = new(inputs);

    /// <summary>The samples that were no valid input, or had no answer.</summary>
    public long Uncomputed { get; set; }

    public string? FirstError { get; set; }

    /// <summary>The lives that ended where K is known no further.</summary>
    public long CutShort { get; set; }

    public IReadOnlyList<string> Warnings => warnings;

    public void Warn(IEnumerable<string> further)
    {
        foreach (string warning in further)
        {
            if (warnings.Count < MostWarnings && !warnings.Contains(warning))
                warnings.Add(warning);
        }
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Uncomputed);
        writer.Write(CutShort);
        writer.WriteTexts(FirstError is null ? [] : [FirstError]);
        writer.WriteTexts(warnings);
        writer.Write(Tally.Bins.Count);
        foreach (var (bin, count) in Tally.Bins)
        {
            writer.Write(bin);
            writer.Write(count);
        }
        writer.WriteNumbers(Tally.Sums);
        writer.Write(Tally.Failures);
    }

    /// <summary>Adds a block that was written.</summary>
    public void Add(BinaryReader reader)
    {
        Uncomputed += reader.ReadInt64();
        CutShort += reader.ReadInt64();
        string? error = reader.ReadTexts().FirstOrDefault();
        FirstError ??= error;
        Warn(reader.ReadTexts());
        var bins = new (int Bin, long Count)[reader.ReadInt32()];
        for (int i = 0; i < bins.Length; i++)
            bins[i] = (reader.ReadInt32(), reader.ReadInt64());
        Tally.Add(bins, sums: reader.ReadNumbers(), failures: reader.ReadInt64());
    }
}
