namespace AxiFracture.Results;

/// <summary>What a case says of its report. Each part is null if it is not given.</summary>
internal sealed record TitleBlock(string? Project, string? Author, string? Checker, string? Date);
