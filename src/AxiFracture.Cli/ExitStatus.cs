namespace AxiFracture.Cli;

internal static class ExitStatus
{
    public const int Done = 0, BadInput = 2, CouldNotCompute = 3;
}
