using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Formats.Documents;
using AxiFracture.Hosting;
using AxiFracture.Results;

namespace AxiFracture.Sources.Drawn;

/// <summary>A body whose crack has its final direction, and how that was chosen; null if the case gave it.</summary>
internal sealed record AimedBody(Body Body, CrackAim? Aim);

/// <summary>
/// Gives every drawn joint <c>crack_angle = "auto"</c> and <c>"zero-k2"</c>. Where the joint has an angle of its own, at
/// <c>crack_angle</c> or <c>crack.direction</c>, it is drawn again with the angle found, which is reported in that convention.
/// </summary>
internal sealed class CrackAiming
{
    private const string AngleKey = "crack_angle";
    private const string DirectionKey = "crack.direction";

    // Enough to show which way a joint's own angle turns the crack, and too little to make it refuse the angle.
    private const double ProbeDegrees = 1e-3;

    private static readonly string[] Rules = [CrackAim.Auto, CrackAim.ZeroK2];

    private static readonly Parameter<string> RuleKey =
        Parameter.Choice(AngleKey, Rules, "Rule that chooses the crack's direction: least strain energy density (\"auto\"), or K_II = 0").Optional();

    private static readonly Parameter<double> Distance = Parameter
        .Length("crack_angle_distance", 1.7, "Distance from the crack mouth at which \"auto\" and \"zero-k2\" choose the crack's direction").Positive();

    private readonly CaseReader reader;
    private readonly LoadedPlugin plugin;
    private readonly List<Parameter> keys;
    private readonly Request? request;

    // The joint's table, with a number in place of a rule that stands at a key of the joint's own.
    private readonly CaseTable table;
    private readonly Arguments given;
    private readonly Surroundings around;
    private readonly Body provisional;

    /// <summary>Draws the joint; if its crack is to be aimed, with any direction.</summary>
    public CrackAiming(CaseReader reader, JointTable joint)
    {
        this.reader = reader;
        plugin = joint.Plugin;
        keys = [.. joint.Parameters];
        var ownAngle = keys.Find(key => key.Name == AngleKey);
        request = RequestIn(joint.Table, ownAngle);
        table = request?.FirstGuessDegrees is { } guess ? joint.Table.With(request.Key, guess) : joint.Table;
        if (ownAngle is null)
            keys.Add(RuleKey);
        if (IsAsked || table.Has(Distance.Name))
            keys.Add(Distance);
        given = reader.Read(table, keys);
        around = new(MaterialTable.Read(reader), ThermalTable.Read(reader)?.Heat);
        provisional = JointDrawing.Build(plugin, given, around, reader.Context.Limits, isToBeAimed: IsAsked);
    }

    /// <summary>The joint as it is drawn, before its crack is aimed.</summary>
    public Body Provisional => provisional;

    public bool IsAsked => request is not null;

    public AimedBody Aim(Material material, CalibrationOptions options)
    {
        if (request is null)
            return new(provisional, null);
        RingLoads.Refuse(provisional, "choose the crack's angle");

        double distanceMm = given[Distance];
        var body = JointDrawing.Blaming(plugin, () => provisional.WithoutCases().WithFacesUpTo(distanceMm));
        var found = Directions.Find(options.ProblemOf(body, material), distanceMm, request.Rule);
        double? chosen = request.Rule == CrackAim.Auto ? found.LeastEnergy : found.ZeroShear;
        if (chosen is not { } direction || found.OnCoarserMesh is not { } rougher)
            throw NoAngle(request, distanceMm);

        var toOwn = OwnConvention(request);
        var aim = new CrackAim(
            request.Rule,
            distanceMm,
            AutoDegrees: toOwn(found.LeastEnergy),
            ZeroK2Degrees: toOwn(found.ZeroShear),
            ErrorDegrees: Math.Abs(direction - rougher));
        if (request.FirstGuessDegrees is null)
        {
            // The joint's table is the last that its body depends on, in either case.
            reader.Read(table, keys);
            return new(provisional.Aimed(direction), aim);
        }
        var aimed = reader.Read(table.With(request.Key, aim.Degrees), keys);
        return new(JointDrawing.Build(plugin, aimed, around, reader.Context.Limits), aim);
    }

    private static Request? RequestIn(CaseTable table, Parameter? ownAngle)
    {
        if (ownAngle is { Declared.Shape: NumberShape } && RuleAt(table, AngleKey) is { } forOwnAngle)
            return new(forOwnAngle, AngleKey, ownAngle.Declared.Default as double? ?? 0);
        if (RuleAt(table, DirectionKey) is { } forDirection)
            return new(forDirection, DirectionKey, 0);
        if (ownAngle is null && RuleAt(table, AngleKey) is { } rule)
            return new(rule, AngleKey, null);
        return null;
    }

    // Text that starts with a letter is a rule. Other text is an angle with its unit.
    private static string? RuleAt(CaseTable table, string key)
    {
        string word = table.Peek(key) is TextNode text ? text.Value.Trim() : "";
        if (word is not [>= 'A', ..])
            return null;
        return Array.Find(Rules, known => known.Equals(word, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                table.KeyOf(key), $"is neither an angle nor a rule for one. {Prose.Suggest(word, Rules)}");
    }

    private ComputationException NoAngle(Request asked, double distanceMm)
    {
        string reason = asked.Rule == CrackAim.Auto
            ? "the strain energy density has no clear minimum under tensile hoop stress there, "
                + "as where the stress is uniform. Try \"zero-k2\","
            : "no crack of that length in the body opens without sliding. Try";
        return new($"{table.KeyOf(asked.Key)} = \"{asked.Rule}\" finds no angle {Prose.Number(distanceMm)} mm from the mouth: "
            + $"{reason} another {table.KeyOf(Distance.Name)}, or an angle of your own.");
    }

    // The joint's own angle turns the crack one way or the other from some zero.
    // Drawing it at two values shows which, and from where.
    private Func<double?, double?> OwnConvention(Request asked)
    {
        if (asked is not { Key: AngleKey, FirstGuessDegrees: { } guess })
            return direction => direction % 360;
        double drawn = DirectionOf(given);
        double turned = DirectionOf(given.With([(AngleKey, guess + ProbeDegrees)]));
        int sense = Math.Sign(turned - drawn);
        return direction => direction is { } degrees ? guess + sense * Math.IEEERemainder(degrees - drawn, 360) : null;
    }

    private double DirectionOf(Arguments arguments) => JointDrawing.Draw(plugin, arguments).Crack.DirectionDegrees;

    /// <param name="Rule">How the direction is to be chosen.</param>
    /// <param name="Key">Where the table says so.</param>
    /// <param name="FirstGuessDegrees">What stands there meanwhile, if the key is the joint's own; otherwise null.</param>
    private sealed record Request(string Rule, string Key, double? FirstGuessDegrees);
}
