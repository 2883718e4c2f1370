using System.Collections.Concurrent;
using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Hosting;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Reports.Paths;
using AxiFracture.Results;
using AxiFracture.Sources.Drawn;

namespace AxiFracture.Cli.Cases;

/// <summary>A drawn body with each σ known, and the stress on its ligament for each load case.</summary>
internal sealed record UncrackedBody(Body Body, Ligament[] Ligaments);

/// <summary>The joint of a case, with its material and settings: a drawn body, or a K that is known already.</summary>
internal sealed class JointCase
{
    private const string Table = JointTable.Name;
    private const string TypeKey = JointTable.TypeKey;

    // The samples of a reliability run share one joint, and so these.
    private readonly ConcurrentDictionary<string, Lazy<object>> solved = [];
    private readonly Workspace work;
    private readonly LoadedPlugin plugin;
    private readonly Material material;
    private readonly Body? body;

    public JointCase(CaseReader file, Workspace work)
    {
        this.work = work;
        var grades = MaterialTable.Open(file).Entries;
        var table = JointTable.Open(work);
        Notes = [.. table.Entries.Concat(grades).Select(entry => entry.Note).Distinct()];
        plugin = table.Plugin;
        var aiming = plugin.Instance is IJoint ? new CrackAiming(file, table) : null;
        if (aiming is null && plugin.Instance is IShellCrack)
            Shell = plugin.Shell(table.Read(file));
        else if (aiming is null && plugin.Instance is ISurfaceCrack)
            Formula = plugin.Surface(table.Read(file));
        else if (aiming is null)
            Known = plugin.Curve(table.Read(file));
        (material, Settings) = (MaterialTable.Read(file), new(file));
        Options = Settings.Options with { Context = work.Context, Mesher = new GuardedMesher(work.Use<IMesher>(Settings.MesherId, "calibration.mesher")) };
        var aimed = aiming?.Aim(material, Options);
        (body, var aim) = (aimed?.Body, aimed?.Aim);
        Subject = new(file.Case.Title ?? $"{file.Case.Name} ({plugin.Descriptor.Id})", aim);
        Connection = Formula?.Connection?.Invoke(material.YoungsModulusMPa / (1 - material.PoissonsRatio * material.PoissonsRatio));
        work.Warn(Known?.Warnings ?? []);
    }

    /// <summary>The tables and keys that it depends on.</summary>
    public static string[] Inputs => field ??= [Table, CalibrationTable.Name, .. MaterialTable.ElasticKeys];

    public Subject Subject { get; }

    public CalibrationTable Settings { get; }

    public CalibrationOptions Options { get; }

    /// <summary>Null unless the joint is a curve.</summary>
    public KCurve? Known { get; }

    /// <summary>Null unless the joint is a surface crack.</summary>
    public SurfaceSolution? Formula { get; }

    /// <summary>Null unless the joint is a shell.</summary>
    public CrackedShell? Shell { get; }

    /// <summary>Null unless the joint is sharp when new.</summary>
    public Connection? Connection { get; }

    /// <summary>The joint's own reference stress for a crack with one tip, if it has one.</summary>
    public Collapse? Collapse => plugin.Guarded(body?.Section.Collapse) ?? Known?.Collapse ?? Shell?.Collapse;

    /// <summary>What a result should say of the data banks' entries that it uses.</summary>
    public IReadOnlyList<string> Notes { get; }

    public Material Material => material;

    /// <summary>True if K_I alone would be no measure of how the crack is driven.</summary>
    public bool IsSheared => Shell is not null || body?.HasRingLoad(RingLoadKind.Torque) == true || body?.HasRingLoad(RingLoadKind.Shear) == true;

    public bool IsDrawn => body is not null;

    /// <summary>Whether the crack runs outward through the wall of a body of revolution; null if the joint does not show it.</summary>
    public bool? StartsAtBore => body is { Section.Analysis: Analysis.Axisymmetric } && Math.Abs(body.Direction.X) > 0.7 ? body.Direction.X > 0 : null;

    /// <exception cref="InputException">The joint is not drawn.</exception>
    public Body Body => body ?? throw new InputException(TypeKey, $"{(Shell is null ? "has only a formula or a table of K" : "is a shell")}, and {(Shell is null ? "" : "has ")}no section to mesh. Choose a joint that is drawn.");

