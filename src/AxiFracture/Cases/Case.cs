using System.Diagnostics.CodeAnalysis;
using AxiFracture.Cases;
using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;
using AxiFracture.Results;

namespace AxiFracture;

/// <summary>
/// A case: the tables of a case file, with any changes. It is immutable, so one case may serve many runs and threads.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "Users know a case by this word, and Visual Basic can write [Case].")]
public sealed class Case
{
    private readonly Limits limits;
    private readonly WorkingFolder loadedFrom;

    // As the user wrote it, with its distributions.
    private readonly TableNode written;

    private Case(string path, TableNode written, Overrides overridden, Limits limits, WorkingFolder loadedFrom)
    {
        Folder = System.IO.Path.GetDirectoryName(path) ?? "";
        this.loadedFrom = loadedFrom;
        this.written = written;
        this.limits = limits;
        Path = path;
        Overridden = overridden;
        try
        {
            Title = CaseLayout.Check(written);
            TitleBlock = ReportTable.Read(written);
            Scattered = ScatteredKey.FindAll(written);
        }
        catch (InputException failure)
        {
            throw CaseLayout.Placed(MisplacedKey.Explained(failure, written, catalogue: null), written);
        }
        Root = written;
        foreach (var key in Scattered)
            Root = KeyPath.With(Root, key.Key, key.At(0.5), limits) ?? Root;
    }

    // A variant in a study. Its values are plain, and its tables have been checked.
    private Case(Case original, TableNode root, Overrides overridden)
    {
        written = root;
        limits = original.limits;
        loadedFrom = original.loadedFrom;
        Path = original.Path;
        Title = original.Title;
        TitleBlock = original.TitleBlock;
        Folder = original.Folder;
        Root = root;
        Overridden = overridden;
    }

    /// <summary>The case's <c>title</c>; null if it has none.</summary>
    public string? Title { get; }

    internal string Path { get; }

    internal TitleBlock TitleBlock { get; }

    /// <summary>Its text and its <c>--set</c> options, for a report to hold; null if it is not just those.</summary>
    internal EmbeddedCase? Source { get; private init; }

    /// <summary>The one from which the paths in it start.</summary>
    internal string Folder { get; private init; }

    /// <summary>The tables, with each distribution at its median.</summary>
    internal TableNode Root { get; }

    /// <summary>The keys that were written as distributions.</summary>
    internal IReadOnlyList<ScatteredKey> Scattered { get; } = [];

    /// <summary>The keys that were changed after the file was read.</summary>
    internal Overrides Overridden { get; }

    /// <inheritdoc cref="WrittenUnits.Of"/>
    internal UnitSystem Units => field ??= WrittenUnits.Of(Root);

    /// <summary>The file's name without its ending, which names the result files.</summary>
    internal string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The title, or failing that the file's name.</summary>
    internal string Heading => Title ?? Name;

    /// <summary>Reads a case file, or the case that a report holds.</summary>
    /// <param name="path">The file. The paths in it are relative to its folder.</param>
    /// <param name="options">For the limits on its size.</param>
    /// <exception cref="InputException">It cannot be read, or is no case.</exception>
    public static Case Load(string path, RunOptions? options = null) => PublicCall.Run(() =>
    {
        ArgumentNullException.ThrowIfNull(path);
        return Load(path, [], RunOptions.ContextOf(options));
    });

