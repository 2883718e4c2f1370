namespace AxiFracture.Formats.Files;

/// <summary>
/// Bytes that are held in memory while they are few, and then in a temporary file that no other user can read and that goes with the process.
/// Where no such file can be made they stay in memory.
/// </summary>
/// <param name="mostBytesInMemory">Past these it moves to the file.</param>
/// <param name="folder">Where that is made.</param>
internal sealed class SpillingStream(int mostBytesInMemory, string folder) : Stream
{
    private Stream inner = new MemoryStream();
    private bool hasTriedFile;

    public bool IsInMemory => inner is MemoryStream;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => true;

    public override long Length => inner.Length;

    public override long Position { get => inner.Position; set => inner.Position = value; }

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    /// <exception cref="FileException">The temporary folder is full.</exception>
    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            if (!hasTriedFile && inner.Length + count > mostBytesInMemory)
                Spill();
            inner.Write(buffer, offset, count);
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            string cause = OutputFolder.Cause(failure);
            throw new FileException(folder, $"the rows could not be kept in this temporary folder. {cause} Free some space, or use --out.");
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            inner.Dispose();
        base.Dispose(disposing);
    }

    private void Spill()
    {
        hasTriedFile = true;
        if (Nameless() is not { } file)
            return;
        long position = inner.Position;
        ((MemoryStream)inner).WriteTo(file);
        inner = file;
        inner.Position = position;
    }

    // Windows deletes it when its handle closes, even after a kill. Elsewhere it loses its name at once.
    private FileStream? Nameless()
    {
        string path = Path.Combine(folder, $"axifracture-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete, BufferSize = 0 };
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        else
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        try
        {
            var file = new FileStream(path, options);
            if (!OperatingSystem.IsWindows())
                File.Delete(path);
            return file;
        }
        catch (Exception failure) when (OutputFolder.IsUnwritable(failure))
        {
            return null;
        }
    }
}
