using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Plasticity;

/// <summary>Finds a limit load on meshes that are refined where the body flows, and where it nearly does.</summary>
/// <param name="problem">The body, with its yield strengths.</param>
/// <param name="loads">What acts on it.</param>
/// <param name="crack">One of no length stands for no crack.</param>
/// <param name="tolerance">Relative.</param>
internal sealed class LimitSearch(CrackProblem problem, SpreadLoads loads, CrackShape crack, double tolerance)
{
    // The elements over which the second mesh shares the dissipation evenly, and the factor on them from one mesh to the next.
    // A small mechanism lags behind that count. It is then held to so many times the mesh's own, or idle parts would be refined too.
    private const double FirstCount = 600, Growth = 3, MostCountOverElements = 15;

    // Of the tolerance, for the search on one mesh; and the least that the first mesh needs.
    private const double ShareOfSearch = 0.15, RoughGap = 0.004;

    // Past the last, the elements differ so much in size that round-off may spoil the result.
    private const int MostMeshes = 12;

    // A mesh of this many takes about half a gigabyte, and is not refined again.
    private const int MostElements = 60_000;

    // Where this share of the dissipation is a change of volume, the loads only squeeze the body.
    private const double Squeezed = 0.5;

    // A flow of this concentration is in a dozen elements.
    private const double Unresolved = 0.08;

    // A local limit is meshed for if it is under this share of the mesh's load: the mesh has missed a blunt one, and may be too low by a sharp one.
    private const double BluntRival = 0.99, SharpRival = 1.15;

    // No corner is this much too weak on a mesh.
    private const double RivalCorner = 2;

    // A point gives way alone if its limit is within this of the result, and its neighbourhood has so much of the flow.
    private const double NearCeiling = 0.01, Neighbourhood = 0.2, ShareOfLocalFlow = 0.5;

    private readonly List<LocalLimit> locals = LocalLimits.Of(problem.Body, crack, loads.Shares);
    private readonly BentEnds ends = new(problem.Body, loads.Shares);
    private readonly MeshSeries series = new();

    /// <exception cref="ComputationException">The tolerance could not be met.</exception>
    public LimitLoad Run()
    {
        locals.RemoveAll(local => ends.Has(local.At));
        var mesher = new FlowMesher(problem, crack) { Fineness = Math.Sqrt(Math.Max(1, LimitLoad.UsualTolerance / tolerance)) };
        var mesh = mesher.First();
        IReadOnlyList<LoadPatch> patches = [];
        for (double count = FirstCount; ; count = Math.Min(Growth * count, MostCountOverElements * mesh.ElementCount))
        {
            var (forces, spread) = loads.On(mesh, patches);
            var never = new LimitLoad(double.PositiveInfinity, 0, Mechanism: null, spread);
            if (DoesNoWork(mesh, forces))
                return never;
            using var model = new MeshFlow(problem, mesh, RivalCorners(), ends);
            var flow = new LeastDissipation(model, forces, Math.Max(series.Count == 0 ? RoughGap : 0, ShareOfSearch * tolerance));
            var weakest = WeakestClearOf(spread);
            if (weakest is null && model.SwellingShareOf(flow) > Squeezed)
                return never;

            var mechanism = model.MechanismOf(flow);
            series.Add(flow, mechanism);
            var (factor, error) = series.Estimate(ceiling: weakest?.Factor ?? double.PositiveInfinity);
            if (error <= tolerance)
                return new(factor, error, mechanism, spread) { GivesWayAt = GivesWayAlone(weakest, factor, mechanism) ? weakest!.At : null };
            if (series.Count == MostMeshes || mesh.ElementCount > MostElements)
            {
                throw new ComputationException($"The limit load could not be found within {Prose.Percent(tolerance)}: "
                    + $"with {mesh.ElementCount} elements it may still be out by {Prose.Percent(error)}. Raise collapse.tolerance.");
            }
            patches = spread.ConvertAll(patch => loads.Fitted(patch, series.Last));
            mesh = mesher.Refined(mechanism, Shrinkings(model, flow, mechanism, count, weakest), FurtherSizes(patches));
        }
    }

    // The first mesh is taken as it is, and says which corners may draw the flow.
    private List<LocalLimit> RivalCorners() => locals.FindAll(local => local.IsCorner && series.Count > 0 && local.Factor < RivalCorner * series.Last);

    // A spread force adds to the traction round it.
    private LocalLimit? WeakestClearOf(List<LoadPatch> spread) =>
        locals.Where(local => !spread.Exists(patch => patch.At.DistanceTo(local.At) < patch.WidthMm / 2)).MinBy(local => local.Factor);

    private bool GivesWayAlone(LocalLimit? weakest, double factor, Mechanism mechanism)
    {
        if (weakest is null || weakest.Factor > (1 + NearCeiling) * factor)
            return false;
        bool isBeyondMesh = series.Last > (1 + 2 * tolerance) * weakest.Factor;
        return isBeyondMesh || mechanism.ShareNear(weakest.At, Neighbourhood * weakest.ScaleMm) > ShareOfLocalFlow;
    }

    private double[] Shrinkings(MeshFlow model, LeastDissipation flow, Mechanism mechanism, double count, LocalLimit? weakest)
    {
        // A hinge in coarse elements is too weak. If only the flow were refined, it would hop along a wall from one mesh to the next.
        // So all that is near yield is refined with it. Otherwise that only keeps its size, in case the flow comes back.
        const double NearYield = 0.85, Kept = 1;

        bool mayHop = (series.HasRisen || mechanism.Concentration > Unresolved) && !(series.Last >= weakest?.Factor);
        double[] shrinkings = FlowMesher.Shrinkings(mechanism, model.SharesOf(flow.RivalDissipations), count);
        double[] levels = model.StressLevelsOf(flow);
        for (int element = 0; element < shrinkings.Length; element++)
        {
            if (levels[element] > NearYield)
                shrinkings[element] = Math.Max(shrinkings[element], mayHop ? FlowMesher.MostShrinking : Kept);
            if (model.IsHidden(element))
                shrinkings[element] = 0;
        }
        return shrinkings;
    }

    // A mechanism near a weak point may be easier still than the point itself.
    private List<SizeSource> FurtherSizes(IReadOnlyList<LoadPatch> patches)
    {
        var rival = locals.Where(local => local.Factor < (local.IsSharp ? SharpRival : BluntRival) * series.Last).MinBy(local => local.Factor);
        var sizes = rival?.Sizes() ?? [];
        foreach (var patch in patches)
            sizes.Add(FlowMesher.SizeOn(patch));
        return sizes;
    }

    // All the forces go straight into the supports.
    private bool DoesNoWork(Mesh mesh, double[] forces)
    {
        const double RoundOff = 1e-9;

        int[] held = mesh.Held(problem.Formulation);
        double free = 0, all = 0;
        for (int i = 0; i < forces.Length; i++)
        {
            free += (held[i / 2] >> i % 2 & 1) == 0 ? Math.Abs(forces[i]) : 0;
            all += Math.Abs(forces[i]);
        }
        return free <= RoundOff * all;
    }
}
