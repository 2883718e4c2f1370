using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Meshing;

namespace AxiFracture.Fem.Cracks;

/// <summary>
/// The whole K-curve from one factorisation. The body is factored with the crack fully open and its jumps last, from the
/// mouth forward, so the factor of every shorter crack is a leading block of L. One forward solve, y = L⁻¹f, then gives
/// the energy that each step of the crack frees: ½|y|² = ∫ G w ds, with G = Σ K²/E′. A further load case is one more such solve.
/// </summary>
internal sealed class DoubleNodeAdvance
{
    private const int MarginSteps = BandLayout.MarginSteps;

    private readonly BandLayout layout;
    private readonly double[] lags;
    private readonly int steps;
    private readonly (double DistanceMm, double Scale)[] samples;
    private WeightFunction? weight;

    /// <summary>On a new mesh, whose element sizes are in proportion to the inverse of the density.</summary>
    public DoubleNodeAdvance(CrackProblem problem, StationMap map, double density, BandOptions? options = null)
        : this(problem, MeshedBand.Of(problem, map, density), options)
    {
    }

    public DoubleNodeAdvance(CrackProblem problem, MeshedBand band, BandOptions? options = null)
    {
        options ??= new();
        Band = band;
        layout = band.Layout;
        steps = layout.Steps;
        Problem = problem = problem.At(problem.Body.TipAt(layout.FirstMm));
        lags = TipShift.Of(problem.Formulation);
        samples = new (double, double)[steps - 2];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = Sample(i, 0);

        var formulation = problem.Formulation;
        var jumps = Array.ConvertAll(formulation.TipModes, mode => mode.Jump(problem.Body.Direction));
        var onFaces = Array.ConvertAll(jumps, jump => NodalForces.OnFaces(Mesh, formulation, FaceProfile.None, (_, _) => jump));

        // K needs only the jumps' part of the factor, but T needs displacements.
        var loads = new KnownLoads([.. onFaces, .. problem.ForcesOfCases(Mesh)], WantedNodes: options.FindsT ? null : []);
        using var factored = problem.Factor(Mesh, band.Unknowns, loads);
        FaceLoads = factored.Known[..jumps.Length];
        Releases = ReleasesOf(factored, jumps);

        Curves = new SampledCurve[problem.Body.Loadings.Length];
        JumpLoads = new double[Curves.Length][];
        for (int loadCase = 0; loadCase < Curves.Length; loadCase++)
        {
            if (problem.Body.Loadings[loadCase].Blend is { } blend)
            {
                Curves[loadCase] = SampledCurve.Sum(blend, Curves);
                continue;
            }
            double[] y = factored.Known[jumps.Length + loadCase];
            Curves[loadCase] = Smooth(y);
            JumpLoads[loadCase] = y[(formulation.UnknownsPerNode * factored.Unknowns.FirstJump)..];
            if (loadCase == 0 && options.FindsT)
                TStress = new(this, factored, y);
        }
        Jumps = options.KeepsJumps && formulation is InPlaneElasticity ? new(factored) : null;
    }

    public CrackProblem Problem { get; }

    /// <summary>In ξ.</summary>
    public double Step => layout.Step;

    public MeshedBand Band { get; }

    public Mesh Mesh => Band.Mesh;

    /// <summary>For each mode, y for a uniform traction along its jump.</summary>
    public double[][] FaceLoads { get; }

    public Release[] Releases { get; }

    /// <summary>One for each load case.</summary>
    public SampledCurve[] Curves { get; }

    public SampledCurve Curve => Curves[0];

    /// <summary>That of the first load case.</summary>
    public BandTStress? TStress { get; }

    /// <summary>Null unless it is kept, and the formulation is that of the section's plane.</summary>
    public JumpFactor? Jumps { get; }

    /// <summary>For each load case that was solved, the jumps' part of its y.</summary>
    public double[][] JumpLoads { get; }

    /// <summary>With no error yet. It needs <see cref="Jumps"/>.</summary>
    public WeightFunction Weight => LazyInitializer.EnsureInitialized(ref weight, () => new WeightExtraction(this, Jumps!).Table());

    public int Unknowns => Problem.Formulation.UnknownsPerNode * Mesh.Nodes.Length;

    /// <summary>The body with its crack open to the last station within a distance from the mouth.</summary>
    public Deformation Deform(double distanceMm)
    {
        using var factored = Problem.Factor(Mesh, Band.Unknowns);
        int place = Array.FindLastIndex(Mesh.FaceDistances, distance => distance <= distanceMm * (1 + 1e-9)) / 2 * 2;
        return new(Problem, Mesh, factored.Solve(Problem.Forces(Mesh), factored.Unknowns.JumpAt(place)), Mesh.FaceDistances[place]);
    }

