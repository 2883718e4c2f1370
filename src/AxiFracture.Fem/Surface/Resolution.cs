using AxiFracture.Fem.Geometry;

namespace AxiFracture.Fem.Surface;

/// <summary>
/// How finely a surface crack is solved. Each level refines the mesh, the wavenumbers, the basis and every quadrature, so that
/// the difference between two levels shows the whole error. The values at level 0 were balanced so that each leaves about the
/// same error; none of them biases the converged answer.
/// </summary>
/// <param name="Level">From 0.</param>
/// <param name="Care">From <see cref="CareFor"/>.</param>
internal sealed record Resolution(int Level, int Care = 1)
{
    public const double LevelRatio = 1.3;

    // At level 0, by closeness: the polynomials in depth, and the pairs of them along the crack.
    private static readonly int[] TermsInDepth = [9, 7, 11, 18], PairsInLength = [8, 4, 5, 7];

    /// <summary>0 for a surface crack. A buried ellipse has from 1 to 3, and more shapes, as it comes nearer to a boundary.</summary>
    public int Closeness { get; init; }

    public bool IsBuried => Closeness > 0;

    /// <summary>True for a crack with two tips. It needs a wavenumber or two, so it can afford meshes for a tighter tolerance.</summary>
    public bool HasFewWaves { get; init; }

    /// <summary>Of regular cells on either side of the line. Beyond them, the meshes of the body and of the endless body differ.</summary>
    public int BandRows => HasFewWaves ? 3 : 1;

    /// <summary>A factor on the count of cells along any line.</summary>
    public int Subdivision => HasFewWaves ? 2 : 1;

    /// <summary>Its count of polynomials, over that of a surface crack.</summary>
    public double TermsShare => (TermsInDepth[Closeness] + 2.0 * PairsInLength[Closeness]) / (TermsInDepth[0] + 2 * PairsInLength[0]);

    /// <summary>1 at level 0.</summary>
    public double Fineness { get; } = Math.Pow(LevelRatio, Level);

    /// <summary>A factor on the reach and the count of points of each quadrature.</summary>
    public double Thoroughness => Fineness * Math.Sqrt(Care);

    /// <summary>That of the mesher.</summary>
    public double Density => 1.05 * Fineness * Subdivision;

    /// <summary>That of the endless body's mesh. Its error counts in full against the small stiffness that a deep crack leaves.</summary>
    public double ReferenceDensity => 1.15 * Density * Math.Pow(Care, 0.6);

    /// <summary>A cell's length along the crack line, as a share of the distance to the nearest boundary.</summary>
    public double CellShare => 0.6 / (Fineness * Subdivision);

    /// <summary>The first station, as a share of the shallowest crack. The shapes resolve the mouth ever faster.</summary>
    public double FirstStationShare => 2.5e-4 / (Care * Math.Pow(Fineness, 3));

    /// <summary>The share of a crack's depth over which its jump counts as a parabola.</summary>
    public double LumpShare => 0.015 / Math.Pow(Fineness * Care, 2);

    /// <summary>The step in ln k between the wavenumbers that are solved.</summary>
    public double RungStep => 0.86 / Thoroughness;

    /// <summary>The count of polynomials in depth.</summary>
    public int DepthTerms => (int)Math.Round(TermsInDepth[Closeness] * Fineness);

    /// <summary>That of <see cref="RingingFilter"/>. A deep crack needs most of the few terms that a coarse level has.</summary>
    public double FadedShare => Level < 2 ? 0.3 : 0.5;

    /// <summary>The count of polynomials along the crack, even and odd together.</summary>
    public int LengthTerms => 2 * (int)Math.Round(PairsInLength[Closeness] * Fineness);

    /// <summary>
    /// A crack that leaves the surface at a shallow angle cuts off a thin flap. Its stiffness is a small difference of large terms,
    /// which must then be found more exactly: about as the cube of that angle.
    /// </summary>
    public static int CareFor(Body body) => body.SharperWedgeDegrees switch
    {
        >= 33 => 1,
        >= 16 => 2,
        _ => 4,
    };
}
