using AxiFracture.Cases;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Export;

/// <summary>The mesh and solution of one crack, for other programs.</summary>
internal sealed class MeshJob : IJob
{
    private static readonly Parameter<double> Crack = Parameter
        .Number("crack", Quantity.Length, "Crack length a to mesh; default: the longest of [calibration]").Positive().Optional();

    /// <summary>That of its table too.</summary>
    public string Name => "mesh";

    public Result Run(Workspace work)
    {
        var source = KSources.OfJoint(work);
        var given = work.Reader.Read(Name, [Crack]);
        var section = source.Section();
        double lengthMm = given.Has(Crack)
            ? source.Range.Check(given[Crack], $"{Name}.{Crack.Name}")
            : source.Joint.Settings.LengthsMm(source.Range).Max();
        var solved = section.SolveOne(lengthMm);
        return new MeshResult(work.Provenance(Name, solved.Model, source.PortraitOf(new(lengthMm))), source.Joint.Subject, solved);
    }
}
