using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Formats.Documents;
using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Cli.Cases;

/// <summary>
/// Gives every drawn joint <c>crack_angle = "auto"</c> and <c>"zero-k2"</c>. Where the joint has an angle of its own, at
/// <c>crack_angle</c> or <c>crack.direction</c>, the angle found is written there and reported in that convention.
/// </summary>
internal sealed class CrackAiming
{
    private const string Table = JointCase.Table;

    private static readonly string[] Rules = [CrackAim.Auto, CrackAim.ZeroK2];
    private static readonly Parameter<string> Rule = Parameter.Choice("crack_angle", Rules, "Has the tool choose the crack's direction").Optional();
    private static readonly Parameter<double> Distance = Parameter.Length("crack_angle_distance", 1.7, "How far from the mouth \"auto\" and \"zero-k2\" look").Positive();

    private readonly CaseFile file;
    private readonly LoadedPlugin plugin;
    private readonly List<Parameter> keys;
    private readonly string ruleKey = $"{Table}.{Rule.Name}";
    private readonly string? rule, ownKey;

    public CrackAiming(CaseFile file, LoadedPlugin plugin, Parameter[] declared)
    {
        (this.file, this.plugin, keys) = (file, plugin, [.. declared]);
        var own = Array.Find(declared, key => key.Name == Rule.Name);
        string drawnKey = $"{Table}.crack.direction";
        if (own is null)
            keys.Add(Rule);
        if (own is { Declared.Shape: NumberShape } && RuleAt(ruleKey) is { } word)
            (rule, ownKey) = (word, ruleKey);
        else if (RuleAt(drawnKey) is { } drawn)
            (rule, ruleKey, ownKey) = (drawn, drawnKey, drawnKey);
        else if (own is null)
            rule = RuleAt(ruleKey);
        if (ownKey is not null)
            file.Put(ownKey, new NumberNode("", ownKey == drawnKey ? 0 : own!.Declared.Default as double? ?? 0));
        if (IsAsked || file.Peek($"{Table}.{Distance.Name}") is not null)
            keys.Add(Distance);
        Provisional = plugin.Build(file.Table(Table, keys), file.Context.Limits, isToBeAimed: IsAsked);
    }

    public bool IsAsked => rule is not null;

    /// <summary>The body as drawn; if its crack is to be aimed, with any direction.</summary>
    public Body Provisional { get; }

    public (Body Body, CrackAim Aim) Aim(Material material, CalibrationOptions options)
    {
        double distance = file.Table(Table, keys)[Distance];
        var problem = new CrackProblem(plugin.Blaming(() => Provisional.WithoutCases().WithFacesUpTo(distance)), material, options.Mesher, options.Solver, options.Context);
        // Both rules on a fine mesh, and the one that is used on a coarser one too.
        var found = new double?[3];
        options.Context.RunAll( found.Length, job => found[job] = (job == 2 ? rule : Rules[job]) == CrackAim.Auto
            ? LeastEnergyDirection.Find(problem, distance, job == 2 ? 2 : 3)
            : ZeroShearDirection.Find(problem, distance, job == 2 ? 1.5 : 2.25));
        if (found[Array.IndexOf(Rules, rule)] is not { } direction || found[2] is not { } rougher)
        {
            throw new ComputationException($"{ruleKey} = \"{rule}\" finds no angle {Prose.Number(distance)} mm from the mouth: "
                + (rule == CrackAim.Auto ? "the strain energy density has no clear minimum under tensile hoop stress there, as where the stress is uniform. Try \"zero-k2\", "
                    : "no crack of that length in the body opens without sliding. Try ")
                + $"another {Table}.{Distance.Name}, or an angle of your own.");
        }

        var toOwn = OwnConvention();
        var aim = new CrackAim(rule!, distance, toOwn(found[0]), toOwn(found[1]), Math.Abs(direction - rougher));
        if (ownKey is null)
            return (Provisional.Aimed(direction), aim);
        file.Put(ownKey, new NumberNode("", aim.Degrees));
        return (plugin.Build(file.Table(Table, keys), file.Context.Limits), aim);
    }

    private string? RuleAt(string key) => file.Peek(key) is TextNode { Value: var text } && text.Trim() is [>= 'A', ..] word
        ? Array.Find(Rules, known => known.Equals(word, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(key, $"is neither an angle nor a rule for one. {Prose.Suggest(word, Rules)}")
        : null;

    // The joint's own angle turns the crack one way or the other from some zero; drawing it at two values shows which, and from where.
    private Func<double?, double?> OwnConvention()
    {
        if (ownKey is null || !ownKey.EndsWith(Rule.Name, StringComparison.Ordinal))
            return direction => direction % 360;
        double angle = ((NumberNode)file.Peek(ownKey)!).Value, drawn = Direction();
        file.Put(ownKey, new NumberNode("", angle + 1e-3));
        int sense = Math.Sign(Direction() - drawn);
        return direction => direction is { } degrees ? angle + sense * Math.IEEERemainder(degrees - drawn, 360) : null;

        double Direction() => plugin.Draw(file.Table(Table, keys)).Crack.DirectionDegrees;
    }
}
