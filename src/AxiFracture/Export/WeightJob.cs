using AxiFracture.Cases;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Export;

/// <summary>The weight function, to export and reuse.</summary>
internal sealed class WeightJob : IJob
{
    public string Name => "weight";

    public Result Run(Workspace work)
    {
        var source = KSources.OfJoint(work);
        var section = source.Section();
        var weighed = section.Weigh(source.Joint.Settings.LengthsMm(source.Range));
        var portrait = source.PortraitOf(new(weighed.Model.CrackMm));
        return new WeightResult(work.Provenance(Name, weighed.Model, portrait), source.Joint.Subject, weighed);
    }
}
