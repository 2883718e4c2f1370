using AxiFracture.Formats.Files;

namespace AxiFracture.Tests.Formats;

public sealed class SpillingStreamTests
{
    [Theory]
    [InlineData("", false)]
    [InlineData("no-such-folder", true)]
    public void A_journal_reads_back_every_row_whether_or_not_it_could_move_to_a_file(string folder, bool staysInMemory)
    {
        using var scratch = new Scratch();
        var stream = new SpillingStream(mostBytesInMemory: 200, scratch.At(folder));
        string[] rows = [.. Enumerable.Range(0, 40).Select(row => $"row {row} √")];
        using (var journal = new Journal(stream, fingerprint: ""))
        {
            foreach (var (row, text) in rows.Index())
                journal.Add(row, text);

            Assert.Equal(staysInMemory, stream.IsInMemory);
            Assert.Equal(rows, rows.Select((_, row) => journal.Read(row)));
        }
        Assert.Empty(Directory.GetFiles(scratch.At("")));
    }
}