    public CrackRange Range => Shell is not null ? ShellPatch.Range(Shell) : Known is null ? CrackRange.Of(Body) : CrackRange.Of(Known);

    public double? StressMPaPerNewton => body?.StressMPaPerNewton ?? Known?.StressMPaPerNewton ?? Formula?.StressMPaPerNewton ?? Shell?.StressMPaPerNewton;

    public TipCriteria Criteria => new(material.PoissonsRatio, isPlaneStress: Shell is not null || body?.Section.Analysis == Analysis.PlaneStress);

    /// <param name="lengthsMm">They must be in range.</param>
    /// <param name="extras">What else to find.</param>
    /// <param name="isProvisional">True for a span that is wider than the answer may need, so that its warnings might not apply.</param>
    public KCalibration Calibrate(double[] lengthsMm, Extras extras = Extras.None, bool isProvisional = false)
    {
        var calibration = isProvisional ? Once(FormattableString.Invariant($"{lengthsMm[0]} {lengthsMm[^1]} {(int)extras}"), Solve) : Solve();
        if (work.IsSample)
            return calibration;
        work.Warn(!isProvisional ? calibration.Warnings : Shell is null ? calibration.Body.Warnings : []);
        work.Model = isProvisional && work.Model is not null ? work.Model : new(calibration.Body, () => calibration.Deformation) { CrackMm = lengthsMm.Max() };
        return calibration;

        KCalibration Solve() => JointDrawing.Blaming(plugin, () => Calibrator.Calibrate(Shell is null ? Body : ShellPatch.Draw(Shell, lengthsMm.Max()), material, lengthsMm, Options with { Extras = extras }));
    }

    /// <summary>Has the report show a crack of this length.</summary>
    public void Show(double lengthMm)
    {
        if (body?.HasRingLoad() == false)
            work.Model = new(body, () => Calibrator.SolveOne(body, material, lengthMm, Options).Solved) { CrackMm = lengthMm };
    }

    public UncrackedBody Uncracked(bool withCases, double density = 3) => Once(FormattableString.Invariant($"uncracked {withCases} {density}"), () => JointDrawing.Blaming(plugin, () =>
    {
        var prepared = Calibrator.Prepared(withCases ? Body : Body.WithoutCases(), material, Options);
        return new UncrackedBody(prepared, Ligament.Of(Options.ProblemOf(prepared, material), density));
    }));

    /// <summary>K between two lengths, which must be in range. A drawn joint is calibrated over just those.</summary>
    public KCurve Curve(double firstMm, double lastMm) => Known ?? Calibrate([firstMm, lastMm]).Curve;

    public (CalibrationPoint Point, Deformation Solved) SolveOne(double lengthMm)
    {
        RefuseRingLoads("write a mesh and its solution");
        var (point, solved) = JointDrawing.Blaming(plugin, () => Calibrator.SolveOne(Body, material, lengthMm, Options));
        work.Warn(Body.Warnings);
        work.Model = new(Body, () => solved) { CrackMm = lengthMm };
        return (point, solved);
    }

    /// <param name="table">The case's own.</param>
    /// <param name="life">The life that the path is for, if it is for one.</param>
    public PathResult Grow(PathTable table, LifeTable? life = null)
    {
        RefuseRingLoads("follow a curved path");
        var range = Shell is null ? CrackRange.Of(Body) : Range;
        var request = table.For(Shell, life is null ? table.Request(range, Criteria) : table.RequestFor(life, range, Criteria));
        var path = JointDrawing.Blaming(plugin, () => Shell is null ? CrackPath.Grow(Body, material, request, Options) : ShellPath.Grow(Shell, material, request, Options));
        var result = new PathResult(Subject, path, Shell is null ? table.CriterionName : $"{table.CriterionName} and model {(char)('A' + (int)request.Equivalent)}");
        work.Warn(result.Warnings);
        work.Model = Shell is null ? new(path.Body, path.Deform) { CrackMm = request.InitialMm } : null;
        return result;
    }

    public void RefuseRingLoads(string job)
    {
        if (body?.WithoutCases().HasRingLoad() == true)
            throw new InputException(Table, $"has a torque, a moment or a shear force, and the tool can {job} only under loads in the section's plane. Remove the others for this.");
    }

    private T Once<T>(string name, Func<T> solve)
        where T : class => (T)solved.GetOrAdd(name, _ => new(solve)).Value;
}
