using System.Text;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Studies;

namespace AxiFracture.Reports.Studies;

/// <summary>How one language writes the two expressions of a parametric equation.</summary>
/// <param name="Log">The name of the natural logarithm.</param>
/// <param name="Times">What stands between two factors.</param>
/// <param name="Power">Raises an expression to a whole power.</param>
internal sealed record EquationSyntax(string Log, string Times, Func<string, int, string> Power)
{
    public static EquationSyntax Plain { get; } = new("ln", " ", (u, n) => $"{u}^{n}");

    public static EquationSyntax Excel { get; } = new("LN", "*", (u, n) => $"{u}^{n}");

    public static EquationSyntax Python { get; } = new("log", " * ", (u, n) => $"{u}**{n}");

    public static EquationSyntax CSharp { get; } = new("Math.Log", " * ", (u, n) => $"Math.Pow({u}, {n})");

    public static EquationSyntax Latex { get; } = new(@"\ln", @"\,", (u, n) => $"{u}^{{{n}}}");

    /// <summary>The u of an input: slope · stretched input + offset.</summary>
    public string Scaled(Variable variable, string input)
    {
        string stretched = variable.Stretch switch
        {
            Stretch.Linear => input,
            Stretch.Log => $"{Log}({input})",
            _ => $"{Log}({input} / (1 - {input}))",
        };
        return Toml.Number(variable.Slope) + Times + stretched + Signed(variable.Offset);
    }

    /// <summary>The sum of an equation's terms, where <paramref name="u"/> names each scaled input.</summary>
    public string Polynomial(
        ParametricEquation equation, Func<int, string> u, string lineBreak = "", int termsInLine = int.MaxValue)
    {
        var sum = new StringBuilder();
        for (int k = 0; k < equation.Terms.Length; k++)
        {
            var term = equation.Terms[k];
            if (k > 0 && k % termsInLine == 0)
                sum.Append(lineBreak);
            sum.Append(k == 0 ? Toml.Number(term.Coefficient) : Signed(term.Coefficient));
            for (int i = 0; i < term.Powers.Length; i++)
                sum.Append(Factor(u(i), term.Powers[i]));
        }
        return sum.ToString();
    }

    private static string Signed(double value) => $" {(value < 0 ? '-' : '+')} {Toml.Number(Math.Abs(value))}";

    private string Factor(string u, int power) => power switch
    {
        0 => "",
        1 => Times + u,
        _ => Times + Power(u, power),
    };
}
