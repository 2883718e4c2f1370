using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Plasticity;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Tests.Surveys;

/// <summary>The limit loads of one random section, with no crack and then with three longer and longer ones.</summary>
/// <remarks>Taking material away can never raise a limit load, by the lower-bound theorem.</remarks>
/// <param name="Seed">Which section.</param>
/// <param name="Rise">The greatest rise from one crack to any longer one, over the sum of their stated errors.</param>
/// <param name="Refusal">Why it was declined, if it was.</param>
internal sealed record LimitTrial(int Seed, double Rise, string? Refusal)
{
    private static readonly double[] Shares = [0, 0.1, 0.4, 0.75];

    public static LimitTrial Of(int seed)
    {
        var material = Material.Steel with { YieldMPa = 1 };
        var body = BodyBuilder.Build(RandomSections.Body(seed).Section, material);
        var problem = new CrackProblem(body, material, new DelaunayMesher(), SolverKind.Supernodal, RunContext.Usual);
        try
        {
            var limits = Array.ConvertAll(Shares, share => LimitLoad.Of(problem, new(problem, [1], null), CrackShape.Straight(body, share * body.ExitMm), LimitLoad.UsualTolerance));
            var rises = limits.SelectMany((shorter, i) => limits[(i + 1)..].Select(longer => (longer.Factor / shorter.Factor - 1) / (longer.Error + shorter.Error)));
            return new(seed, rises.Max(), Refusal: null);
        }
        catch (ComputationException failure)
        {
            return new(seed, 0, failure.Message);
        }
    }
}
