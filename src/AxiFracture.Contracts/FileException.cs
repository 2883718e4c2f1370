namespace AxiFracture.Contracts;

/// <summary>Bad input whose place is known. The message starts with the file and the line.</summary>
internal sealed class FileException(string place, string problem) : Exception($"{place}: {problem}")
{
    public string Place => place;

    public string Problem => problem;

    /// <summary>The same fault before it was placed, where it is that of a key.</summary>
    public InputException? Cause { get; init; }

    /// <summary>As a program that calls the engine gets it: the key if there is one, and the whole message.</summary>
    public InputException ToPublic() => new(Cause?.Key ?? Place, Message) { IsPlaced = true, Place = Place };
}
