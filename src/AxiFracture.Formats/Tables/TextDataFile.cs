using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Tables;

/// <summary>The host's side of a <see cref="DataFile"/>.</summary>
/// <param name="path">Where it is.</param>
/// <param name="written">How the case names it.</param>
internal sealed class TextDataFile(string path, string written) : DataFile
{
    private const int MostTextMegabytes = 64, MostTableMegabytes = 1024;

    public override string Name => written;

    public override string ReadText() => TextFile.Read(path, MostTextMegabytes);

    public override CellTable ReadTable() => TableReader.Read(path, TextFile.Lines(path, MostTableMegabytes));

    /// <summary>A table whose first line is its header, and whose cells may all be words.</summary>
    public CellTable ReadHeadedTable() => TableReader.Read(path, TextFile.Lines(path, MostTableMegabytes), isHeaded: true);

    public override Exception Refuse(string message) => new FileException(path, message);

    public override string ToString() => Name;
}
