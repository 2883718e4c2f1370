using System.Collections.Concurrent;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Surface;

/// <summary>The models of one body, each made when it is first needed.</summary>
/// <param name="problem">The body.</param>
/// <param name="trueStresses">See <see cref="SectionModel.TrueStresses"/>.</param>
/// <param name="hasFewWaves">See <see cref="Resolution.HasFewWaves"/>.</param>
internal sealed class SectionModels(CrackProblem problem, Lazy<Ligament[]>? trueStresses = null, bool hasFewWaves = false)
{
    private readonly ConcurrentDictionary<(DepthSpan Span, int Level), Lazy<SectionModel>> models = [];

    public Lazy<Ligament[]>? TrueStresses => trueStresses;

    public Body Body => problem.Body;

    public SurfaceRoom Room { get; } = new(problem.Body);

    /// <inheritdoc cref="Resolution.CareFor"/>
    public int Care { get; } = Resolution.CareFor(problem.Body);

    public SectionModel Of(DepthSpan span, int level)
    {
        var resolution = new Resolution(level, Care) { HasFewWaves = hasFewWaves };
        return models.GetOrAdd((span, level), _ => new(Make)).Value;

        SectionModel Make() => new(problem, Room, span, resolution) { TrueStresses = trueStresses };
    }
}
