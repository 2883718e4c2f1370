using System.Runtime.Intrinsics;
using AxiFracture.Fem.Dense;
using AxiFracture.Fem.Sparse;

namespace AxiFracture.Fem.Plasticity;

/// <summary>One face of a wedge.</summary>
/// <param name="Direction">Its unit vector, from the apex.</param>
/// <param name="TractionMPa">What acts on it at the apex.</param>
/// <param name="Fix">What holds it.</param>
internal sealed record WedgeFace(Point Direction, Point TractionMPa, Fix Fix = Fix.None);

/// <summary>
/// The flow at the very apex of a wedge of unit yield strength, under uniform tractions. With no length in the problem, the velocity
/// is v(θ)/r. Its strain over the sector between two rays adds up to the change in sym(v ⊗ n), where n is a ray's normal.
/// This is the dual of a stress that is uniform in each sector, so its limit load is a lower bound on the wedge's.
/// </summary>
internal sealed class WedgeFlow : IFlowModel
{
    /// <summary>How far a limit load may be out, from the count of sectors and from the search.</summary>
    public const double Error = 0.002;

    // The error of a fan goes as the square of a sector's angle, and is 0.1 % in a whole turn.
    private const int Sectors = 64;
    private const double Gap = 3e-4;

    // A sector has a term for its change of shape and one for its change of volume. Each moves with the two velocities on both its rays.
    private const int TermsOfSector = 2, Columns = 4;

    // Rigid sectors are so much stiffer than the others that a pivot would be lost without this share more on the diagonal.
    private const double Shift = 1e-13;

    private readonly Vector256<double>[] columns = new Vector256<double>[Columns * TermsOfSector * Sectors];
    private readonly bool[] isHeld = new bool[2 * (Sectors + 1)];
    private readonly Matrix stiffness = new(2 * (Sectors + 1), 2 * (Sectors + 1));

    private WedgeFlow(WedgeFace first, WedgeFace last, double radians, bool isSheet)
    {
        for (int sector = 0; sector < Sectors; sector++)
        {
            var before = -1 * first.Direction.Left.Turned(radians * sector / Sectors);
            var after = first.Direction.Left.Turned(radians * (sector + 1) / Sectors);
            for (int i = 0; i < Columns; i++)
                SetColumn(sector, i, i < 2 ? before : after, isSheet);
            Weights[TermsOfSector * sector] = 1;
            Weights[TermsOfSector * sector + 1] = IFlowModel.GreatestPressure;
        }
        UsualStrains = Array.ConvertAll(Weights, weight => 1 / weight);
        (isHeld[0], isHeld[1]) = (first.Fix.HasFlag(Fix.X), first.Fix.HasFlag(Fix.Y));
        (isHeld[^2], isHeld[^1]) = (last.Fix.HasFlag(Fix.X), last.Fix.HasFlag(Fix.Y));
    }

    public double[] Weights { get; } = new double[TermsOfSector * Sectors];

    public double[] UsualStrains { get; }

    /// <summary>The factor on the tractions at which the apex gives way; infinite if they do no work or only squeeze it.</summary>
    /// <param name="first">The material lies anticlockwise from this face.</param>
    /// <param name="last">And up to this one.</param>
    /// <param name="isSheet">True in plane stress.</param>
    /// <exception cref="ComputationException">The wedge is so thin that the search did not settle.</exception>
    public static double LimitOf(WedgeFace first, WedgeFace last, bool isSheet)
    {
        // A pressure that is near the greatest that the model allows stands for an endless one.
        const double Squeezed = IFlowModel.GreatestPressure / 2;

        var wedge = new WedgeFlow(first, last, Geometry.Boundary.Wedge(first.Direction, last.Direction), isSheet);
        var forces = new double[wedge.isHeld.Length];
        (forces[0], forces[1]) = first.TractionMPa;
        (forces[^2], forces[^1]) = last.TractionMPa;
        wedge.DropHeld(forces);
        if (Vectors.Dot(forces, forces) == 0)
            return double.PositiveInfinity;
        double factor = new LeastDissipation(wedge, forces, Gap).Factor;
        return factor * Math.Max(first.TractionMPa.Length, last.TractionMPa.Length) < Squeezed ? factor : double.PositiveInfinity;
    }

    public void WriteStrains(double[] u, Vector256<double>[] strains)
    {
        Array.Clear(strains);
        for (int column = 0; column < columns.Length; column++)
            strains[column / Columns] += u[UnknownOf(column)] * columns[column];
    }

    public double[] Forces(Vector256<double>[] stresses)
    {
        var forces = new double[isHeld.Length];
        for (int column = 0; column < columns.Length; column++)
            forces[UnknownOf(column)] += Vector256.Dot(columns[column], stresses[column / Columns]);
        return forces;
    }

    public void Factor(Tangent[] tangents)
    {
        stiffness.Clear();
        for (int column = 0; column < columns.Length; column++)
        {
            var stress = tangents[column / Columns].Times(columns[column]);
            for (int row = column; row / Columns == column / Columns; row++)
            {
                if (!isHeld[UnknownOf(row)] && !isHeld[UnknownOf(column)])
                    stiffness[UnknownOf(row), UnknownOf(column)] += Vector256.Dot(columns[row], stress);
            }
        }
        for (int i = 0; i < isHeld.Length; i++)
            stiffness[i, i] = isHeld[i] ? 1 : (1 + Shift) * stiffness[i, i];
        if (!stiffness.TryFactor())
            throw ICholesky.LostPrecision();
    }

    public double[] Solve(double[] forces)
    {
        double[] velocities = [.. forces];
        DropHeld(velocities);
        stiffness.Solve(velocities);
        return velocities;
    }

    private static int UnknownOf(int column) => 2 * (column / (Columns * TermsOfSector)) + column % Columns;

    private void SetColumn(int sector, int i, Point normal, bool isSheet)
    {
        var (x, y, shear) = i % 2 == 0 ? (normal.X, 0.0, normal.Y) : (0.0, normal.Y, normal.X);
        double z = isSheet ? -x - y : 0;
        int column = Columns * TermsOfSector * sector + i;
        columns[column] = PlasticElements.Distortion(x, y, z, shear);
        columns[column + Columns] = Vector256.CreateScalar(x + y + z);
    }

    private void DropHeld(double[] forces)
    {
        for (int i = 0; i < forces.Length; i++)
            forces[i] = isHeld[i] ? 0 : forces[i];
    }
}
