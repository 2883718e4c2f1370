using AxiFracture.Cases;
using AxiFracture.Catalogue;
using AxiFracture.Fem.Geometry;
using AxiFracture.Hosting;
using AxiFracture.Sources.Drawn;

namespace AxiFracture.Sources.Kinds;

/// <summary>What can be drawn of a case's joint without solving anything. It has at most one of a sketch, a surface, a shell and a curve.</summary>
internal sealed record JointPreview(Descriptor Descriptor)
{
    public SectionSketch? Sketch { get; private init; }

    /// <summary>Null unless the sketch is of a sound body, whose crack's direction is given.</summary>
    public Body? Body { get; private init; }

    public SurfaceSolution? Surface { get; private init; }

    public CrackedShell? Shell { get; private init; }

    public KCurve? Curve { get; private init; }

    /// <summary>A fault in the joint's keys only leaves less to draw. Any job will name it.</summary>
    /// <exception cref="InputException">The case names no joint that exists.</exception>
    public static JointPreview Of(Workspace work)
    {
        var table = JointTable.Open(work);
        var plugin = table.Plugin;
        var blank = new JointPreview(plugin.Descriptor);
        var preview = plugin.Instance switch
        {
            IJoint => Attempt(() => Whole(blank, work, table)) ?? Attempt(() => Unfinished(blank, work, table)),
            IShellCrack => Attempt(() => blank with { Shell = plugin.Shell(table.Read(work.Reader)) }),
            ISurfaceCrack => Attempt(() => blank with { Surface = plugin.Surface(table.Read(work.Reader)) }),
            _ => Attempt(() => blank with { Curve = plugin.Curve(table.Read(work.Reader)) }),
        };
        return preview ?? blank;
    }

    private static JointPreview Whole(JointPreview blank, Workspace work, JointTable table)
    {
        var aiming = new CrackAiming(work.Reader, table);
        return blank with { Sketch = BodyBuilder.Sketch(aiming.Provisional.Section), Body = aiming.IsAsked ? null : aiming.Provisional };
    }

    // A user draws the outline first, so whatever else the joint needs gets a stand-in.
    private static JointPreview Unfinished(JointPreview blank, Workspace work, JointTable joint)
    {
        var table = joint.Table;
        foreach (var key in joint.Parameters.Where(key => !key.Declared.IsOptional))
        {
            if ((key.Declared.Shape is ListShape ? "[]" : CaseTemplate.ValueOf(key)) is { } standIn)
                table = table.Offered(key.Name, Setting.Of(key.Name, standIn, table.Node.Place, Limits.Usual).Value);
        }
        var section = JointDrawing.Draw(joint.Plugin, work.Reader.Read(table, joint.Parameters));
        return joint.Plugin.Guard(() =>
        {
            OutlineLimit.Check(section, work.Context.Limits);
            return blank with { Sketch = BodyBuilder.Sketch(section) };
        });
    }

    private static JointPreview? Attempt(Func<JointPreview> draw)
    {
        try
        {
            return draw();
        }
        catch (Exception failure) when (failure is InputException or FileException or ComputationException)
        {
            return null;
        }
    }
}
