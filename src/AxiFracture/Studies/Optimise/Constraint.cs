using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Studies.Optimise;

/// <summary>
/// A limit on a design, such as <c>life >= 1e6</c> or <c>joint.tube_wall &lt;= 0.5 * joint.sphere_thickness</c>.
/// Numbers are in base units.
/// </summary>
internal sealed partial class Constraint
{
    public const string Life = "life", Volume = "volume", Reserve = "reserve", FatigueReserve = "fatigue_reserve";

    // Far above any real constraint; it bounds the work of the pattern.
    private const int LongestText = 500;

    // Spares a division by zero where every term is zero.
    private const double LeastSize = 1e-300;

    // Only the first term of a sum may go without a sign.
    private const string SignPattern = "(?:^[+-]?|[+-])";
    private const string NumberPattern = @"(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?)";
    private const string NamePattern = @"(?<name>[a-z][\w.\[\]]*)";

    // The side that must be the smaller, and the other.
    private readonly Term[] lesser, greater;

    /// <exception cref="InputException">It is not two sums of multiples of the names, with &lt;= or >= between them.</exception>
    public Constraint(string text, IReadOnlyCollection<string> names, string key)
    {
        Text = text;
        string plain = text.Replace("≤", "<=").Replace("≥", ">=").Replace(" ", "").ToLowerInvariant();
        string[] sides = plain.Split(["<=", ">=", "<", ">"], StringSplitOptions.None);
        if (plain.Length > LongestText || sides is not [var left, var right])
        {
            throw new InputException(
                key, "must have one <= or >=, as in \"life >= 1e6\" or \"joint.tube_wall <= 0.5 * joint.sphere_thickness\".");
        }
        bool isLeftLesser = plain.Contains('<');
        lesser = ReadSum(isLeftLesser ? left : right, names, key);
        greater = ReadSum(isLeftLesser ? right : left, names, key);
    }

    public string Text { get; }

    public bool Uses(string name) => lesser.Concat(greater).Any(term => term.Name == name);

    /// <summary>By how much the limit is broken, as a share of its terms' size; zero or less if it is met.</summary>
    public double Excess(Func<string, double> valueOf)
    {
        double[] less = Array.ConvertAll(lesser, term => term.Value(valueOf));
        double[] more = Array.ConvertAll(greater, term => term.Value(valueOf));

        // Between two positive amounts the logarithm keeps its slope however far apart they are, which suits a life.
        if (less is [> 0] && more is [> 0])
            return Math.Log(less[0] / more[0]);
        double size = Math.Max(less.Concat(more).Sum(Math.Abs), LeastSize);
        return 2 * (less.Sum() - more.Sum()) / size;
    }

    private static Term[] ReadSum(string sum, IReadOnlyCollection<string> names, string key)
    {
        var matches = TermPattern().Matches(sum);
        bool isAllTerms = matches.Count > 0 && matches.Sum(match => match.Length) == sum.Length;
        if (!isAllTerms)
        {
            throw new InputException(
                key,
                $"\"{sum}\" is not a sum of numbers and of names times numbers. Write numbers in mm, N, MPa and degrees, without units.");
        }
        return [.. matches.Select(match => ReadTerm(match, names, key))];
    }

    private static Term ReadTerm(Match match, IReadOnlyCollection<string> names, string key)
    {
        int sign = match.Value[0] == '-' ? -1 : 1;
        var number = match.Groups["number"];
        double size = number.Success ? double.Parse(number.Value, CultureInfo.InvariantCulture) : 1;
        string? name = match.Groups["name"] is { Success: true } named ? named.Value : null;
        if (name is not null && !names.Contains(name))
        {
            throw new InputException(
                key, $"\"{name}\" is neither life, volume, a reserve nor a key that is varied. {Prose.Suggest(name, names)}");
        }
        return new(sign * size, name);
    }

    // A number, a name, or their product in either order.
    [GeneratedRegex(
        $@"{SignPattern}(?:{NumberPattern}(?:\*{NamePattern})?|{NamePattern}(?:\*{NumberPattern})?)",
        RegexOptions.ECMAScript)]
    private static partial Regex TermPattern();

    /// <summary>A multiple of a name; or, with no name, a number.</summary>
    private sealed record Term(double Factor, string? Name)
    {
        public double Value(Func<string, double> valueOf) => Name is null ? Factor : Factor * valueOf(Name);
    }
}
