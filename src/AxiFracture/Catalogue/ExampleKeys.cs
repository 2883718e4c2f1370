using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Formats.Text;
using AxiFracture.Life;
using AxiFracture.Sources.Kinds;

namespace AxiFracture.Catalogue;

/// <summary>One key of a table, with a value as TOML.</summary>
internal sealed record ExampleKey(string Table, string Name, string Value);

/// <summary>Example values for what a case lacks to run a job, so that its user has something to change.</summary>
internal static class ExampleKeys
{
    private const double StressMPa = 100;

    // A crack is given as a user would type it.
    private const int Digits = 2;

    public static List<ExampleKey> ForLife(Workspace work)
    {
        var (shortestMm, longestMm) = Cracks(work);
        List<ExampleKey> keys = [];
        if (!LawTable.IsGiven(work.Reader) && work.Catalogue.Usual<IGrowthLaw>()?.Descriptor is { } law)
            keys.AddRange(Written(LawTable.Name, [LawTable.Law.Default(law.Id), .. law.Parameters.Where(key => !key.Declared.IsOptional)]));
        if (!work.Case.Has(LoadingTable.Name))
            keys.AddRange(Written(LoadingTable.Name, LoadingTable.Template.Take(2)));
        if (!work.Case.Has(LifeTable.Name))
            keys.AddRange(Written(LifeTable.Name, LifeTable.Template(shortestMm, longestMm).Take(2)));
        return keys;
    }

    public static List<ExampleKey> ForAssessment(Workspace work)
    {
        var given = MaterialTable.Given(work.Reader);
        Parameter[] strengths = [MaterialTable.YieldStrength, MaterialTable.TensileStrength, MaterialTable.Toughness];
        var lacking = strengths.Where(key => !given.Has(key) && !(key == MaterialTable.Toughness && MaterialTable.HasTransition(work.Reader)));
        List<ExampleKey> keys = [.. Written(MaterialTable.Name, lacking)];
        if (!work.Case.Has(AssessmentTable.Name))
            keys.AddRange(Written(AssessmentTable.Name, AssessmentTable.Template(Cracks(work).ShortestMm, StressMPa)));
        return keys;
    }

    private static IEnumerable<ExampleKey> Written(string table, IEnumerable<Parameter> keys) =>
        from key in keys
        let value = key.Declared.Default is { } own ? Toml.Value(own) : key.Declared.Example
        where value is not null
        select new ExampleKey(table, key.Name, value);

    // Round lengths within those that are calibrated.
    private static (double ShortestMm, double LongestMm) Cracks(Workspace work)
    {
        var source = KSources.OfCrack(work);
        double[] lengthsMm = source.Joint.Settings.LengthsMm(source.RangeAtShape);
        double shortestMm = Rounded(lengthsMm.Min(), MidpointRounding.ToPositiveInfinity);
        double longestMm = Rounded(lengthsMm.Max(), MidpointRounding.ToZero);
        return shortestMm < longestMm ? (shortestMm, longestMm) : (longestMm / 2, longestMm);
    }

    private static double Rounded(double lengthMm, MidpointRounding way) => Math.Round(lengthMm, PlainText.DecimalsFor(lengthMm, Digits), way);
}
