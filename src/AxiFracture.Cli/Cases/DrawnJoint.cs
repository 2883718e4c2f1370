using AxiFracture.Fem.Geometry;
using AxiFracture.Hosting;

namespace AxiFracture.Cli.Cases;

/// <summary>Has a joint's plugin draw its section, and lays the section's faults at the right key.</summary>
internal static class DrawnJoint
{
    public static Section Draw(this LoadedPlugin plugin, Arguments given) => plugin.Guard(() => ((IJoint)plugin.Instance).Draw(given));

    public static Body Build(this LoadedPlugin plugin, Arguments given, Limits limits, bool isToBeAimed = false)
    {
        var section = plugin.Draw(given);
        return plugin.Guard(() => plugin.Blaming(() =>
        {
            OutlineLimit.Check(section, limits);
            return BodyBuilder.Build(section, isToBeAimed);
        }));
    }

    /// <summary>
    /// Runs work whose errors name parts of the section. Where the joint has a key of that name the user drew that part;
    /// otherwise the plugin did, from dimensions that it should have refused.
    /// </summary>
    public static T Blaming<T>(this LoadedPlugin plugin, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException failure) when (!failure.Key.StartsWith("material.", StringComparison.Ordinal))
        {
            throw plugin.Descriptor.Parameters.Any(parameter => parameter.Name == failure.Key.Split('.', '[')[0])
                ? new InputException($"{JointCase.Table}.{failure.Key}", failure.Message)
                : new InputException(JointCase.Table, $"these dimensions make \"{plugin.Descriptor.Id}\" draw an unsound section; change them. Its {failure.Key}: {failure.Message}");
        }
    }
}
