using AxiFracture.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Text;
using AxiFracture.Formats.Units;

namespace AxiFracture.Studio.Cases;

/// <summary>What every call works with: the engine, and the folder to which it is kept.</summary>
internal sealed class Bench
{
    private readonly RunOptions given;

    public Bench(Engine engine, RunOptions options, UnitSystem units, string folder)
    {
        given = options;
        Engine = engine;
        Units = units;
        Limits = Limits.Parse(options.Limits).Within(folder);
        Folder = new(Limits);

        // A folder of plugins that does not exist is told at once, in the terminal.
        WithoutCase(work => work.Warnings);
    }

    public Engine Engine { get; }

    public UnitSystem Units { get; }

    public Limits Limits { get; }

    public CaseFolder Folder { get; }

    public T WithoutCase<T>(Func<Workspace, T> task) => Engine.RunWithoutCase(OptionsFor(CancellationToken.None), task);

    /// <summary>The case that a request brings.</summary>
    public Draft Draft(Request request, CancellationToken cancellation) => Draft(request.Text("name"), request.Text("text"), cancellation);

    /// <exception cref="FileException">No such file could be saved here, or read again.</exception>
    public Draft Draft(string name, string text, CancellationToken cancellation)
    {
        string path = Folder.PathOf(name);
        if (System.Text.Encoding.UTF8.GetByteCount(text) > InputFile.MostBytes(Limit.CaseMegabytes, Limits))
            throw InputFile.TooLarge(path, Limit.CaseMegabytes, Limits);
        return new(this, name, path, Case.PlainTextOf(text), OptionsFor(cancellation));
    }

    private RunOptions OptionsFor(CancellationToken cancellation) =>
        new() { Threads = given.Threads, Limits = given.Limits, Folder = Limits.Folder, Cancellation = cancellation };
}
