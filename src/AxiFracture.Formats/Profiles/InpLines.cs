using AxiFracture.Formats.Files;

namespace AxiFracture.Formats.Profiles;

/// <summary>The lines of a deck without its comments, with each included file in its place and each continued keyword line joined.</summary>
internal sealed class InpLines(string deckPath, RunContext context, Action<string> noteInput)
{
    // Each file counts as at least this toward the limit on size, so that small files which include each other many times soon reach it.
    private const long LeastBytesOfFile = 1 << 17;

    // Their data may stand in the file that INPUT names.
    private static readonly string[] KeywordsWithInput = ["NODE", "ELEMENT", "NSET", "ELSET"];

    private readonly List<string> openFiles = [];
    private long bytes;

    public IEnumerable<InpLine> Read() => Read(deckPath, includedAt: null);

    private IEnumerable<InpLine> Read(string path, InpPlace? includedAt)
    {
        using var stream = InputFile.Open(path, Limit.DrawingMegabytes, context.Limits);
        Enter(path, stream.Length, includedAt);
        foreach (var line in Joined(Trimmed(path, stream, includedAt)))
        {
            if (line.Keyword != "INCLUDE")
                yield return line;
            if (line.Keyword == "INCLUDE" || (KeywordsWithInput.Contains(line.Keyword) && line.Parameter("INPUT") is not null))
            {
                foreach (var included in Read(Locate(line), line.Place))
                    yield return included;
            }
        }
        openFiles.RemoveAt(openFiles.Count - 1);
    }

    private IEnumerable<(string Text, InpPlace Place)> Trimmed(string path, Stream stream, InpPlace? includedAt)
    {
        int number = 0;
        foreach (string line in TextFile.Lines(path, stream, context))
        {
            number++;
            string text = line.Trim();
            if (text.Length > 0 && !text.StartsWith("**", StringComparison.Ordinal))
                yield return (text, new InpPlace(path, number, includedAt?.DeckLine ?? number));
        }
    }

    // A keyword line that ends in a comma goes on. Many end so by mistake, so the next line must also look like parameters.
    private static IEnumerable<InpLine> Joined(IEnumerable<(string Text, InpPlace Place)> lines)
    {
        List<string> pending = [];
        InpPlace start = default;
        foreach (var (text, place) in lines)
        {
            if (pending.Count > 0 && !IsParameters(text))
                yield return Flush();
            if (pending.Count == 0 && !(text[0] == '*' && text[^1] == ','))
            {
                yield return new InpLine(text, place);
                continue;
            }
            start = pending.Count == 0 ? place : start;
            pending.Add(text);
            if (text[^1] != ',')
                yield return Flush();
        }
        if (pending.Count > 0)
            yield return Flush();

        InpLine Flush()
        {
            var whole = new InpLine(string.Concat(pending), start);
            pending.Clear();
            return whole;
        }
    }

    private static bool IsParameters(string text) => text[0] != '*'
        && (text.Contains('=') || InpLine.Squeezed(text.Split(',')[0]) is "GEN" or "GENERATE" or "INTERNAL" or "UNSORTED");

    // Decks from Windows name files in any letter case.
    private static string? Existing(string path)
    {
        if (File.Exists(path))
            return path;
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } own ? own : ".";
        if (!Directory.Exists(folder))
            return null;
        string[] files = InputFile.Reading(folder, () => Directory.GetFiles(folder));
        return Array.FindAll(files, file => Path.GetFileName(file).Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase)) is [var only]
            ? only
            : null;
    }

    private void Enter(string path, long length, InpPlace? includedAt)
    {
        var limits = context.Limits;
        string fullPath = Path.GetFullPath(path);
        bytes += Math.Max(length, LeastBytesOfFile);
        if (includedAt is { } place)
        {
            if (openFiles.Contains(fullPath))
                throw place.Refuse($"{Path.GetFileName(path)} includes itself through this line. Remove it.");
            if (openFiles.Count > limits[Limit.Nesting])
                throw place.Refuse($"files include each other too deeply. {limits.Mend(Limit.Nesting)}");
            if (bytes > InputFile.MostBytes(Limit.DrawingMegabytes, limits))
                throw place.Refuse($"the deck includes too many megabytes, or too many files. {limits.Mend(Limit.DrawingMegabytes)}");
            noteInput(path);
        }
        openFiles.Add(fullPath);
    }

    // Both programs look in the folder where the job runs, which is the deck's. Some decks mean that of the including file.
    private string Locate(InpLine line)
    {
        string name = line.Required("INPUT").Replace('\\', '/');
        return Beside(deckPath) ?? Beside(line.Place.Path)
            ?? throw line.Place.Refuse($"it includes {InpLine.Quoted(name)}, which is not there. Put that file beside the deck, "
                + "or remove this line if the file holds no part of the mesh.");

        string? Beside(string file)
        {
            string path = Path.Combine(Path.GetDirectoryName(file) ?? "", name);
            Fence.Check(path, context.Limits);
            return Existing(path);
        }
    }
}
