using AxiFracture.Fem.Paths;
using AxiFracture.Results;

namespace AxiFracture.Sources;

/// <summary>A path as a case asks for it.</summary>
/// <param name="Request">Its lengths and criterion.</param>
/// <param name="Equivalent">The equivalent straight crack, if the case names one.</param>
/// <param name="ExtensionKey">The key that says how far it grows.</param>
internal sealed record PathOrder(PathRequest Request, EquivalentCrack? Equivalent, string ExtensionKey)
{
    public const string ModelKey = "path.model";
    public const string StepKey = "path.step";
}

/// <summary>A source's answer.</summary>
/// <param name="Path">The path, and K along it.</param>
/// <param name="Equivalent">The straight crack whose K stood for the curved one's; null if that was meshed as it is.</param>
/// <param name="Model">For a report.</param>
internal sealed record TracedCrack(CrackPath Path, EquivalentCrack? Equivalent, Model? Model);
