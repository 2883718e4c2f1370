using AxiFracture.Cases;
using AxiFracture.Fem.Plasticity;
using AxiFracture.Results;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Collapsing;

/// <summary>The limit load of the cracked section, against the crack's length.</summary>
internal sealed class CollapseJob : ICurveJob
{
    public string Name => CollapseTable.Name;

    public SweepLayout Layout => new()
    {
        Scalars = ["ligament_mm"],
        PointColumns = ["a_mm", "a_over_l", "limit_stress_mpa", "error"],
        Across = new("a_over_l", "a / L"),
        Up = new("limit_stress_mpa", "σ at collapse"),
    };

    public string? KeyToSample(string field) => CalibrationTable.KeyToSample(field);

    public Result Run(Workspace work)
    {
        var source = KSources.OfJoint(work);
        double yieldMPa = MaterialTable.Of(MaterialTable.Given(work.Reader), Zone.Parent, needed: [MaterialTable.YieldStrength]).YieldMPa;
        var plastic = source.Yielding(yieldMPa, sharesOf: null, CollapseTable.Read(work.Reader)) ?? throw new InputException(
            JointTable.TypeKey,
            "has no limit load: that needs a section, with no torque, moment or shear force. `assess` has a formula for any other joint.");
        if (work.Case.Has("crack_line"))
            work.Warn("[crack_line] is not used here: a limit load is that of the joint's own loads.");

        double[] lengthsMm = source.Joint.Settings.LengthsMm(source.Range);
        var limits = new LimitLoad[lengthsMm.Length];
        work.Context.RunAll("finding limit loads", limits.Length, i => limits[i] = plastic.LimitAt(plastic.Body.DistanceFromMouth(lengthsMm[i])));
        if (Array.Exists(limits, limit => limit.Mechanism is null))
        {
            throw new InputException(JointTable.Name, "has loads that can never make it collapse: they go straight into its supports, "
                + "or only squeeze it from all sides. Check the loads and the supports.");
        }
        work.Warn([.. plastic.Body.Warnings, .. limits.SelectMany(plastic.WarningsOf)]);
        var model = new Model(plastic.Body, Solve: null) { CrackMm = lengthsMm.Max() };
        return new CollapseResult(work.Provenance(Name, model, source.PortraitOf(new(model.CrackMm))), source.Joint.Subject, plastic, lengthsMm, limits);
    }
}
