using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Cases;
using AxiFracture.Hosting;

namespace AxiFracture.Cli;

/// <summary>The <c>[joint]</c> table, drawn by its plugin and checked.</summary>
internal sealed class DrawnJoint
{
    public const string Table = "joint";

    public static readonly Parameter<string> Type = Parameter.Text("type", "Which joint, from those that `axifracture list` shows");

    private readonly LoadedPlugin plugin;

    public DrawnJoint(LoadedPlugin plugin, Arguments given)
    {
        this.plugin = plugin;
        var section = plugin.Guard(() => ((IJoint)plugin.Instance).Draw(given));
        Body = plugin.Guard(() => Blaming(() => BodyBuilder.Build(section)));
    }

    public Body Body { get; }

    public string Id => plugin.Descriptor.Id;

    public static DrawnJoint Read(CaseFile file, Session session)
    {
        var plugin = session.Use<IJoint>(file.Selector(Table, Type), $"{Table}.{Type.Name}");
        return new(plugin, file.Table(Table, [Type, .. plugin.Descriptor.Parameters]));
    }

    /// <summary>
    /// Runs work whose errors name parts of the section. Where the joint has a key of that name the user drew that part;
    /// otherwise the plugin did, from dimensions that it should have refused.
    /// </summary>
    public T Blaming<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException failure)
        {
            throw plugin.Descriptor.Parameters.Any(parameter => parameter.Name == failure.Key.Split('.', '[')[0])
                ? new InputException($"{Table}.{failure.Key}", failure.Message)
                : new InputException(Table, $"these dimensions make \"{Id}\" draw an unsound section; change them. Its {failure.Key}: {failure.Message}");
        }
    }
}
