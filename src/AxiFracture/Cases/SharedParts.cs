using System.Collections.Concurrent;

namespace AxiFracture.Cases;

/// <summary>What the samples of one run have in common: each part of the case that none of the scattered keys touches.</summary>
internal sealed class SharedParts(IReadOnlyList<string> scatteredKeys)
{
    // Null for a part that scatters.
    private readonly ConcurrentDictionary<Type, Lazy<object>?> parts = [];

    /// <summary>A part that depends on some tables or keys; made once, unless one of those scatters.</summary>
    public T Get<T>(Func<T> make, IEnumerable<string> dependsOn)
        where T : class
    {
        if (!parts.TryGetValue(typeof(T), out var shared))
            shared = parts.GetOrAdd(typeof(T), dependsOn.Any(IsScattered) ? null : new Lazy<object>(make));
        return shared is null ? make() : (T)shared.Value;
    }

    private bool IsScattered(string tableOrKey) =>
        scatteredKeys.Any(key => key == tableOrKey || key.StartsWith($"{tableOrKey}.", StringComparison.Ordinal));
}
