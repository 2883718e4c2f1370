using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Studies;

namespace AxiFracture.Studies.Sweep;

/// <summary>The <c>[equation]</c> table of a sweep, which asks for a parametric equation through its rows.</summary>
internal sealed class EquationTable(Arguments given, SweepPlan plan)
{
    public const string Name = "equation";

    // More would take long to fit, and teach it nothing.
    private const int MostMembers = 5000;

    private static readonly Parameter<double> Tolerance = Parameter
        .Number("tolerance", Quantity.Ratio, "Greatest relative error allowed in the parametric equation for Y1").Positive().Below(1).Default(0.01);

    private static readonly Parameter<int> MostTerms =
        Parameter.Count("max_terms", 1, 300, "Greatest number of terms in the parametric equation").Default(80);

    /// <summary>Reads the table, and checks that the sweep can serve it; null if the case has none.</summary>
    public static EquationTable? Read(CaseReader reader, SweepPlan plan, bool givesCurves)
    {
        if (!reader.Case.Has(Name))
            return null;
        var values = Enumerable.Range(0, plan.RowCount).SelectMany(plan.Row).Select(setting => NodeValues.Plain(setting.Value));
        if (givesCurves && plan.RowCount >= FamilyFit.FewestMembers && values.All(value => value is double))
            return new(reader.Read(Name, [Tolerance, MostTerms]), plan);
        throw new InputException(
            Name,
            $"needs a sweep of calibrate with at least {FamilyFit.FewestMembers} rows, whose keys all take numbers. "
            + "Change the sweep, or remove this table.");
    }

    /// <exception cref="ComputationException">The rows cannot give an equation.</exception>
    public FamilyFit Fit(SweepRows rows, Workspace work)
    {
        work.Context.Report("fitting the equation");
        List<FamilyMember> members = [.. rows.Spread(MostMembers).Where(row => row.Values is not null).Select(MemberOf)];
        Check(members);
        Variable[] variables = [.. VariableNames().Select((name, key) => VariableOf(name, key, members))];
        var fit = FamilyFit.Of(variables, members, given[Tolerance], given.Get(MostTerms), work.Context);
        if (fit.UnseenError > given[Tolerance])
        {
            work.Warn($"The equation misses unseen cases by up to {Prose.Percent(fit.UnseenError)}, more than its tolerance. "
                + "Add rows, allow more terms, or narrow the ranges.");
        }
        if (plan.IsGrid)
        {
            work.Warn("The equation's unseen cases lie on the grid too, so nothing has tested it between the grid's values. "
                + "design = \"latin-hypercube\" does.");
        }
        return fit;
    }

    private static FamilyMember MemberOf(SweepRow row)
    {
        var values = row.Values!;
        double error = values.Column("error")!.Max(stated => double.IsNaN(stated) ? 0 : stated);
        double ligamentMm = (double)values.Scalar("ligament_mm")!;
        double[] parameters = [.. row.Parameters.Cast<double>()];
        double[] ratios = [.. values.Column("a_over_l")!];
        double[] y1 = [.. values.Column("y1")!];
        return new(parameters, ligamentMm, ratios, y1, error);
    }

    private static string Identifier(string key) => Names.Safe(key).Trim('_');

    private void Check(List<FamilyMember> members)
    {
        if (members.Count < FamilyFit.FewestMembers)
            throw new ComputationException($"An equation needs at least {FamilyFit.FewestMembers} rows that succeed, and there are {members.Count}.");
        if (members.Exists(member => member.Y.Min() <= 0 || member.Ratios.Min() == member.Ratios.Max()))
            throw new ComputationException("An equation needs a range of crack lengths, and a positive Y1, in every row.");
        foreach (var (index, key) in plan.Keys.Index())
        {
            if (members.TrueForAll(member => member.Parameters[index] == members[0].Parameters[index]))
                throw new ComputationException($"An equation needs each parameter to vary, and {key} does not.");
        }
    }

    // Short names, unless two keys would share one.
    private string[] VariableNames()
    {
        string[] names = [.. plan.Keys.Select(key => Identifier(key.Split('.')[^1]))];
        return names.Distinct().Count() == names.Length ? names : [.. plan.Keys.Select(Identifier)];
    }

    // A Latin hypercube's samples stop just short of its ends, which are still its range, unless some rows failed.
    private Variable VariableOf(string name, int key, List<FamilyMember> members)
    {
        bool hasAllRows = members.Count == Math.Min(MostMembers, plan.RowCount);
        double[] values = hasAllRows && plan.Varied.ElementAtOrDefault(key) is SpannedKey span
            ? [span.From, span.To]
            : [.. members.Select(member => member.Parameters[key])];
        return new(name, values.Min(), values.Max(), Stretch.Linear);
    }
}
