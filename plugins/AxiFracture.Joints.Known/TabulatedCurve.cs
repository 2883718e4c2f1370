namespace AxiFracture.Joints.Known;

/// <summary>Y from a table, or from a stored result of <c>calibrate</c>.</summary>
public sealed class TabulatedCurve : IKSolution
{
    private static readonly Parameter<DataFile> File =
        Parameter.File("file", "File of Y or K against a or a/L, or a result file of `calibrate` or `weight`").Optional().Example("\"y.csv\"");
    internal static readonly Parameter<double> Ligament = Parameter
        .Number("ligament", Quantity.Length, "Reference length L in a/L; not needed with a result file of `calibrate` or `weight`").Positive().Optional();

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Rows = Parameter
        .ListOf(Parameter.Row("points", [Parameter.Number("a", Quantity.Length, "").AtLeast(0), Parameter.Number("y", Quantity.Ratio, "")],
            "Rows of [crack length a, geometry factor Y], instead of file"))
        .Optional().Example("[[10, 1.1892], [20, 1.3673], [30, 1.6598], [40, 2.1114], [50, 2.8246]]", isWritten: true);

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("table", "Y from a table, or from a stored calibration or weight function", [File, Rows, Ligament.Example("100", isWritten: true), CurveFile.First, CurveFile.Stress, Stated.Error, Stated.Force])
    {
        Notes = "Y is interpolated by a cubic that does not overshoot, and never extrapolated. Its error covers that interpolation, and not the table's own.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        if (given.Has(File) == given.Has(Rows))
            throw given.Refuse(File, given.Has(File) ? "cannot stand beside points. Remove one of them." : "is missing. Name a file of a or a/L against Y.");
        var curve = given.Has(Rows) ? Through(given[Ligament], [.. given.Get(Rows).Select(row => new KRow(row[0], row[1]))], (_, fault) => given.Refuse(Rows, fault))
            : given.Get(File).Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? StoredCalibration.Read(given.Get(File))
            : CurveFile.Read(given.Get(File).ReadTable(), given);
        return given.Has(Ligament) && Math.Abs(curve.ReferenceLengthMm / given[Ligament] - 1) > 1e-3
            ? throw given.Refuse(Ligament, $"is not the {curve.ReferenceLengthMm:G6} mm of the stored result. Remove it.")
            : Stated.Apply(given, curve);
    }

    /// <summary>Rows in either order of length; the fault is reported by the row's index.</summary>
    internal static KCurve Through(double ligamentMm, KRow[] rows, Func<int, string, Exception> refuse)
    {
        if (rows.Length < 2)
            throw refuse(0, "a table of Y needs at least two rows.");
        int sense = Math.Sign(rows[^1].LengthMm - rows[0].LengthMm);
        for (int i = 0; i < rows.Length; i++)
        {
            if (rows[i].LengthMm < 0 || (i > 0 && sense * (rows[i].LengthMm - rows[i - 1].LengthMm) <= 0))
                throw refuse(i, "the crack lengths must be positive, and each beyond the last. Sort the rows, and remove repeats.");
        }
        return KCurve.Through(ligamentMm, sense > 0 ? rows : [.. rows.Reverse()]);
    }
}
