using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing.Delaunay;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Calibration;

internal enum CrackMethod
{
    /// <summary>Double-node advance, checked by virtual extension at some lengths.</summary>
    Checked,
    DoubleNode,
    VirtualExtension,
}

[Flags]
internal enum Extras
{
    None = 0,
    LoadCases = 1,
    Magnification = 2,
    WeightFunction = 4,
    TStress = 8,

    /// <summary>All that a calibration reports.</summary>
    AllCurves = LoadCases | Magnification | TStress,
}

internal sealed record CalibrationOptions
{
    /// <summary>The error allowed in Y, relative to the size of (Y1, Y2).</summary>
    public double Tolerance { get; init; } = 1e-3;

    public CrackMethod Method { get; init; }

    public SolverKind Solver { get; init; }

    public IMesher Mesher { get; init; } = new DelaunayMesher();

    /// <summary>What to find beside the curve of the section's own loads.</summary>
    public Extras Extras { get; init; }

    public RunContext Context { get; init; } = RunContext.Usual;

    /// <summary>Null for a body that has its meshes to itself.</summary>
    public BandLoan? Loan { get; init; }

    public CrackProblem ProblemOf(Body body, Material material) => new(body, material, Mesher, Solver, Context);
}
