namespace AxiFracture.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Verdict = 1;
    public const int BadInput = 2;
    public const int CouldNotCompute = 3;

    /// <summary>What a shell reports of a process that Ctrl-C has ended.</summary>
    public const int Interrupted = 130;

    public static int Of(Result result)
    {
        if (!result.IsComplete)
            return CouldNotCompute;
        return result.Passed ? Done : Verdict;
    }
}
