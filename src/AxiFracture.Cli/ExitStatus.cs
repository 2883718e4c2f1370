namespace AxiFracture.Cli;

internal static class ExitStatus
{
    public const int Done = 0, Verdict = 1, BadInput = 2, CouldNotCompute = 3;
}
