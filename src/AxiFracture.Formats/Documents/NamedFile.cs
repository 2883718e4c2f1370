using AxiFracture.Formats.Files;
using AxiFracture.Formats.Profiles;
using AxiFracture.Formats.Tables;

namespace AxiFracture.Formats.Documents;

/// <summary>The host's side of a <see cref="DataFile"/>.</summary>
/// <param name="path">Where it is.</param>
/// <param name="written">How the case names it.</param>
/// <param name="options">How to read it as a table.</param>
/// <param name="noteInput">Takes the path of any further file that it leads to.</param>
internal sealed class NamedFile(string path, string written, TableOptions options, Action<string> noteInput) : DataFile
{
    private RunContext Context => options.Context;

    public override string Name => written;

    public override string ReadText() => TextFile.Read(path, Limit.DrawingMegabytes, Context);

    public override CellTable ReadTable() => TableFile.Read(path, options);

    /// <summary>A table whose header holds keys of a case, and whose cells may all be words.</summary>
    public CellTable ReadCases(Predicate<string> isKey) => TableFile.Read(path, options with { IsKey = isKey });

    public override Profile ReadProfile(ProfileOptions options) => SectionFile.Read(path, options, Context, noteInput);

    public override Exception Refuse(string message) => new FileException(path, message);

    public override string ToString() => Name;
}
