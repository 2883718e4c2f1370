namespace AxiFracture.Claims;

/// <summary>
/// A formula as a handbook prints it, in which ^ is a power and −x^2 is negative. The expression packages follow C, where
/// ^ is a bitwise operator, and would misread one in silence.
/// </summary>
internal sealed class Expression
{
    // A value this great counts as infinite, so that sums and squares of those below it cannot overflow.
    private const double Huge = 1e100;

    private readonly Evaluator evaluate;

    /// <param name="text">The formula.</param>
    /// <param name="key">Where it was written.</param>
    /// <param name="limits">Those of the run.</param>
    /// <exception cref="InputException">It cannot be read.</exception>
    public Expression(string text, string key, Limits limits)
    {
        Text = text;
        Key = key;
        var parser = new ExpressionParser(text, key, limits);
        evaluate = parser.Parse();
        Names = parser.Names;
    }

    public string Text { get; }

    public string Key { get; }

    /// <summary>The variables that it uses, in the order of the alphabet.</summary>
    public IReadOnlySet<string> Names { get; }

    /// <summary>A formula whose only variable is x, as a function that refuses an x at which it is not finite.</summary>
    public static Func<double, double> OfX(string text, string key, Limits limits)
    {
        var formula = new Expression(text, key, limits);
        if (formula.Names.FirstOrDefault(name => name != "x") is { } unknown)
            throw new InputException(key, $"has \"{unknown}\", but its only variable is x. Write the others as numbers.");
        return formula.FiniteAt;
    }

    public double At(Func<string, double> valueOf) => evaluate(valueOf);

    /// <summary>Its value, and how far the errors of its variables may move that.</summary>
    public Uncertain Propagate(Func<string, Uncertain> variable)
    {
        var variables = Names.ToDictionary(name => name, variable);
        double value = At(name => variables[name].Value);
        double reach = Names.Sum(name => Math.Max(Change(name, sign: 1), Change(name, sign: -1)));
        return new(value, reach);

        double Change(string moved, int sign)
        {
            double error = variables[moved].ErrorOrNaN;
            if (!double.IsFinite(error))
                return error;
            double shifted = At(name => variables[name].Value + (name == moved ? sign * error : 0));
            double change = Math.Abs(shifted - value);
            return double.IsNaN(change) ? double.PositiveInfinity : change;
        }
    }

    private double FiniteAt(double x)
    {
        double value = At(_ => x);
        if (Math.Abs(value) < Huge)
            return value;
        throw new InputException(Key, $"has no finite value at x = {Prose.Number(x)}. Correct it, or narrow the range.");
    }
}
