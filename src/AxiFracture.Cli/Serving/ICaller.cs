using AxiFracture.Cases;
using AxiFracture.Formats.Units;

namespace AxiFracture.Cli.Serving;

/// <summary>A program that runs a command in this process. It takes the outcome as it is, in place of what would be printed.</summary>
internal interface ICaller
{
    /// <summary>The text that stands for the command's case file; null to read the file.</summary>
    string? CaseText { get; }

    Engine EngineWith(string[] pluginFolders);

    /// <param name="result">What the command has found.</param>
    /// <param name="written">The files that it wrote.</param>
    /// <param name="units">Those of its text and figures.</param>
    void Take(Result result, string[] written, UnitSystem units);

    void Take(Fault fault);
}
