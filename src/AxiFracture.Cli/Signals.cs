using System.Runtime.InteropServices;

namespace AxiFracture.Cli;

/// <summary>Turns Ctrl-C and its kin into the cancellation of the run.</summary>
/// <remarks>
/// Cancelling removes any drafts, and waits for a journal's line, before it returns. The signal then ends the process as
/// usual, so that neither a long solve nor a plugin that hangs can hold it up.
/// </remarks>
internal static class Signals
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static readonly CancellationTokenSource Interrupted = new();

    // A registration lasts only as long as it is held.
    private static readonly List<PosixSignalRegistration> Held = [];

    public static CancellationToken Listen()
    {
        Hear(PosixSignal.SIGINT, Interrupt);
        Hear(PosixSignal.SIGTERM, Interrupt);
        Hear(PosixSignal.SIGHUP, Interrupt);
        Hear(PosixSignal.SIGQUIT, Interrupt);

        // With this one passed over, a write beyond a quota fails instead, and is told as any other.
        if (!OperatingSystem.IsWindows())
            Hear(FileTooLarge, context => context.Cancel = true);
        return Interrupted.Token;
    }

    private static void Hear(PosixSignal signal, Action<PosixSignalContext> handler) =>
        Held.Add(PosixSignalRegistration.Create(signal, handler));

    private static void Interrupt(PosixSignalContext context) => Interrupted.Cancel();
}
