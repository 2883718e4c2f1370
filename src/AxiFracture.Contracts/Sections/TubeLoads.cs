namespace AxiFracture.Contracts;

/// <summary>The keys that give a tube or a bar an axial force, a moment, a torque and a shear force, in place of its usual load.</summary>
public static class TubeLoads
{
    /// <summary>What they do to σ, for <see cref="Descriptor.Notes"/>.</summary>
    public const string Notes = "With axial_force, moment, torque or shear, σ is the sum of their nominal stresses: F/A, M·r/I, T·r/J and Q/A, at the outer radius r.";

    private static readonly Parameter<double> Force =
        Parameter.Number("axial_force", Quantity.Force, "Axial force F; default: 0 if moment, torque or shear is given").Optional().Example("\"10 kN\"");
    private static readonly Parameter<double> Moment = Parameter
        .Number("moment", Quantity.Moment, "Bending moment M at the crack; positive gives tension at θ = 0 on the circumference")
        .Optional().Example("\"1 kN*m\"");
    private static readonly Parameter<double> Torque = Parameter.Number("torque", Quantity.Moment, "Torque T about the axis").Optional().Example("\"1 kN*m\"");
    private static readonly Parameter<double> Shear = Parameter
        .Number("shear", Quantity.Force, "Transverse shear force Q; positive points toward θ = 0 on the circumference").Optional().Example("\"10 kN\"");

    /// <summary>To add to the joint's own.</summary>
    public static IReadOnlyList<Parameter> Keys { get; } = [Force, Moment, Torque, Shear];

    /// <summary>The section under those loads; or as it is, if the case gives none.</summary>
    /// <param name="given">The joint's arguments.</param>
    /// <param name="section">A body of revolution, under its usual load.</param>
    /// <param name="edge">The name of the tube's upper end, which is square to the axis.</param>
    public static Section Apply(Arguments given, Section section, string edge)
    {
        if (Keys.FirstOrDefault(given.Has) is not { } first)
            return section;
        Point[] ends = [.. section.Outline.Index().Where(entry => entry.Item.Edge == edge).SelectMany(entry => new[] { entry.Item.At, section.Outline[(entry.Index + 1) % section.Outline.Count].At })];
        var (inner, outer, lever) = (ends.Min(end => end.X), ends.Max(end => end.X), ends[0].Y - section.Crack.Mouth.Y);
        double area = Math.PI * (outer * outer - inner * inner), inertia = area * (outer * outer + inner * inner) / 4;
        var (force, moment, torque, shear) = (Value(Force), Value(Moment), Value(Torque), Value(Shear));
        double nominal = (Math.Abs(force) + Math.Abs(shear)) / area + (Math.Abs(moment) + Math.Abs(torque) / 2) * outer / inertia;

        // The end's moment cancels what the shear would add on its way to the crack.
        (double Size, Load Load)[] loads = [(force, Load.Normal(edge, force / area)), (moment + shear * lever, Load.Moment(edge, moment + shear * lever)), (torque, Load.Torque(edge, torque)), (shear, Load.Shear(edge, shear))];
        return nominal == 0 ? throw given.Refuse(first, "leaves no load. Give one a size, or remove them all for the usual load.") : section with
        {
            Loads = [.. loads.Where(load => load.Size != 0).Select(load => load.Load)],
            ReferenceStressMPa = nominal,
            ReferenceForceNewtons = force != 0 ? force : null,
            LoadName = null,
            LoadCases = [],
            IsScaledToLigamentBending = false,
            Plain = null,
            Collapse = null,
        };

        double Value(Parameter<double> key) => given.Has(key) ? given[key] : 0;
    }
}
