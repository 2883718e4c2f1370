using AxiFracture.Fem.Condensing;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// An endless body, meshed with the same band as the joint. The band's own error is then the same in both, and cancels in their
/// difference. Each jump is continued evenly across the mouth, so that none has a step there. Symmetry about the mouth and about
/// the crack's plane leaves a quarter of the body to solve.
/// </summary>
internal sealed class EndlessReference
{
    // The far side stiffens a long wave by the square of this ratio's inverse.
    private const double FarOverDeepest = 400;

    // One face moves by half the jump, and holds half the energy.
    private const double WholeOverHalf = 0.5;

    private const int X = 0b001, Y = 0b010, Z = 0b100;

    private const string Far = "far", Mirror = "mirror";

    private readonly int[] heldInOpening, heldInTearing, heldInSliding;

    public EndlessReference(CrackProblem problem, CrackLine line, Sweep sweep, double density)
    {
        double farMm = FarOverDeepest * sweep.Flat(line.Stations[^1]);
        var band = line.FlatBand(sweep);
        var bandEnd = band.Points[band.Rim[band.Rim.Length / 2]];
        var mesher = new BodyMesher(BodyBuilder.Build(Box(farMm)), problem.Triangles, problem.Context) { Seams = [new(bandEnd, new(farMm, 0))] };
        var quarter = HalfMesh.Of(mesher.Build(band, [], density));
        Harmonic = new(quarter, line, line.FlatSplines(sweep), problem.Material, double.PositiveInfinity);

        // Opening and tearing are even in a field that is symmetric about the mouth, and sliding in one that is antisymmetric.
        heldInOpening = Held(onMirror: X, onPlane: Y);
        heldInTearing = Held(onMirror: X, onPlane: X | Z);
        heldInSliding = Held(onMirror: Y | Z, onPlane: X | Z);
    }

    public HarmonicMesh Harmonic { get; }

    /// <summary>Its blocks by spline at each wavenumber, from the stiffness under its <see cref="Waves"/>; null where one of those is.</summary>
    public static Matrix[]?[] Joined(IEnumerable<Matrix[,]?> ofWaves, Scratch scratch) =>
        [.. ofWaves.Chunk(Blocks.Components).Select(three => JoinedAtOne(three, scratch))];

    /// <summary>The three that each of some wavenumbers needs.</summary>
    public PencilMember[] Waves(double[] wavenumbers)
    {
        List<PencilMember> waves = [];
        foreach (double k in wavenumbers)
            waves.AddRange([new(k, heldInOpening), new(k, heldInTearing), new(k, heldInSliding)]);
        return [.. waves];
    }

    // Opening is coupled to nothing.
    private static Matrix[]? JoinedAtOne(Matrix[,]?[] ofWaves, Scratch scratch)
    {
        if (ofWaves is not [{ } opening, { } tearing, { } sliding])
            return null;
        var blocks = Blocks.Zero(opening[0, 0].Rows, scratch);
        Take(blocks, Blocks.Opening, Blocks.Opening, opening);
        Take(blocks, Blocks.Tearing, Blocks.Tearing, tearing);
        Take(blocks, Blocks.Sliding, Blocks.Sliding, sliding);
        Take(blocks, Blocks.Tearing, Blocks.Sliding, sliding);
        return blocks;
    }

    private static void Take(Matrix[] blocks, int row, int column, Matrix[,] ofQuarter) =>
        blocks[Blocks.IndexOf(row, column)].Add(WholeOverHalf, ofQuarter[row, column]);

    private static Section Box(double farMm)
    {
        Vertex[] outline = [new(0, -farMm, Far), new(farMm, 0, Far), new(farMm, farMm, Far), new(0, farMm, Mirror), new(0, 0, Mirror)];

        // A section must have a load, though none is ever applied to this one.
        return new(Analysis.PlaneStrain, outline, new Crack(default, 0))
        {
            Supports = [Support.Along(Far, Fix.XY)],
            Loads = [Load.Normal(Mirror, 0)],
        };
    }

    // On the crack's plane, a component that is held moves with its jump alone, and one that is free has no jump.
    private int[] Held(int onMirror, int onPlane)
    {
        var mesh = Harmonic.Mesh;
        int[] held = Array.ConvertAll(mesh.Nodes, node => node.Y == 0 ? onPlane : 0);
        foreach (var side in mesh.Sides)
        {
            foreach (int node in (ReadOnlySpan<int>)[side.From, side.Middle, side.To])
                held[node] |= side.Edge.Name == Far ? X | Y | Z : onMirror;
        }
        held[mesh.RightFace[0]] |= onMirror;
        return Harmonic.Held(held, ofJumps: (X | Y | Z) & ~onPlane);
    }
}
