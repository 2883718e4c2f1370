using System.Collections.Concurrent;

namespace AxiFracture.Cases;

/// <summary>What the samples of one run have in common: each part of the case that none of the scattered keys touches.</summary>
internal sealed class Reused(IReadOnlyList<string> scatteredKeys)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>?> parts = [];

    /// <summary>A part that depends on some tables or keys; made once, unless one of those scatters.</summary>
    public T Get<T>(Func<T> make, IEnumerable<string> dependsOn)
        where T : class =>
        (parts.TryGetValue(typeof(T), out var part) ? part : parts.GetOrAdd(typeof(T), dependsOn.Any(IsScattered) ? null : new Lazy<object>(make))) is { } shared ? (T)shared.Value : make();

    public bool IsScattered(string tableOrKey) => scatteredKeys.Any(key => key == tableOrKey || key.StartsWith($"{tableOrKey}.", StringComparison.Ordinal));
}
