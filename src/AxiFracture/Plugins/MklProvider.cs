using System.Runtime.Loader;
using AxiFracture.Integrity;

namespace AxiFracture.Plugins;

/// <summary>Loads MathNet's MKL provider, if the user has put it beside the program.</summary>
internal static class MklProvider
{
    private const string AssemblyName = "MathNet.Numerics.Providers.MKL";

    /// <summary>Returns why a provider that is there could not be used; otherwise null.</summary>
    public static string? Load()
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{AssemblyName}.dll");
        if (!File.Exists(path))
            return null;

        // The runtime looks only for the files that the program was built with.
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            name.Name == AssemblyName ? context.LoadFromAssemblyPath(path) : null;
        try
        {
            DenseAlgebra.UseMkl(AppContext.BaseDirectory);
            return null;
        }
        catch (Exception failure)
        {
            string cause = failure.GetBaseException().Message.ReplaceLineEndings(" ").Trim();
            return $"{path} is not used, and the managed provider is: {cause} Put MathNet's native MKL libraries beside it, or remove it.";
        }
    }
}
