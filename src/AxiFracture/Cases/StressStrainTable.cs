using AxiFracture.Integrity.Assessment;

namespace AxiFracture.Cases;

/// <summary>The inline table <c>stress_strain</c> of a material or one of its zones: a measured tensile curve.</summary>
internal static class StressStrainTable
{
    private const string True = "true", Engineering = "engineering";

    // A measured modulus scatters by some per cent. A row with less than this share of its elastic strain is no such scatter.
    private const double LeastShareOfElastic = 0.8;

    // A batch may be this many times as strong as its grade's least value. Beyond that, the two are not of one metal or one unit.
    private const double MostProofRatio = 1.3;

    private static readonly Parameter<string> Kind = Parameter
        .Choice("kind", [True, Engineering], "Whether the curve gives true or engineering stress and strain");

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Rows = Parameter
        .ListOf(Parameter.Row(
            "rows",
            [Parameter.Number("strain", Quantity.Ratio, ""), Parameter.Number("stress", Quantity.Stress, "")],
            "Points of the tensile curve, as rows of [total strain, stress]"))
        .Optional();

    private static readonly Parameter<DataFile> File =
        Parameter.File("file", "File of the tensile curve, with the columns strain and stress, instead of rows").Optional();

    public static Parameter<Arguments> Key { get; } = Parameter
        .Table("stress_strain", [Kind, Rows, File], "Measured stress-strain curve, instead of hardening")
        .Optional().Example("{ kind = \"engineering\", file = \"tensile.csv\" }");

    /// <param name="material">A table that has the key.</param>
    /// <param name="strength">The modulus and the strengths that the curve must agree with.</param>
    public static TensileCurve Read(Arguments material, Strength strength)
    {
        var given = material.Get(Key);
        if (given.Has(Rows) == given.Has(File))
            throw material.Refuse(Key, $"needs either {Rows.Name} = [[strain, stress], ...] or {File.Name} = \"...\". Give one of them.");

        var written = given.Has(File) ? FromFile(given) : FromRows(given);
        List<TensilePoint> points = [];
        for (int row = 0; row < written.Points.Length; row++)
        {
            var point = written.Points[row];
            if (row == 0 && point == default)
                continue;
            if (FaultOf(point, row == 0 ? default : written.Points[row - 1], strength.ModulusMPa) is { } fault)
                throw written.Refuse(row, fault);
            points.Add(given[Kind] == True ? point : point.ToTrue());
        }
        if (points.Count < 2)
            throw material.Refuse(Key, "needs at least two rows besides the origin. Give the curve from the elastic line to the greatest load.");

        var curve = new TensileCurve([.. points], strength.ModulusMPa);
        return MismatchOf(curve, strength) is { } mismatch ? throw material.Refuse(Key, mismatch) : curve;
    }

    private static string? FaultOf(TensilePoint point, TensilePoint before, double modulusMPa)
    {
        if (!(point.Strain > before.Strain && point.StressMPa > 0))
            return "the strain must rise from row to row, and both strain and stress must be above zero. Sort the rows, or remove this one.";
        if (point.StressMPa < before.StressMPa)
            return "the stress falls here, and the curve must rise. End it at the greatest load, and smooth away noise and any upper yield point.";
        double elastic = point.StressMPa / modulusMPa;
        return point.Strain < LeastShareOfElastic * elastic
            ? $"the strain is below the elastic strain σ/E, {Prose.Number(elastic, 3)}. Give the whole strain, not its plastic part, and check youngs_modulus."
            : null;
    }

    private static string? MismatchOf(TensileCurve curve, Strength strength)
    {
        if (curve.ProofMPa is { } proofMPa && Math.Max(proofMPa / strength.YieldMPa, strength.YieldMPa / proofMPa) > MostProofRatio)
        {
            return $"has a 0.2 % proof stress of {Prose.Number(proofMPa, 4)} MPa, but yield_strength is {Prose.Number(strength.YieldMPa)} MPa. "
                + "Check that the strain comes first and is not in per cent, and that a row marks where the elastic line ends.";
        }
        double flowMPa = (strength.YieldMPa + strength.TensileMPa) / 2;
        if (curve.LastMPa < flowMPa)
        {
            return $"ends at a true stress of {Prose.Number(curve.LastMPa, 4)} MPa, but the diagram runs to (σ_y + σ_u)/2 = {Prose.Number(flowMPa, 4)} MPa, "
                + "and the curve is never extrapolated. Add rows up to there, or lower tensile_strength.";
        }
        return curve.ProofMPa is null ? "never reaches 0.2 % of plastic strain. Add rows beyond yield, and check youngs_modulus." : null;
    }

    private static Written FromRows(Arguments given) => new(
        [.. given.Get(Rows).Select(row => new TensilePoint(row[0], row[1]))],
        (row, message) => new InputException($"{given.Key}.{Rows.Name}[{row + 1}]", message));

    private static Written FromFile(Arguments given)
    {
        var file = given.Get(File);
        var table = file.ReadTable();
        table.RefuseWideRows();
        bool isBare = table.Width(0) == 2 && table.Names.All(name => name.Length == 0);
        int strain = isBare ? 0 : Column("strain");
        int stress = isBare ? 1 : Column("stress");
        double strainUnit = table.UnitOf(strain, Quantity.Ratio) ?? 1;
        double stressUnit = table.UnitOf(stress, Quantity.Stress) ?? 1;
        table.TakeAs(stress, "MPa");
        var points = Enumerable.Range(0, table.RowCount).Select(row => new TensilePoint(strainUnit * table[row, strain], stressUnit * table[row, stress]));
        return new([.. points], table.Refuse);

        // A column that is headed as the other kind is not taken.
        int Column(string name) => table.Find(given[Kind] + name, name) is var found and >= 0
            ? found
            : throw file.Refuse($"it has no column \"{name}\" or \"{given[Kind]} {name}\". Head it so, or check {given.Key}.{Kind.Name}.");
    }

    // The rows as the user gave them, and how to lay a fault at one of them.
    private sealed record Written(TensilePoint[] Points, Func<int, string, Exception> Refuse);
}
