namespace AxiFracture.Formats.Files;

/// <summary>Files under temporary names, which take their own names all together or are removed.</summary>
/// <remarks>They are removed by the very call that cancels the run, so a process may end as soon as that call returns.</remarks>
internal sealed class Drafts : IDisposable
{
    private readonly List<Draft> drafts = [];
    private readonly Lock gate = new();
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;

    public Drafts(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        onCancel = cancellation.Register(Abandon);
    }

    public FileStream Create(string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        string temporary = Path.Combine(folder, $".{Path.GetFileName(path)}.{Environment.ProcessId}.tmp");
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            Directory.CreateDirectory(folder);
            drafts.Add(new(temporary, path));
            return new FileStream(temporary, FileMode.Create, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        }
    }

    /// <summary>Cancelling waits for this, so that it cannot leave a mix of two results.</summary>
    public void Publish()
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var draft in drafts)
                File.Move(draft.Temporary, draft.Path, overwrite: true);
            drafts.Clear();
        }
    }

    public void Dispose()
    {
        Abandon();
        onCancel.Dispose();
    }

    private void Abandon()
    {
        lock (gate)
        {
            foreach (var draft in drafts.Where(draft => File.Exists(draft.Temporary)))
                File.Delete(draft.Temporary);
            drafts.Clear();
        }
    }

    private sealed record Draft(string Temporary, string Path);
}
