namespace AxiFracture.Cases;

/// <summary>The kinds of failure that a user is told of.</summary>
internal static class Failures
{
    /// <summary>True for what ends a whole study, and not just the case that met it.</summary>
    public static bool EndsTheRun(Exception failure) => failure is OutOfMemoryException or OperationCanceledException;

    /// <summary>For an exception that no input should be able to cause.</summary>
    public static ComputationException OwnFault(Exception failure) => new(
        $"AxiFracture itself is at fault: {failure.GetType().Name} in {failure.TargetSite?.DeclaringType?.Name}: "
        + $"{failure.Message} Please report it with the case file.");
}
