using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Hosting;

namespace AxiFracture.Sources;

/// <summary>Has a joint's plugin draw its section, and lays the section's faults at the right key.</summary>
internal static class JointDrawing
{
    public static Section Draw(LoadedPlugin plugin, Arguments given) =>
        plugin.Guard(() => ((IJoint)plugin.Instance).Draw(given));

    public static Body Build(LoadedPlugin plugin, Arguments given, Limits limits, bool isToBeAimed = false)
    {
        var section = Draw(plugin, given);
        return plugin.Guard(() => Blaming(plugin, () =>
        {
            OutlineLimit.Check(section, limits);
            return BodyBuilder.Build(section, isToBeAimed);
        }));
    }

    /// <summary>
    /// Runs work whose errors name parts of the section. Where the joint has a key of that name the user drew that part;
    /// otherwise the plugin did, from dimensions that it should have refused.
    /// </summary>
    public static T Blaming<T>(LoadedPlugin plugin, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException failure) when (!failure.Key.StartsWith($"{MaterialTable.Name}.", StringComparison.Ordinal))
        {
            string part = failure.Key.Split('.', '[')[0];
            if (plugin.Descriptor.Parameters.Any(parameter => parameter.Name == part))
                throw new InputException($"{JointTable.Name}.{failure.Key}", failure.Message);
            throw new InputException(
                JointTable.Name,
                $"these dimensions make \"{plugin.Descriptor.Id}\" draw an unsound section; change them. "
                + $"Its {failure.Key}: {failure.Message}");
        }
    }
}
