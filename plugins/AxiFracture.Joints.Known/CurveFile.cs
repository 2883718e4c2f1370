namespace AxiFracture.Joints.Known;

/// <summary>Finds the crack length, and Y or K, among the columns of a table.</summary>
internal static class CurveFile
{
    public static readonly Parameter<string> First =
        Parameter.Choice("first_column", ["a/L", "a"], "Whether the file's first column is a/L or a, if it has no header").Optional().Example("\"a/L\"");
    public static readonly Parameter<double> Stress = Parameter
        .Number("stress", Quantity.Stress, "Stress σ at which the file's values of K were computed; only for a file of K").Positive().Optional().Example("100");

    public static KCurve Read(DataTable table, Arguments given)
    {
        table.RefuseWideRows();
        int length = table.Find("a", "cracklength", "length", "depth", "crack", "crackdepth", "2a"), ratio = table.Find("a/l", "aoverl", "a/w", "a/t", "a/b"), error = table.Find("error");
        int[] y = [table.Find("y1", "y", "yi", "beta", "β", "f"), table.Find("y2", "yii"), table.Find("y3", "yiii")];
        int[] k = [table.Find("k1", "ki", "k", "sif", "kmax", "deltak", "dk"), table.Find("k2", "kii"), table.Find("k3", "kiii")];
        bool isK = given.Has(Stress) || (y[0] < 0 && k[0] >= 0);
        if (isK && (k[0] < 0 ? y[0] >= 0 : !given.Has(Stress)))
            throw given.Refuse(Stress, k[0] < 0 ? "is for a file of K, and this one has Y. Remove it." : "is missing. The file has K and not Y, so give the σ at which that K was found.");
        int[] modes = isK ? k : y, numbers = [.. Enumerable.Range(0, table.Width(0)).Where(column => !table.IsRemark(column) && column != modes[1] && column != modes[2] && column != error)];
        if ((modes[0] < 0 || Math.Max(length, ratio) < 0) && numbers.Length != 2)
            throw table.Refuse(0, $"it has {numbers.Length} columns of numbers, and no header says which are the crack length and Y. Give two columns, or head them, as in a_mm,y1,y2.");

        List<string> warnings = [];
        int first = length >= 0 ? length : ratio >= 0 ? ratio : numbers.First(column => column != modes[0]);
        if (modes[0] < 0 && table.Names.ElementAtOrDefault(modes[0] = numbers.First(column => column != first)) is { Length: > 0 } name && !isK)
            warnings.Add($"The table's column \"{name}\" was taken for Y. Head it Y; or if it is K, give {given.Key}.{Stress.Name}.");
        double mmPerUnit = MmPerUnit(table, given, first, isRatio: length >= 0 ? false : ratio >= 0 ? true : null, warnings);
        double ligament = length >= 0 && ratio >= 0 && !given.Has(TabulatedCurve.Ligament) ? mmPerUnit * table[table.RowCount - 1, length] / table[table.RowCount - 1, ratio] : given[TabulatedCurve.Ligament];
        double[] perUnit = Array.ConvertAll(modes, column => isK && column >= 0 ? table.UnitOf(column, Quantity.StressIntensity) ?? 1 : 1);
        foreach (int column in modes.Where(column => isK && column >= 0))
            table.TakeAs(column, "MPa√m");
        return TabulatedCurve.Through(ligament, [.. Enumerable.Range(0, table.RowCount).Select(Row)], table.Refuse) with { Warnings = warnings };

        KRow Row(int row)
        {
            double a = mmPerUnit * table[row, first], kForUnitY = isK ? given[Stress] * Math.Sqrt(Math.PI * a / 1000) : 1;
            double Y(int mode) => modes[mode] < 0 ? 0 : perUnit[mode] * table[row, modes[mode]] / kForUnitY;
            return kForUnitY > 0
                ? new(a, Y(0), Y(1), error < 0 ? 0 : table[row, error]) { Y3 = Y(2) }
                : throw table.Refuse(row, "a K gives no Y where there is no crack. Remove the row.");
        }
    }

    private static double MmPerUnit(DataTable table, Arguments given, int column, bool? isRatio, List<string> warnings)
    {
        isRatio ??= given.Has(First) ? given[First] == "a/L" : table.UnitOf(column, Quantity.Length) is null ? null : false;
        if (isRatio is null)
        {
            isRatio = Enumerable.Range(0, table.RowCount).All(row => table[row, column] <= 1);
            warnings.Add($"No header says what the table's first column holds, and it was taken for {(isRatio.Value ? "a/L, since it never passes 1" : "a in mm, since it passes 1")}. {given.Key}.{First.Name} settles it.");
        }
        if (!isRatio.Value)
            table.TakeAs(column, "mm");
        bool isDoubled = table.Names.ElementAtOrDefault(column) == "2a";
        if (isDoubled)
            warnings.Add("The table gives 2a, so a is half of it. The case's crack lengths are a.");
        return isRatio.Value ? given[TabulatedCurve.Ligament] * (table.UnitOf(column, Quantity.Ratio) ?? 1) : (table.UnitOf(column, Quantity.Length) ?? 1) / (isDoubled ? 2 : 1);
    }
}
