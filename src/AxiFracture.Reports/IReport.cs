using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>One job's result, as a reader sees it.</summary>
internal interface IReport
{
    /// <summary>What was asked, as a sentence.</summary>
    string Question => "";

    /// <summary>Further cases for the HTML page.</summary>
    IEnumerable<Chapter> Chapters => [];

    /// <summary>The case that stands for a study's many, whose joint and input the page shows.</summary>
    Chapter? Example => null;

    /// <summary>What a checker needs, for each job that the result comes from.</summary>
    IEnumerable<IWorkings> Workings => [];

    /// <summary>What starts each line that is added below the summary, where that is meant to be pasted into a case.</summary>
    string RemarkMark => "";

    /// <summary>Null where there is no one answer.</summary>
    Headline? Headline => null;

    /// <summary>For a terminal, and for that page.</summary>
    IEnumerable<Block> Summary();

    /// <summary>The files beside the JSON and the page.</summary>
    IEnumerable<ResultFile> Files() => [];
}

/// <summary>A file by the ending of its name. Its text comes in parts, so that a long one need never be held whole.</summary>
internal sealed record ResultFile(string Ending, IEnumerable<string> Parts)
{
    public ResultFile(string ending, string text)
        : this(ending, [text])
    {
    }

    /// <summary>Text that is made only if it is read.</summary>
    public ResultFile(string ending, Func<string> make)
        : this(ending, OnePart(new Lazy<string>(make)))
    {
    }

    public ResultFile(string ending, Chart plot)
        : this(ending, plot.Svg) => Plot = plot;

    /// <summary>What it is drawn from, if it is a plot.</summary>
    public Chart? Plot { get; }

    public bool IsFigure => Ending.EndsWith(".svg", StringComparison.Ordinal);

    /// <summary>What a figure is called where it is no file, such as "growth". The one with a bare ending is "main".</summary>
    public string FigureName => Path.GetFileNameWithoutExtension(Ending).TrimStart('-') is { Length: > 0 } name ? name : "main";

    /// <summary>True for a picture that the page shows elsewhere, such as one of the model.</summary>
    public bool IsLeftOutOfPage { get; init; }

    /// <inheritdoc cref="Formats.Files.OutputFile.IsForEditing"/>
    public bool IsForEditing { get; init; }

    /// <inheritdoc cref="Formats.Files.OutputFile.StandsApart"/>
    public bool StandsApart { get; init; }

    /// <summary>As a file of one part of a larger result.</summary>
    public ResultFile Within(string part) => this with { Ending = part + Ending };

    private static IEnumerable<string> OnePart(Lazy<string> text)
    {
        yield return text.Value;
    }
}

/// <summary>One case within a page that covers several.</summary>
internal sealed record Chapter(string Heading, Provenance Provenance)
{
    public IEnumerable<Block> Summary { get; init; } = [];

    /// <summary>SVG pages.</summary>
    public IEnumerable<string> Figures { get; init; } = [];
}