    /// <summary>Reads the text of a case file.</summary>
    /// <param name="text">The TOML.</param>
    /// <param name="path">The file that it stands for in messages. The paths in it are relative to that one's folder.</param>
    /// <param name="options">For the limits on its size.</param>
    /// <exception cref="InputException">It is no case.</exception>
    public static Case Parse(string text, string path = "case.toml", RunOptions? options = null) => PublicCall.Run(() =>
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(path);
        return Parse(text, path, [], RunOptions.ContextOf(options).Limits);
    });

    /// <summary>This case with another value at a key, as <c>--set</c> gives it. It takes the place of any key that it excludes.</summary>
    /// <param name="key">Such as <c>joint.wall</c>, or <c>joint.loads[1].normal</c>.</param>
    /// <param name="value">Any TOML value, a word, or a number with its unit, such as <c>12 mm</c>.</param>
    /// <exception cref="InputException">There is no such place in a case.</exception>
    public Case With(string key, string value) => PublicCall.Run(() =>
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(value);
        var setting = Setting.Of(key.Trim(), value.Trim(), $"{Path}, as changed", limits);
        var overridden = Overridden.Then(setting.LowerCaseKey);
        return new Case(Path, setting.ApplyTo(written, limits), overridden, limits, loadedFrom) { Folder = Folder };
    });

    /// <summary>This case with a number at a key, in mm, N, MPa, MPa√m or degrees.</summary>
    /// <exception cref="InputException">There is no such place in a case.</exception>
    public Case With(string key, double value) => With(key, Toml.Number(value));

    /// <summary>Reads a file, and applies some <c>--set</c> options.</summary>
    internal static Case Load(string path, IReadOnlyList<string> settings, RunContext context)
    {
        if (!EmbeddedCase.IsReport(path))
            return Parse(TextFile.Read(path, Limit.CaseMegabytes, context), path, settings, context.Limits);
        var held = EmbeddedCase.Read(path, context);
        var source = held with { Settings = [.. held.Settings, .. settings] };
        return Of(path, TomlReader.ReadText(held.Text, path, context.Limits), source, context.Limits);
    }

    /// <summary>The same for a file's text.</summary>
    internal static Case Parse(string text, string path, IReadOnlyList<string> settings, Limits limits)
    {
        string plain = PlainTextOf(text);
        return Of(path, TomlReader.ReadText(plain, path, limits), new(plain.TrimEnd('\n'), settings), limits);
    }

    /// <summary>Text as a file would give it, with plain line feeds and spaces.</summary>
    internal static string PlainTextOf(string text) => text.TrimStart('\ufeff').ReplaceLineEndings("\n").Replace('\u00a0', ' ');

    /// <summary>A case that has only its <c>--set</c> options, and takes just its name and folder from a file.</summary>
    internal static Case OfSettings(string path, IReadOnlyList<string> settings, Limits limits) =>
        Of(path, new TableNode(path), new("", settings), limits);

    /// <summary>One case of a study.</summary>
    internal Case Varied(IEnumerable<Setting> changes)
    {
        var root = Root;
        var overridden = Overridden;
        foreach (var (key, value) in changes)
        {
            var changed = CaseLayout.IsKey(key) ? KeyPath.With(root, key, value, limits) : null;
            root = changed ?? throw new FileException(
                value.Place, $"{key}: there is no such place in the case. Name a key with its table, as in \"joint.tube_wall\".");
            overridden = overridden.And(key);
        }
        return new(this, root, overridden);
    }

    /// <summary>What stands at a key, as written; null if nothing does.</summary>
    internal CaseNode? Peek(string key) => KeyPath.Find(Root, key);

    internal bool Has(string key) => Peek(key) is not null;

    /// <summary>A path as the case gives it, from the case's own folder. One that was written on Windows serves anywhere.</summary>
    internal string Locate(string given)
    {
        string path = loadedFrom.Anchor(System.IO.Path.Combine(Folder, given));
        bool isAsWritten = !given.Contains('\\') || (Fence.Admits(path, limits) && File.Exists(path));
        return isAsWritten ? path : Locate(given.Replace('\\', '/'));
    }

    /// <summary>The way back from <see cref="Locate"/>, with forward slashes.</summary>
    internal string NameOf(string path) => System.IO.Path.GetRelativePath(Locate("."), path).Replace('\\', '/');

    // A report lies in the folder of its results, which is seldom that of its case's files.
    private static string FolderOf(string path, IReadOnlyList<HashedFile> files)
    {
        string own = System.IO.Path.GetDirectoryName(path) ?? "";
        string[] likely = [own, "", System.IO.Path.Combine(own, "..")];
        return Array.Find(likely, folder => files.All(file => File.Exists(System.IO.Path.Combine(folder, file.Name)))) ?? own;
    }

    private static Case Of(string path, TableNode root, EmbeddedCase source, Limits limits)
    {
        var overridden = Overrides.None;
        foreach (string text in source.Settings)
        {
            var setting = Setting.Parse(text, $"{path} with {Setting.Option}", limits);
            root = setting.ApplyTo(root, limits);
            overridden = overridden.And(setting.LowerCaseKey);
        }
        return new(path, root, overridden, limits, new WorkingFolder()) { Source = source, Folder = FolderOf(path, source.Files) };
    }
}
