namespace AxiFracture.Formats.Results;

/// <summary>What a command has found, in each form that a user can ask for.</summary>
internal interface IResult
{
    /// <summary>For a terminal.</summary>
    string ToText();

    /// <summary>The command's own fields of its JSON object.</summary>
    JsonFields ToJson();

    /// <summary>The files beside the JSON, each by the ending of its name.</summary>
    IEnumerable<(string Ending, string Text)> ToFiles();
}
