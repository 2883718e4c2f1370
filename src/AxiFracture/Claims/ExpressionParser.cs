using System.Globalization;
using System.Text.RegularExpressions;

namespace AxiFracture.Claims;

/// <summary>The value of a formula, from those of its variables.</summary>
internal delegate double Evaluator(Func<string, double> valueOf);

/// <summary>Reads the text of an <see cref="Expression"/> by recursive descent, with a method for each rule.</summary>
/// <remarks>
/// <code>
/// sum     = product { ("+" | "-") product }
/// product = signed { ("*" | "/") signed }
/// signed  = ("+" | "-") signed | power
/// power   = atom [ "^" signed ]
/// atom    = number | "pi" | variable | [ function ] "(" sum ")"
/// </code>
/// </remarks>
internal sealed partial class ExpressionParser
{
    // Each operator adds a call to the stack when the formula is evaluated, so their count needs a bound.
    private const int LongestText = 2000;

    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["sqrt"] = Math.Sqrt,
        ["abs"] = Math.Abs,
        ["exp"] = Math.Exp,
        ["ln"] = Math.Log,
        ["log10"] = Math.Log10,
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        ["tan"] = Math.Tan,
        ["sec"] = x => 1 / Math.Cos(x),
        ["atan"] = Math.Atan,
    };

    private readonly string key;
    private readonly Limits limits;
    private readonly Queue<string> tokens;
    private readonly SortedSet<string> names = new(StringComparer.Ordinal);
    private int depth;

    public ExpressionParser(string text, string key, Limits limits)
    {
        this.key = key;
        this.limits = limits;
        if (text.Length > LongestText)
            throw Refuse($"is longer than {LongestText} characters");
        tokens = new(Token().Matches(Plain(text)).Select(match => match.Value));
    }

    /// <summary>The variables that have been read.</summary>
    public IReadOnlySet<string> Names => names;

    // Null at the end of the text.
    private string? Next => tokens.TryPeek(out string? token) ? token : null;

    /// <exception cref="InputException">The text is not one whole formula.</exception>
    public Evaluator Parse()
    {
        var whole = Sum();
        if (Next is { } rest)
            throw Refuse($"has \"{rest}\" where an operator should stand");
        return whole;
    }

    // A formula may be pasted from a typeset page, or from Python.
    private static string Plain(string text) => text.ToLowerInvariant()
        .Replace("**", "^")
        .Replace('−', '-')
        .Replace('×', '*')
        .Replace('·', '*')
        .Replace("π", "pi");

    // A number, a name, or any other one character.
    [GeneratedRegex(@"([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|[a-z_][a-z0-9_.]*|\S")]
    private static partial Regex Token();

    private static bool IsNumber(string token) => char.IsAsciiDigit(token[0]) || (token[0] == '.' && token.Length > 1);

    private static bool IsName(string token) => char.IsAsciiLetterLower(token[0]) || token[0] == '_';

    private static Evaluator Constant(double number) => _ => number;

    private static Evaluator Joined(Evaluator left, Evaluator right, Func<double, double, double> operation) =>
        values => operation(left(values), right(values));

    private static Evaluator Applied(Func<double, double> function, Evaluator argument) =>
        values => function(argument(values));

    private Evaluator Sum()
    {
        var sum = Product();
        while (true)
        {
            if (Take("+"))
                sum = Joined(sum, Product(), (a, b) => a + b);
            else if (Take("-"))
                sum = Joined(sum, Product(), (a, b) => a - b);
            else
                return sum;
        }
    }

    private Evaluator Product()
    {
        var product = Signed();
        while (true)
        {
            if (Take("*"))
                product = Joined(product, Signed(), (a, b) => a * b);
            else if (Take("/"))
                product = Joined(product, Signed(), (a, b) => a / b);
            else
                return product;
        }
    }

    // Every kind of nesting passes through this rule, so the depth is counted here.
    private Evaluator Signed()
    {
        depth++;
        if (depth > limits[Limit.Nesting])
            throw new InputException(key, $"is nested too deeply. {limits.Mend(Limit.Nesting)}");
        Evaluator signed;
        if (Take("-"))
            signed = Applied(x => -x, Signed());
        else if (Take("+"))
            signed = Signed();
        else
            signed = Power();
        depth--;
        return signed;
    }

    private Evaluator Power()
    {
        var atom = Atom();
        return Take("^") ? Joined(atom, Signed(), Math.Pow) : atom;
    }

    private Evaluator Atom()
    {
        if (Take("("))
            return RestOfBracket();
        if (!tokens.TryDequeue(out string? token))
            throw Refuse("ends where a number should stand");
        if (token == "pi")
            return Constant(Math.PI);
        if (IsNumber(token))
            return Constant(double.Parse(token, CultureInfo.InvariantCulture));
        if (!IsName(token))
            throw Refuse($"has \"{token}\" where a number should stand");
        return Take("(") ? RestOfCall(token) : Variable(token);
    }

    private Evaluator RestOfBracket()
    {
        var inner = Sum();
        if (Take(")"))
            return inner;
        if (Next is { } rest)
            throw Refuse($"has \"{rest}\" where an operator or a closing bracket should stand");
        throw Refuse("lacks a closing bracket");
    }

    private Evaluator RestOfCall(string name)
    {
        if (!Functions.TryGetValue(name, out var function))
            throw Refuse($"has \"{name}(\", but the functions are {string.Join(", ", Functions.Keys)}");
        return Applied(function, RestOfBracket());
    }

    private Evaluator Variable(string name)
    {
        names.Add(name);
        return values => values(name);
    }

    private bool Take(string symbol)
    {
        if (Next != symbol)
            return false;
        tokens.Dequeue();
        return true;
    }

    private InputException Refuse(string fault) =>
        new(key, $"{fault}. Write every product with *, as in 1.12 - 0.23*x + sqrt(tan(pi*x/2))*(1 - x)^1.5.");
}
