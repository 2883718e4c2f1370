using AxiFracture.Formats.Documents;
using AxiFracture.Hosting;
using AxiFracture.Plugins;

namespace AxiFracture.Cases;

/// <summary>The <c>[joint]</c> table: the key <c>type</c>, and that joint's own keys.</summary>
/// <param name="Plugin">The joint.</param>
/// <param name="Table">The table, with the values of its bank entry and its preset.</param>
/// <param name="Entries">That entry, if it names one.</param>
internal sealed record JointTable(LoadedPlugin Plugin, CaseTable Table, IReadOnlyList<BankEntry> Entries)
{
    public const string Name = "joint";
    public const string TypeKey = Name + ".type";

    private const string LoadsKey = "loads";

    private static readonly Parameter<string> Typical = Parameter
        .Text("typical", "Name of a ready-made joint from `axifracture list`; keys given here override its values")
        .Optional();

    public static Parameter<string> Type { get; } = Parameter
        .Text("type", "Type of joint, from those that `axifracture list` shows");

    public static Parameter[] CommonKeys => [Type, Typical];

    public Parameter[] Parameters => [.. CommonKeys, .. Presets.Keys(Plugin.Descriptor), .. Plugin.Descriptor.Parameters];

    public static JointTable Open(Workspace work)
    {
        var reader = work.Reader;
        var (table, entries) = BankedTable.Of(reader.Open(Name)).Filled(reader, Typical, Name);
        var plugin = work.Use<IJoint>(reader.Value(table, Type), TypeKey);

        // A case with heat needs no other load.
        if (work.Case.Has(ThermalTable.Name) && plugin.Descriptor.Parameters.Any(key => key is { Name: LoadsKey, Declared.Shape: ListShape }))
            table = table.Offered(LoadsKey, new ListNode(table.Node.Place, []));
        return new(plugin, Presets.Expanded(reader, table, plugin.Descriptor), entries);
    }

    public Arguments Read(CaseReader reader) => reader.Read(Table, Parameters);
}
