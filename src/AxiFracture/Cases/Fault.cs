namespace AxiFracture.Cases;

/// <summary>Why a run has no result, as any caller tells its user.</summary>
/// <param name="Message">The whole of it, with any file, line and key.</param>
/// <param name="IsBadInput">False if no trustworthy answer could be found.</param>
internal sealed record Fault(string Message, bool IsBadInput)
{
    /// <summary>The key at fault, or failing that the file or the option; null unless the input is bad.</summary>
    public string? Key { get; private init; }

    /// <summary>The file and line with which the message starts, if it does.</summary>
    public string? Place { get; private init; }

    public static Fault Of(Exception failure) => failure switch
    {
        FileException file => Of(file.ToPublic()),
        InputException { IsPlaced: true } placed => new(placed.Message, IsBadInput: true) { Key = placed.Key, Place = placed.Place },
        InputException input => new($"{input.Key}: {input.Message}", IsBadInput: true) { Key = input.Key },
        ComputationException => new(failure.Message, IsBadInput: false),
        OutOfMemoryException => new("There is not enough memory. Raise the tolerance, use fewer threads, or give a smaller input.", IsBadInput: false),
        _ => Of(Failures.OwnFault(failure)),
    };
}
