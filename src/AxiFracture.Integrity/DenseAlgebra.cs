using AxiFracture.Integrity.Fitting;
using MathNet.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace AxiFracture.Integrity;

/// <summary>The provider of MathNet's dense linear algebra. The sparse Cholesky does not use it.</summary>
internal static class DenseAlgebra
{
    // These matrices are small, and whoever calls decides how many threads work.
    static DenseAlgebra() => Control.MaxDegreeOfParallelism = 1;

    /// <summary>It starts as the managed one, since MathNet's own search for others takes 6 ms.</summary>
    public static ILinearAlgebraProvider Provider { get; private set; } = ManagedLinearAlgebraProvider.Instance;

    public static string ProviderName => Provider.ToString()!;

    /// <summary>Changes to MKL, or throws MathNet's reason why not.</summary>
    public static void UseMkl(string nativeFolder)
    {
        Control.NativeProviderPath = nativeFolder;
        LinearAlgebraControl.UseNativeMKL();
        Provider = LinearAlgebraControl.Provider;
        LeastSquares.HasNativeProvider = true;
    }
}
