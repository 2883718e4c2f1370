namespace AxiFracture.Contracts;

/// <summary>
/// Something that a plugin adds to the tool. The host makes one instance of each public class that implements a
/// derived interface, through its parameterless constructor, and may call it from several threads at once.
/// </summary>
public interface IPlugin
{
    /// <summary>Its name and parameters.</summary>
    Descriptor Descriptor { get; }
}
