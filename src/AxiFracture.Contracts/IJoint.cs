namespace AxiFracture.Contracts;

/// <summary>A family of cracked bodies. It draws a section, and knows nothing of meshes.</summary>
public interface IJoint : IPlugin
{
    /// <summary>Draws the section. Each argument is already in its base unit and within its declared range.</summary>
    /// <exception cref="InputException">The arguments do not fit together; see <see cref="Arguments.Refuse"/>.</exception>
    Section Draw(Arguments given);
}
