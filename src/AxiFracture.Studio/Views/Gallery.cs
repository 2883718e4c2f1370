using AxiFracture.Catalogue;
using AxiFracture.Results;
using AxiFracture.Studio.Cases;

namespace AxiFracture.Studio.Views;

/// <summary>Every joint, as its new case draws it.</summary>
internal static class Gallery
{
    // A joint with these keys can be drawn on the page.
    private static readonly string[] DrawingKeys = ["outline", "holes", "crack", "supports", "loads"];

    public static Fields Of(Bench bench)
    {
        var joints = bench.WithoutCase(work => CaseForm.Joints(work).ToList());
        return new()
        {
            ["joints"] = joints.ConvertAll(joint => Card(bench, joint)),
            ["drawable"] = joints.Find(joint => DrawingKeys.All(key => joint.Parameters.Any(own => own.Name == key)))?.Id,
        };
    }

    // One plugin that fails must not empty the gallery. Its own case will name the fault.
    private static Fields Card(Bench bench, Descriptor joint)
    {
        try
        {
            string text = bench.WithoutCase(work => NewCase.Of(work, joint.Id, bench.Units)).Text;
            return PreviewView.Of(bench.Draft("new.toml", text, CancellationToken.None).Preview(), bench.Units);
        }
        catch (Exception failure) when (failure is InputException or FileException or ComputationException)
        {
            return new() { ["id"] = joint.Id, ["summary"] = joint.Summary };
        }
    }
}
