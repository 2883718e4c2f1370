using AxiFracture.Cli.Serving;

namespace AxiFracture.Cli;

/// <summary>Where a run prints.</summary>
/// <param name="Output">For the result.</param>
/// <param name="Error">For progress, warnings and failures.</param>
/// <param name="IsWatched">True if someone is watching the second, so that a line there can be redrawn.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsWatched = false)
{
    /// <summary>Cancelled when the user interrupts the run.</summary>
    public CancellationToken Interruption { get; init; }

    /// <summary>Null unless a program takes the outcome.</summary>
    public ICaller? Caller { get; init; }
}
