using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Cli.Cases;

/// <summary>Finds a flaw's reference stress for σ = 1 MPa: by the case's formula, by the joint's, or from the linearised stress of its ligament.</summary>
internal sealed class ReferenceStress
{
    private readonly Func<Ellipse, double> at;

    /// <param name="crack">The crack.</param>
    /// <param name="table">The assessment.</param>
    /// <param name="own">The joint's formula, if it has one.</param>
    /// <param name="mix">The share of each load case; null for the joint's own load.</param>
    /// <param name="work">For a warning.</param>
    public ReferenceStress(CrackCase crack, AssessmentTable table, Collapse? own, IReadOnlyDictionary<string, double>? mix, Workspace work)
    {
        var (joint, wallMm) = (crack.Joint, crack.Range.ReferenceLengthMm);
        var formula = table.Collapse(wallMm) ?? own;
        bool isNominal = own is not null && !(joint.IsDrawn && crack.Shape is not null) && (mix?.Keys.All(name => name is LoadCase.Membrane or LoadCase.Bending) ?? true);
        var wall = table.WallStress ?? crack.AppliedWall() ?? (!isNominal ? null : mix is null ? own!.Nominal : new(mix.GetValueOrDefault(LoadCase.Membrane), mix.GetValueOrDefault(LoadCase.Bending)));
        if (wall is null && joint.IsDrawn)
        {
            var (body, sides) = (joint.Body, Linearised(joint, mix));
            (Basis, at) = ($"from the linearised stress of the uncracked ligament, as for {formula?.Basis ?? ShapeOf(body)}", flaw => sides.Max(side => OfSection(body, formula, side, flaw)));
            return;
        }
        if (formula is null && !joint.IsDrawn && table.WallStress is null)
            work.Warn([$"This joint gives no reference stress, so σ was taken as uniform over L, in a plate whose bending is restrained. Settle it with assessment.collapse and {AssessmentTable.WallKey}."]);
        formula ??= Collapse.Plate(wallMm, isPinned: joint.IsDrawn);
        (Basis, at) = ($"that of {formula.Basis}", flaw => formula.ReferenceStress(flaw, wall ?? new(1, 0)));
    }

    public string Basis { get; }

    /// <summary>Infinite where no ligament is left.</summary>
    public double At(Ellipse flaw) => at(flaw) is var stress and >= 0 ? stress : double.PositiveInfinity;

    // A mouth on a plane of symmetry cannot turn.
    private static bool IsPinned(Body body) => body.Boundary.Edges[body.Boundary.Leaving(body.Mouth)].Fix == Fix.None;

    private static string ShapeOf(Body body) => body.Section.Analysis == Analysis.Axisymmetric ? "a pipe that is cracked all round" : Collapse.Plate(1, IsPinned(body)).Basis;

    // On the reference meridian, and on the opposite one.
    private static Side[] Linearised(JointCase joint, IReadOnlyDictionary<string, double>? mix)
    {
        var (body, ligaments) = joint.Uncracked(withCases: mix is not null);
        var parts = body.Loadings.Zip(ligaments, (loading, ligament) => (Share: (mix?.GetValueOrDefault(loading.Name ?? "") ?? 1) / loading.ReferenceStressMPa, ligament)).ToList();
        if (mix is not null && mix.Keys.Any(name => !body.Loadings.Any(loading => loading.Name == name)))
            throw new InputException(AssessmentTable.WallKey, "is needed, since a load case of the mix has supports of its own. Give the ligament's [membrane, bending] stress for each MPa of the load.");
        return [Sum(ligament => ligament), Sum(ligament => ligament.Opposite ?? ligament)];

        Side Sum(Func<Ligament, Ligament> side) => new(
            new(parts.Sum(part => part.Share * side(part.ligament).InWall(body.ExitMm).Membrane), parts.Sum(part => part.Share * side(part.ligament).InWall(body.ExitMm).Bending)),
            parts.Aggregate(default(Modes), (sum, part) => sum + part.Share * side(part.ligament).MembraneMPa));
    }

    // Shear counts by von Mises's criterion. Round a ring, a force goes with the net area, and a torque or a moment with its first moment.
    private static double OfSection(Body body, Collapse? formula, Side side, Ellipse flaw)
    {
        double depth = body.DistanceFromMouth(flaw.DepthMm), wall = body.ExitMm, left = 1 - depth / wall;
        double Moment(double from, int power) => (wall - from) * (Math.Pow(body.TipAt(from).X, power) + 4 * Math.Pow(body.TipAt((from + wall) / 2).X, power) + Math.Pow(body.TipAt(wall).X, power));
        bool isRing = body.Section.Analysis == Analysis.Axisymmetric && double.IsInfinity(flaw.HalfLengthMm);
        double net = !isRing ? 1 / left : Math.Max(Moment(0, 1) / Moment(depth, 1), body.HasRingLoad() ? Moment(0, 2) / Moment(depth, 2) : 0);
        double normal = formula?.ReferenceStress(flaw, side.Wall)
            ?? (isRing ? Math.Abs(side.Mean.I) * net + Collapse.Pipe(wall).ReferenceStress(new(depth, flaw.HalfLengthMm), side.Wall with { Membrane = 0 })
                : Collapse.Plate(wall, IsPinned(body)).ReferenceStress(new(depth, flaw.HalfLengthMm), side.Wall));
        return double.Hypot(normal, Math.Sqrt(3) * double.Hypot(side.Mean.II, side.Mean.III) * net);
    }

    private sealed record Side(WallStress Wall, Modes Mean);
}
