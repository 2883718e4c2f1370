namespace AxiFracture.Contracts;

/// <summary>What a plugin declares about itself. Parsing, checks, <c>list</c> and <c>new</c> all follow from it.</summary>
public sealed class Descriptor
{
    /// <summary>Declares a plugin.</summary>
    /// <param name="id">The name that case files use: letters, digits, hyphens, underscores and dots.</param>
    /// <param name="summary">One line for <c>list</c>.</param>
    /// <param name="parameters">The keys that it takes.</param>
    public Descriptor(string id, string summary, IReadOnlyList<Parameter> parameters)
    {
        if (id.Length == 0 || !id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.'))
            throw new ArgumentException($"The id \"{id}\" must be made of letters, digits, hyphens, underscores and dots.", nameof(id));
        Id = id;
        Summary = summary;
        Parameters = Parameter.Distinct(parameters);
    }

    /// <summary>The name that case files use.</summary>
    public string Id { get; }

    /// <summary>One line for <c>list</c>.</summary>
    public string Summary { get; }

    /// <summary>The keys that it takes.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>What a user must know to read the result, such as the meaning of a, L and σ.</summary>
    public string Notes { get; init; } = "";

    /// <summary>True for the plugin of its kind to take when the user names none, as in <c>fit-law</c> and the cases of <c>new</c>.</summary>
    public bool IsUsual { get; init; }

    /// <summary>Named sets of values.</summary>
    public IReadOnlyList<Preset> Presets { get; init; } = [];
}
