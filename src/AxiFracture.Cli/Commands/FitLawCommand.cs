using System.CommandLine;
using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.FitLaw;
using AxiFracture.Formats.Documents;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Fitting;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Reports.FitLaw;

namespace AxiFracture.Cli.Commands;

internal sealed class FitLawCommand : ICommand
{
    private readonly Argument<string> dataPath = new("DATA") { Description = "Rates against ΔK, or crack lengths against cycles; or a case whose [data] table names them" };
    private readonly Option<string> casePath = new("--case") { Description = "A case with the test's joint, loading and law", HelpName = "CASE" };

    public FitLawCommand() => Syntax = new("fit-law", "Growth-law constants from test data") { dataPath, casePath };

    public Command Syntax { get; }

    public int Run(Session session)
    {
        var (data, given) = (session.Parsed.GetRequiredValue(dataPath), session.Parsed.GetValue(casePath));
        bool isCase = given is null && data.EndsWith(".toml", StringComparison.OrdinalIgnoreCase);
        var file = session.Open(given ?? data, isEmpty: given is null && !isCase);
        var table = isCase ? file.Open(TestData.Name) : file.Open(TestData.Name).With(TestData.FileName, Path.GetFullPath(data));
        return session.Solve(file, "law", () => Solve(file, table, session.Work));
    }

    private static LawFitResult Solve(CaseReader file, CaseTable source, Workspace work)
    {
        var data = new TestData(file, source);
        var growth = file.Open(LawTable.Name);
        if (file.Case.Peek($"{LawTable.Name}.{LawTable.Law.Name}") is null && work.Catalogue.Usual<IGrowthLaw>() is { } usual)
            growth = growth.With(LawTable.Law.Name, usual.Descriptor.Id);
        var law = LawTable.Open(work, growth);
        var (rates, parameter) = data.HoldsRates ? (data.Rates(FreeConstants.UnitsOf(law, file)), null) : FromLengths(data, file, work);
        work.Warn(data.Warnings);

        var free = new FreeConstants(work, law, rates, data.FreeNames);
        var fit = free.Fit();
        var table = free.Table(fit);
        var cycle = rates[rates.Count / 2].Cycle;
        if (data.LacksRatio && fit.Law.MetresPerCycle(cycle) != fit.Law.MetresPerCycle(cycle with { KMax = 2 * cycle.KMax, KMin = cycle.KMax }))
            work.Warn(["The data give no load ratio, so R = 0 was taken, and this law depends on it. Add an r column, or set data.load_ratio."]);
        return new(file.Case.Title ?? $"{file.Case.Name} ({law.Id})", fit, table, rates, data.Source) { Regression = parameter is null ? null : RangeRegression.Of(parameter, rates) };
    }

    private static (List<RatePoint>, RangeParameter?) FromLengths(TestData data, CaseReader file, Workspace work)
    {
        if (file.Case.Peek(JointTable.Name) is null)
            throw new InputException(JointTable.Name, "is needed to turn crack lengths into ΔK. Describe the specimen in [joint] and its load in [loading], in a file named by --case or with --set.");
        var joint = new JointCase(file, work);
        var loading = new LoadingTable(file, joint.StressMPaPerNewton);
        if (loading.Cycles is not [var cycle])
            throw new InputException(LoadingTable.Name, "must be of constant amplitude to fit a law. Give stress_max and stress_min, or force_max and force_min.");
        var measured = data.Reduce();
        var curve = joint.Curve(joint.Range.Check(measured.Min(rate => rate.LengthMm), TestData.FileKey), joint.Range.Check(measured.Max(rate => rate.LengthMm), TestData.FileKey));
        var driver = WorstPoint.Of(new(curve, joint.Criteria) { Parameter = data.Driver, IgnoresCompression = loading.IgnoresCompression }, [cycle], _ => 0);
        var strengths = MaterialTable.Given(file);
        var parameter = joint.Criteria.InOwnTerms(data.Driver, joint.Material.Mu, strengths.Has(MaterialTable.YieldStrength) ? strengths[MaterialTable.YieldStrength] : null);
        work.Warn(parameter is null ? ["With no material.yield_strength the plastic zone has no size, so the law is given only in its equivalent ΔK."] : []);
        return (data.Rates(measured, a => driver.At(driver.K(a), cycle, a)), data.Driver == DrivingParameter.ModeI ? null : parameter);
    }
}
