using System.Globalization;
using AxiFracture.Cases;
using AxiFracture.Formats.Units;
using AxiFracture.Results;
using AxiFracture.Studio.Cases;

namespace AxiFracture.Studio.Views;

/// <summary>A failure, with the field and the line at which the page shows it.</summary>
internal static class FaultView
{
    public static Fields Of(Exception failure, Bench bench, string? casePath)
    {
        var fault = Fault.Of(failure);
        int? line = casePath is null ? null : LineIn(fault.Place, casePath);
        string message = line is null ? fault.Message : fault.Message[$"{fault.Place}: ".Length..];
        return new()
        {
            ["message"] = Shortened(bench.Units.Restate(message, Restatement.DigitsOfLimit), bench.Folder.Root),

            // With no key at fault, its place stands for one.
            ["key"] = fault.Key == fault.Place ? null : fault.Key,
            ["line"] = line,
        };
    }

    private static string Shortened(string message, string root) =>
        Path.EndsInDirectorySeparator(root) ? message : message.Replace(root + Path.DirectorySeparatorChar, "");

    private static int? LineIn(string? place, string path) =>
        place is not null && place.StartsWith($"{path}:", StringComparison.Ordinal) && int.TryParse(place[(path.Length + 1)..], CultureInfo.InvariantCulture, out int line)
            ? line
            : null;
}
