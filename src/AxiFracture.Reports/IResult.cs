using AxiFracture.Reports.Pages;
using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>What a command has found, in each form that a user can ask for.</summary>
internal interface IResult
{
    /// <summary>Further cases for the report.</summary>
    IEnumerable<Chapter> Chapters => [];

    /// <summary>False if its verdict goes against the user.</summary>
    bool HasPassed => true;

    /// <summary>For a terminal, and for the report.</summary>
    IEnumerable<Block> Summary();

    /// <summary>The command's own fields of its JSON object.</summary>
    JsonFields ToJson();

    /// <summary>The files beside the JSON.</summary>
    IEnumerable<ResultFile> ToFiles();
}

/// <summary>A file by the ending of its name. Its text comes in parts, so that a long one need never be held whole.</summary>
internal sealed record ResultFile(string Ending, IEnumerable<string> Parts)
{
    /// <summary>True for a picture of the model, which a report draws for itself.</summary>
    public bool IsLeftOutOfReport { get; init; }

    public static implicit operator ResultFile((string Ending, string Text) whole) => new(whole.Ending, [whole.Text]);
}
