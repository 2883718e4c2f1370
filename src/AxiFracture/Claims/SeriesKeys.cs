using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;
using static AxiFracture.Claims.PublishedTable;

namespace AxiFracture.Claims;

/// <summary>The keys of <c>[published]</c> that give a linear fit: (1 − x)^p × factor(x) × Σ cᵢ termᵢ(x).</summary>
internal static class SeriesKeys
{
    private static readonly Parameter<IReadOnlyList<double>> Coefficients =
        Parameter.ListOf(Number("coefficients", "Coefficients of the published series, one for each power or term")).Optional();

    private static readonly Parameter<IReadOnlyList<double>> Powers =
        Parameter.ListOf(Number("powers", "Powers of x in the published series")).Optional();

    private static readonly Parameter<IReadOnlyList<string>> Terms =
        Parameter.ListOf(Parameter.Text("terms", "Terms of the published series, as formulas of x, instead of powers")).Optional();

    private static readonly Parameter<double> LigamentPower =
        Number("ligament_power", "Exponent p of a factor (1 − x)^p that multiplies the published series; default: 0").Optional();

    private static readonly Parameter<string> Factor =
        Parameter.Text("factor", "Formula of x that multiplies the published series").Optional();

    public static IReadOnlyList<Parameter> All { get; } = [Coefficients, Powers, Terms, LigamentPower, Factor];

    public static CurveStatement Read(Arguments given, Limits limits)
    {
        string[] terms = TermTexts(given);
        double[] coefficients = [.. given.Get(Coefficients)];
        if (terms.Length is 0 or > CurveFitter.MostTerms || coefficients.Length != terms.Length)
        {
            throw given.Refuse(
                Coefficients,
                $"has {coefficients.Length} numbers for {terms.Length} terms. Give one for each, and from 1 to {CurveFitter.MostTerms}.");
        }
        string[] factors = [.. FactorTexts(given)];
        var basis = Basis(given, terms, factors, limits);
        return new(Describe(coefficients, terms, factors), Sum) { Basis = basis };

        double Sum(double x) => basis.Select((term, i) => coefficients[i] * term(x)).Sum();
    }

    private static string[] TermTexts(Arguments given)
    {
        if (given.Has(Powers) && given.Has(Terms))
            throw given.Refuse(Powers, "cannot stand beside terms. Remove one of them.");
        if (given.Has(Terms))
            return [.. given.Get(Terms)];
        if (given.Has(Powers))
            return [.. given.Get(Powers).Select(PowerOfX)];
        throw given.Refuse(Powers, "is missing. Add the power of x that each coefficient multiplies.");
    }

    private static string PowerOfX(double power) => power switch
    {
        0 => "1",
        1 => "x",
        _ => $"x^{Toml.Number(power)}",
    };

    private static IEnumerable<string> FactorTexts(Arguments given)
    {
        if (given.Has(LigamentPower) && given[LigamentPower] != 0)
            yield return $"(1 - x)^{Toml.Number(given[LigamentPower])}";
        if (given.Has(Factor))
            yield return given[Factor];
    }

    // Each term, times all the factors.
    private static Func<double, double>[] Basis(Arguments given, string[] terms, string[] factors, Limits limits)
    {
        string factorKey = KeyOf(given.Has(Factor) ? Factor : LigamentPower);
        string termsKey = KeyOf(given.Has(Terms) ? Terms : Powers);
        var scales = Array.ConvertAll(factors, factor => Expression.OfX(factor, factorKey, limits));
        var unscaled = terms.Select((term, i) => Expression.OfX(term, $"{termsKey}[{i + 1}]", limits));
        return [.. unscaled.Select(term => Scaled(term, scales))];
    }

    private static Func<double, double> Scaled(Func<double, double> term, Func<double, double>[] scales) =>
        x => scales.Aggregate(term(x), (product, scale) => product * scale(x));

    private static string Describe(double[] coefficients, string[] terms, string[] factors)
    {
        var products = coefficients.Zip(terms, (c, term) => term == "1" ? Toml.Number(c) : $"{Toml.Number(c)} {term}");
        string sum = string.Join(" + ", products).Replace("+ -", "- ");
        return factors.Length == 0 ? sum : $"{string.Join(" × ", factors)} × ({sum})";
    }
}
