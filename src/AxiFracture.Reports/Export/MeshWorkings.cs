using AxiFracture.Export;

namespace AxiFracture.Reports.Export;

/// <summary>What a checker needs of one solved crack.</summary>
internal sealed class MeshWorkings(MeshResult result, UnitSystem units) : IWorkings
{
    public string Heading => "The solved crack";

    public IEnumerable<Block> Method() => [];

    public IEnumerable<Step> Steps()
    {
        double stressMPa = result.Solution.Problem.Body.ReferenceStressMPa;
        return
        [
            new("Crack size, a", "that of the mesh", result.LengthMm, units.Length),
            Step.RootOf(result.LengthMm, units),
            new("Reference stress, σ", "that of the mesh's loads", stressMPa, units.Stress),
            new("Y1", "from the solution", result.Y.Values.I),
            new("K_I", "Y1 σ √(πa)", Step.KOf(result.Y.Values.I, stressMPa, result.LengthMm), units.K),
        ];
    }

    public IEnumerable<Check> Checks() => [Check.OfError("Error of Y", result.Y.RelativeError)];
}
