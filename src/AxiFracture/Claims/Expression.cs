using System.Globalization;
using System.Text.RegularExpressions;
using Evaluator = System.Func<System.Func<string, double>, double>;

namespace AxiFracture.Claims;

/// <summary>
/// A formula as a handbook prints it, in which ^ is a power and −x^2 is negative. The expression packages follow C, where
/// ^ is a bitwise operator, and would misread one in silence.
/// </summary>
internal sealed partial class Expression
{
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

    private readonly Queue<string> tokens;
    private readonly Evaluator evaluate;
    private readonly Limits limits;
    private int depth;

    /// <param name="text">The formula.</param>
    /// <param name="key">Where it was written.</param>
    /// <param name="limits">Those of the run.</param>
    /// <exception cref="InputException">It cannot be read.</exception>
    public Expression(string text, string key, Limits limits)
    {
        this.limits = limits;
        (Text, Key) = (text, key);
        if (text.Length > LongestText)
            throw Refuse($"is longer than {LongestText} characters");
        string plain = text.ToLowerInvariant().Replace("**", "^").Replace('−', '-').Replace('×', '*').Replace('·', '*').Replace("π", "pi");
        tokens = new(Token().Matches(plain).Select(match => match.Value));
        evaluate = Sum();
        if (tokens.TryPeek(out string? rest))
            throw Refuse($"has \"{rest}\" where an operator should stand");
    }

    public string Text { get; }

    public string Key { get; }

    /// <summary>The variables that it uses.</summary>
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    public double At(Func<string, double> valueOf) => evaluate(valueOf);

    /// <summary>Its value, and how far the errors of its variables may move that.</summary>
    public Uncertain Propagate(Func<string, Uncertain> variable)
    {
        var variables = Names.ToDictionary(name => name, variable);
        double value = At(name => variables[name].Value);
        return new(value, Names.Sum(name => Math.Max(Moved(name, 1), Moved(name, -1))));

        double Moved(string moved, int sign)
        {
            double error = variables[moved].ErrorOrNaN;
            if (!double.IsFinite(error))
                return error;
            double change = Math.Abs(At(name => variables[name].Value + (name == moved ? sign * error : 0)) - value);
            return double.IsNaN(change) ? double.PositiveInfinity : change;
        }
    }

    [GeneratedRegex(@"([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?|[a-z_][a-z0-9_.]*|\S")]
    private static partial Regex Token();

    private Evaluator Sum() => Chain(Product, "+", (a, b) => a + b, "-", (a, b) => a - b);

    private Evaluator Product() => Chain(Signed, "*", (a, b) => a * b, "/", (a, b) => a / b);

    private Evaluator Chain(Func<Evaluator> operand, string one, Func<double, double, double> first, string other, Func<double, double, double> second)
    {
        var whole = operand();
        while ((Take(one) ? first : Take(other) ? second : null) is { } operation)
        {
            var (left, right) = (whole, operand());
            whole = values => operation(left(values), right(values));
        }
        return whole;
    }

    private Evaluator Signed()
    {
        if (++depth > limits[Limit.Nesting])
            throw new InputException(Key, $"is nested too deeply. {limits.Mend(Limit.Nesting)}");
        var signed = Take("-") && Signed() is var negated ? values => -negated(values) : Take("+") ? Signed() : Power();
        depth--;
        return signed;
    }

    private Evaluator Power()
    {
        var atom = Atom();
        return Take("^") && Signed() is var exponent ? values => Math.Pow(atom(values), exponent(values)) : atom;
    }

    private Evaluator Atom()
    {
        if (Take("("))
            return Sum() is var inner && Take(")") ? inner : throw Refuse(tokens.TryPeek(out string? rest) ? $"has \"{rest}\" where an operator or a closing bracket should stand" : "lacks a closing bracket");
        string token = tokens.TryDequeue(out string? next) ? next : throw Refuse("ends where a number should stand");
        if (token == "pi" || (token[^1] is '.' or (>= '0' and <= '9') && token[0] <= '9' && token != "."))
        {
            double number = token == "pi" ? Math.PI : double.Parse(token, CultureInfo.InvariantCulture);
            return _ => number;
        }
        if (token[0] is not ('_' or (>= 'a' and <= 'z')))
            throw Refuse($"has \"{token}\" where a number should stand");
        if (!tokens.TryPeek(out string? bracket) || bracket != "(")
        {
            Names.Add(token);
            return values => values(token);
        }
        var (function, argument) = (Functions.GetValueOrDefault(token) ?? throw Refuse($"has \"{token}(\", but the functions are {string.Join(", ", Functions.Keys)}"), Atom());
        return values => function(argument(values));
    }

    private bool Take(string symbol) => tokens.TryPeek(out string? next) && next == symbol && tokens.TryDequeue(out _);

    private InputException Refuse(string fault) => new(Key, $"{fault}. Write every product with *, as in 1.12 - 0.23*x + sqrt(tan(pi*x/2))*(1 - x)^1.5.");
}
