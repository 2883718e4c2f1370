using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Studies.Optimise;

/// <summary>A limit on a design, such as <c>life >= 1e6</c> or <c>joint.tube_wall &lt;= 0.5 * joint.sphere_thickness</c>. Numbers are in base units.</summary>
internal sealed partial class Constraint
{
    public const string Life = "life", Volume = "volume", Reserve = "reserve", FatigueReserve = "fatigue_reserve";

    // The side that must be the smaller, and the other.
    private readonly (double Factor, string? Name)[] lesser, greater;

    /// <exception cref="InputException">It is not two sums of multiples of the names, with &lt;= or >= between them.</exception>
    public Constraint(string text, IReadOnlyCollection<string> names, string key)
    {
        Text = text;
        string plain = text.Replace("≤", "<=").Replace("≥", ">=").Replace(" ", "").ToLowerInvariant();
        if (plain.Length > 500 || plain.Split(["<=", ">=", "<", ">"], StringSplitOptions.None) is not [var left, var right])
            throw new InputException(key, "must have one <= or >=, as in \"life >= 1e6\" or \"joint.tube_wall <= 0.5 * joint.sphere_thickness\".");
        (lesser, greater) = plain.Contains('<') ? (Side(left), Side(right)) : (Side(right), Side(left));

        (double, string?)[] Side(string sum)
        {
            var terms = Term().Matches(sum);
            if (terms.Count == 0 || terms.Sum(term => term.Length) != sum.Length)
                throw new InputException(key, $"\"{sum}\" is not a sum of numbers and of names times numbers. Write numbers in mm, N, MPa and degrees, without units.");
            return [.. terms.Select(term => (
                (term.Value[0] == '-' ? -1 : 1) * (term.Groups["number"].Success ? double.Parse(term.Groups["number"].Value, CultureInfo.InvariantCulture) : 1),
                !term.Groups["name"].Success ? null : names.Contains(term.Groups["name"].Value) ? term.Groups["name"].Value
                    : throw new InputException(key, $"\"{term.Groups["name"].Value}\" is neither life, volume, a reserve nor a key that is varied. {Prose.Suggest(term.Groups["name"].Value, names)}")))];
        }
    }

    public string Text { get; }

    public bool Uses(string name) => lesser.Concat(greater).Any(term => term.Name == name);

    /// <summary>By how much the limit is broken, as a share of its terms' size; zero or less if it is met.</summary>
    public double Excess(Func<string, double> valueOf)
    {
        double[] Values((double Factor, string? Name)[] side) => Array.ConvertAll(side, term => term.Factor * (term.Name is null ? 1 : valueOf(term.Name)));
        var (less, more) = (Values(lesser), Values(greater));
        // Between two positive amounts the logarithm keeps its slope however far apart they are, which suits a life.
        return less is [> 0 and var one] && more is [> 0 and var other] ? Math.Log(one / other) : 2 * (less.Sum() - more.Sum()) / Math.Max(less.Concat(more).Sum(Math.Abs), 1e-300);
    }

    [GeneratedRegex(@"(?:^[+-]?|[+-])(?:(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?)(?:\*(?<name>[a-z][\w.\[\]]*))?|(?<name>[a-z][\w.\[\]]*)(?:\*(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?))?)", RegexOptions.ECMAScript)]
    private static partial Regex Term();
}
