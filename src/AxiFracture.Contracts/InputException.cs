namespace AxiFracture.Contracts;

/// <summary>The user's input is wrong. The host adds the file, the line and the value.</summary>
/// <param name="key">The key at fault, such as <c>joint.tube_wall</c> or <c>joint.outline[2]</c>; lists count from 1.</param>
/// <param name="message">What is wrong, and how to mend it.</param>
public sealed class InputException(string key, string message) : Exception(message)
{
    /// <summary>The key at fault.</summary>
    public string Key { get; } = key;

    /// <summary>Where the key is none of its table's, those that are spelt nearly like it; null for any other fault.</summary>
    internal string[]? NearKeys { get; init; }

    internal bool IsUnknownKey => NearKeys is not null;

    /// <summary>True if the message starts with the file, the line and the key already.</summary>
    internal bool IsPlaced { get; init; }

    /// <summary>That file and line.</summary>
    internal string? Place { get; init; }
}
