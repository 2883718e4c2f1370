namespace AxiFracture.Studio.Web;

/// <summary>The files of <c>Page/</c>, which are part of the assembly.</summary>
internal static class PageFiles
{
    public const string Index = "index.html";

    private static readonly Dictionary<string, string> Resources =
        typeof(PageFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>Null if there is no such file.</summary>
    public static string? Read(string name)
    {
        if (!Resources.TryGetValue(name, out string? resource))
            return null;
        using var reader = new StreamReader(typeof(PageFiles).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    public static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".js" => "text/javascript",
        ".css" => "text/css",
        _ => "text/html",
    };
}