    /// <summary>Of the first load case, at every few stations; none without <see cref="Jumps"/>.</summary>
    public List<FaceOpening> Openings()
    {
        // In ξ: three stations at the usual density. Each costs a backward solve through all the jumps before it.
        const double Gap = 0.285;
        const int Most = 60;

        int stride = Math.Max(3, Math.Max((int)Math.Round(Gap / Step), steps / Most));
        List<FaceOpening> found = [];
        for (int releases = MarginSteps; Jumps is not null && releases < steps - MarginSteps + stride; releases += stride)
        {
            int tip = Math.Min(releases, steps - MarginSteps);
            double[] jumps = JumpLoads[0][..JumpFactor.SizeUpTo(PlaceOf(tip))];
            Jumps.Backward(jumps);

            // The mouth has no jump of its own, so the first cell's is carried on to it.
            List<Point> atNodes = [2 * JumpFactor.At(jumps, 1) - JumpFactor.At(jumps, 2)];
            for (int place = 1; place < PlaceOf(tip); place++)
                atNodes.Add(JumpFactor.At(jumps, place));
            found.Add(FaceOpening.Of(TipAfter(tip).DistanceMm, atNodes, Problem.Body.Direction));
        }
        return found;
    }

    /// <summary>The place along the faces of the vertex that a step releases.</summary>
    public int PlaceOf(int release) => Mesh.LeftFace.Length - 1 - 2 * (steps - release);

    /// <summary>Where a mode's tip is at the middle of step i + 1, and its K² over E′ × amplitude² there.</summary>
    public (double DistanceMm, double Scale) Sample(int i, int mode)
    {
        var (distance, spacing) = layout.Station(1.5 + i - lags[mode]);
        return (distance, 1 / (2 * spacing * Problem.Formulation.Width(Problem.Body.TipAt(distance))));
    }

    /// <summary>Where the first mode's tip is once some steps have been released, and the spacing there.</summary>
    public (double DistanceMm, double SpacingMm) TipAfter(int releases) => layout.Station(releases - lags[0]);

    /// <summary>Each mode's tip lags its node by its own c. This is the index at which a mode has the first mode's tip.</summary>
    public double IndexAtFirstTip(int i, int mode) => i + lags[mode] - lags[0];

    /// <summary>A mode's amplitude at the middle of step i + 1, from what that step and its two neighbours report.</summary>
    /// <remarks>
    /// A step reports a mean of the amplitude P(τ) over τ = ±½, weighted by the face load's own amplitude, 1 + βτ.
    /// That mean is P + (P″ + 2βP′ − β²P)/24, and this takes the extra terms off again.
    /// </remarks>
    public double AtMiddle(int i, int mode, double before, double here, double after)
    {
        double[] reference = FaceLoads[Releases[i + 1].References[mode]];
        double beta = (Releases[i + 2].Split(reference, mode) - Releases[i].Split(reference, mode)) / (2 * Releases[i + 1].Split(reference, mode));
        return here - (after - 2 * here + before + beta * (after - before) - beta * beta * here) / 24;
    }

    /// <summary>The same, for a load's y.</summary>
    public double AtMiddle(int i, int mode, double[] y) => AtMiddle(i, mode, Releases[i].Split(y, mode), Releases[i + 1].Split(y, mode), Releases[i + 2].Split(y, mode));

    private Release[] ReleasesOf(FactoredMesh factored, Nodal[] jumps)
    {
        int[] own = ReferenceLoads.Own(jumps.Length);
        var releases = new Release[steps];
        for (int i = 0; i < steps; i++)
            releases[i] = At(i, own);
        for (int i = 0; i < steps; i++)
        {
            if (ReferenceLoads.Better(releases, i, FaceLoads) is { } better)
                releases[i] = At(i, better);
        }
        return releases;

        Release At(int i, int[] references)
        {
            int place = PlaceOf(i);
            var middle = Mesh.Nodes[Mesh.LeftFace[place + 1]];
            double lengthMm = Mesh.FaceDistances[place + 2] - Mesh.FaceDistances[place];
            return new(factored, place, jumps, FaceLoads, references, lags, Twist);

            double Twist(int m, int k) => lengthMm * Problem.Formulation.Twist(m, k, middle, Problem.Body.Direction.Left);
        }
    }

    private SampledCurve Smooth(double[] y)
    {
        var (modes, amplitudes, distances, k) = (Problem.Formulation.TipModes, new Modes[samples.Length], new double[samples.Length], new Modes[samples.Length]);
        for (int i = 0; i < k.Length; i++)
        {
            for (int m = 0; m < modes.Length; m++)
                amplitudes[i] += Modes.Only(modes[m].Mode, AtMiddle(i, m, y));
        }
        for (int i = 0; i < k.Length; i++)
        {
            distances[i] = samples[i].DistanceMm;
            for (int m = 0; m < modes.Length; m++)
            {
                var amplitude = m == 0 ? amplitudes[i] : Lagrange.ValueAt(amplitudes, IndexAtFirstTip(i, m));
                k[i] += Modes.Only(modes[m].Mode, Math.Sqrt(modes[m].Modulus * samples[i].Scale) * amplitude[modes[m].Mode]);
            }
        }
        return new(distances, k);
    }
}
