using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Elements;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// The exact stiffness in an endless body of a buried crack, or half that of a surface crack and its mirror image. A wave of jump
/// with the vector κ meets the stiffness (μ/2) (|κ| I + ν/(1 − ν) κ ⊗ κ/|κ|) in shear, and (μ/2) |κ|/(1 − ν) in opening. Along each
/// direction of κ, Parseval's theorem turns the sum over waves into ∫ R′ᵢ R′ⱼ dp, which does not depend on a/c.
/// </summary>
internal sealed class EndlessStiffness
{
    // At level 0. With a third fewer of either, the highest shapes lose their stiffness.
    private const int Directions = 22, PointsOnLine = 25;

    // From level 2 on. The shapes' detail at the corners grows faster than their count, and a slanted crack has little stiffness to spare.
    private const int DirectionsWhenFine = 31;

    private const int KeptShapes = 8;

    // A tapered crack has directions of its own at each depth. Beyond this level, their memory costs more than finding them again.
    private const int FinestKeptWithTaper = 1;

    // With no taper they serve every crack, but beyond this level they would take half a gigabyte.
    private const int FinestKept = 3;

    private readonly JumpBasis basis;
    private readonly Sweep sweep;
    private readonly Symmetry symmetry;
    private readonly int points;
    private readonly Node[] rule;

    // One for each node of the rule; null if they are not kept.
    private readonly SharedJob<Direction>[]? kept;

    // By a/c and Poisson's ratio. A table has many cracks of each shape, but a tapered crack has this all to itself.
    private readonly RecentResults<Point, Matrix[]> byShape;

    /// <param name="basis">The shapes.</param>
    /// <param name="sweep">With the crack's depth as its unit.</param>
    /// <param name="symmetry">Of the jump.</param>
    /// <param name="resolution">That of the shapes.</param>
    public EndlessStiffness(JumpBasis basis, Sweep sweep, Symmetry symmetry, Resolution resolution)
    {
        this.basis = basis;
        this.sweep = sweep;
        this.symmetry = symmetry;
        byShape = new(sweep.Taper == 0 ? KeptShapes : 1);
        double thoroughness = resolution.Thoroughness * resolution.TermsShare;
        points = (int)(PointsOnLine * thoroughness);

        // A strong taper bends the front, and so takes more directions.
        double changeOfGirth = sweep.Stretch(1) / sweep.Stretch(basis.IsBuried ? -1 : 0);
        double forTaper = Math.Min(3, 1 + Math.Abs(Math.Log(changeOfGirth)));
        int directions = resolution.Level < 2 ? Directions : DirectionsWhenFine;
        rule = GaussRule.Of((int)(directions * thoroughness * forTaper));
        if (resolution.Level <= (sweep.Taper == 0 ? FinestKept : FinestKeptWithTaper))
            kept = Array.ConvertAll(rule, node => new SharedJob<Direction>(() => DirectionAt(node, room: null)));
    }

    /// <param name="blocks">Take it. Of those on the diagonal, only the lower triangle is usable afterwards.</param>
    /// <param name="crack">With its c at the radius of its centre.</param>
    /// <param name="material">The body's.</param>
    /// <param name="context">For its threads.</param>
    public void AddTo(Matrix[] blocks, Ellipse crack, Material material, RunContext context)
    {
        // Rounded, so that cracks of one shape meet one key.
        double shape = (float)crack.AspectRatio;
        var ofShape = byShape.Get(new(shape, material.PoissonsRatio), () => Sum(shape, material.PoissonsRatio, context));
        for (int block = 0; block < blocks.Length; block++)
            blocks[block].Add(material.Mu * crack.HalfLengthMm, ofShape[block]);
    }

    // For c = 1 and μ = 1. The stiffness is in proportion to both.
    private Matrix[] Sum(double aspectRatio, double poissonsRatio, RunContext context)
    {
        var blocks = Blocks.Zero(basis.Count, scratch: null);
        double flatDepth = sweep.Flat(1) * aspectRatio;
        double ratio = poissonsRatio / (1 - poissonsRatio);
        foreach (var direction in kept is null ? Passing(context) : SharedJob.Results(kept, context))
        {
            double ks = Math.Cos(direction.Radians) / flatDepth;
            double kz = Math.Sin(direction.Radians);
            double k = double.Hypot(ks, kz);
            double scale = direction.Weight / Math.Tau * flatDepth;
            Block(Blocks.Opening, Blocks.Opening).Add(scale * k * (1 + ratio), direction.InPlane);
            Block(Blocks.Sliding, Blocks.Sliding).Add(scale * (k + ratio * ks * ks / k), direction.InPlane);
            Block(Blocks.Tearing, Blocks.Tearing).Add(scale * (k + ratio * kz * kz / k), direction.Tearing);
            Block(Blocks.Tearing, Blocks.Sliding).Add(scale * ratio * ks * kz / k, direction.Coupled);
        }
        return blocks;

        Matrix Block(int row, int column) => blocks[Blocks.IndexOf(row, column)];
    }

    // In order, a few at a time. Each is lost once the next few are asked for.
    private IEnumerable<Direction> Passing(RunContext context)
    {
        foreach (var nodes in rule.Chunk(context.Threads))
        {
            using var rooms = new Scratches(nodes.Length);
            var found = new Direction[nodes.Length];
            context.RunAll(nodes.Length, i => found[i] = DirectionAt(nodes[i], rooms[i]));
            foreach (var direction in found)
                yield return direction;
        }
    }

    private Direction DirectionAt(Node node, Scratch? room)
    {
        using var scratch = new Scratch();
        double radians = Math.PI / 2 * node.At;
        var slopes = new RadonSlopes(basis, sweep, radians, points, scratch);
        int inPlane = symmetry.SetOf(Blocks.Opening), alongZ = symmetry.SetOf(Blocks.Tearing);
        var (ofPlane, ofZ) = (slopes.EvenlyMirrored[inPlane], slopes.EvenlyMirrored[alongZ]);
        return new(
            radians,
            Math.PI / 2 * node.Weight,
            InPlane: Matrix.LowerGram(ofPlane, room),
            Tearing: Matrix.LowerGram(ofZ, room),
            Coupled: Matrix.ProductTransposed(slopes.OddlyMirrored[alongZ], ofPlane, room));
    }

    private sealed record Direction(double Radians, double Weight, Matrix InPlane, Matrix Tearing, Matrix Coupled);
}
