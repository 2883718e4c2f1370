using AxiFracture.Results;

namespace AxiFracture.Reports;

/// <summary>The joint and its K, which every job starts from.</summary>
internal sealed class JointWorkings(Descriptor joint, Portrait portrait) : IWorkings
{
    public string Heading => "The joint and its stress intensity";

    public IEnumerable<Block> Method()
    {
        yield return Wording.Paragraph([$"The joint is \"{joint.Id}\": {joint.Summary}. Its stress intensity factor K is written as"]);
        yield return new Equation("K = Y σ √(πa)");
        yield return Wording.Paragraph(
        [
            "Here σ is the joint's reference stress, a is the size of the crack, and Y is the geometry factor. Y1, Y2 and Y3 are those of opening, sliding and tearing.",
            .. joint.Notes.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            portrait.Method,
            "Each material is isotropic, and for K it is linear elastic, so the plastic zone must be small beside the crack and the ligament.",
        ]);
        yield return Literature.Manual;
    }

    public IEnumerable<Step> Steps() => [];

    public IEnumerable<Check> Checks() => [];
}
