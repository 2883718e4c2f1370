using System.Globalization;

namespace AxiFracture.Cases;

/// <summary>The work of a public member, which must go in any program as it does in the tool.</summary>
internal static class PublicCall
{
    /// <summary>
    /// Runs it in the invariant culture, which its threads inherit, so that no number depends on the caller's decimal sign.
    /// Bad input leaves as an <see cref="InputException"/>.
    /// </summary>
    public static T Run<T>(Func<T> work)
    {
        var callersCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        catch (FileException failure)
        {
            throw failure.ToPublic();
        }
        catch (InputException failure) when (!failure.IsPlaced)
        {
            // No line of a file is at fault, so the message must name the option that is.
            throw new InputException(failure.Key, $"{failure.Key}: {failure.Message}") { IsPlaced = true };
        }
        finally
        {
            CultureInfo.CurrentCulture = callersCulture;
        }
    }
}
