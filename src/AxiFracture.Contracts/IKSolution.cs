namespace AxiFracture.Contracts;

/// <summary>A joint whose K is already known, from a formula or a table. A case names it as it names any joint.</summary>
public interface IKSolution : IPlugin
{
    /// <summary>The curve for these arguments.</summary>
    /// <exception cref="InputException">The arguments do not fit together; see <see cref="Arguments.Refuse"/>.</exception>
    KCurve Curve(Arguments given);
}
