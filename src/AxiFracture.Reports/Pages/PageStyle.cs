namespace AxiFracture.Reports.Pages;

/// <summary>The head of a report. It fetches nothing and runs nothing, and its pages fit both A4 and Letter.</summary>
internal static class PageStyle
{
    public const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <style>
        @page { margin: 16mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
        body { font: 10pt/1.4 Helvetica, Arial, sans-serif; color: #111; background: white; max-width: 60em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
        h1 { font-size: 16pt; line-height: 1.2; margin: 0 0 0.4em; }
        h2 { font-size: 12.5pt; border-bottom: 1px solid #888; margin: 1.4em 0 0.5em; }
        h3 { font-size: 10.5pt; margin: 1em 0 0.3em; }
        h1, h2, h3 { break-after: avoid; }
        p { margin: 0.4em 0; }
        sub { line-height: 0; }
        table { border-collapse: collapse; margin: 0.7em 0; font-size: 8.5pt; }
        th, td { padding: 0.12em 0.7em; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd; overflow-wrap: break-word; }
        th { border-bottom-color: #444; }
        .words { width: 100%; }
        .words td:nth-child(2) { overflow-wrap: anywhere; min-width: 9em; }
        .words td:nth-child(4) { min-width: 20em; }
        .numbers th, .numbers td { text-align: right; font-variant-numeric: tabular-nums; padding: 0.12em 0.45em; }
        .numbers th { overflow-wrap: anywhere; }
        .title-block { width: 100%; table-layout: fixed; font-size: 9.5pt; }
        .title-block td { border: 1px solid #444; height: 2.9em; overflow-wrap: anywhere; }
        .title-block small { display: block; color: #555; font-size: 7.5pt; }
        .first h2 { font-size: 11pt; margin: 0.8em 0 0.3em; }
        .answer { font-size: 15pt; font-weight: bold; line-height: 1.25; margin: 0.1em 0; }
        .equation { margin-left: 2.5em; font-family: Georgia, serif; }
        pre { font-size: 8.5pt; white-space: pre-wrap; border-left: 3px solid #bbb; padding-left: 0.8em; }
        code { font-size: 8.5pt; }
        .warnings { border: 1.5px solid #b34700; padding: 0.4em 0.8em 0.4em 2em; margin: 0.4em 0; font-size: 9pt; }
        tr, figure, li, .numbers { break-inside: avoid; }
        figure { margin: 1em 0; text-align: center; }
        figure > svg { max-width: 100%; height: auto; }
        figcaption { font-size: 9pt; text-align: left; }
        @media print {
          body { margin: 0; padding: 0; max-width: none; }
          figure > svg { max-height: 100mm; }
          .first { break-after: page; }
        }
        </style>

        """;
}
