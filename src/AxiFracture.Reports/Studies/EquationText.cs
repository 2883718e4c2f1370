using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Studies;

namespace AxiFracture.Reports.Studies;

/// <summary>A family's two equations in other languages. Its inputs are x = a/L and p1, p2, …; the names appear only in comments.</summary>
internal static class EquationText
{
    private static readonly Syntax PlainSyntax = new("ln", " ", (u, n) => $"{u}^{n}"), ExcelSyntax = new("LN", "*", (u, n) => $"{u}^{n}");
    private static readonly Syntax PythonSyntax = new("log", " * ", (u, n) => $"{u}**{n}"), CSharpSyntax = new("Math.Log", " * ", (u, n) => $"Math.Pow({u}, {n})");
    private static readonly Syntax LatexSyntax = new(@"\ln", @"\,", (u, n) => $"{u}^{{{n}}}");

    public static string Plain(FamilyFit fit) => string.Concat(Inputs(fit).Select((input, i) => $"  u{i} = {U(fit.Y.Variables[i], input.Symbol, PlainSyntax)}   for {input.Symbol} = {input.Range}\n"))
        + $"  ln Y1 = {Sum(fit.Y, i => $"u{i}", PlainSyntax, "\n         ", 4)}\n";

    public static string Python(FamilyFit fit, string accuracy) => $"{Heading(fit, accuracy, "#")}from math import exp, log\n" + string.Concat(Both(fit).Select(part =>
        $"\n\ndef {part.Name}({string.Join(", ", part.Symbols)}):\n    if not ({InRange(part, "{0} <= {1} <= {2}", " and ")}):\n        raise ValueError(\"outside the range of the equation\")\n"
        + string.Concat(part.Equation.Variables.Select((variable, i) => $"    u{i} = {U(variable, part.Symbols[i], PythonSyntax)}\n"))
        + $"    return exp({Sum(part.Equation, i => $"u{i}", PythonSyntax, "\n              ", 3)})\n"));

    public static string CSharp(FamilyFit fit, string accuracy) => $"{Heading(fit, accuracy, "//")}using System;\n\npublic static class Equation\n{{" + string.Concat(Both(fit).Select(part =>
        $"\n    public static double {(part.Name == "y1" ? "Y1" : "LigamentMm")}({string.Join(", ", part.Symbols.Select(symbol => $"double {symbol}"))})\n    {{\n"
        + $"        if (!({InRange(part, "{0} <= {1} && {1} <= {2}", " && ")}))\n            throw new ArgumentException(\"Outside the range of the equation.\");\n"
        + string.Concat(part.Equation.Variables.Select((variable, i) => $"        double u{i} = {U(variable, part.Symbols[i], CSharpSyntax)};\n"))
        + $"        return Math.Exp({Sum(part.Equation, i => $"u{i}", CSharpSyntax, "\n           ", 2)});\n    }}\n")) + "}\n";

    public static string Latex(FamilyFit fit, string accuracy) => $"{Heading(fit, accuracy, "%")}\\begin{{align*}}\n" + string.Join(" \\\\\n", Both(fit).SelectMany(part =>
    {
        string Symbol(int i) => $"{(part.Name == "y1" ? 'u' : 'v')}_{{{i}}}";
        return part.Equation.Variables.Select((variable, i) => (variable, input: part.Symbols[i] is ['p', .. var n] ? $"p_{{{n}}}" : "x", i))
            .Select(entry => $"  {Symbol(entry.i)} &= {U(entry.variable, entry.input, LatexSyntax)}, \\quad {Prose.Number(entry.variable.Least)} \\le {entry.input} \\le {Prose.Number(entry.variable.Most)}")
            .Prepend($"  \\ln {(part.Name == "y1" ? "Y_1" : "L")} &= {Sum(part.Equation, Symbol, LatexSyntax, " \\\\\n    &\\quad", 4)}");
    }).Select(line => System.Text.RegularExpressions.Regex.Replace(line, @"(?<=\d)e(-?\d+)", @"\times 10^{$1}"))) + "\n\\end{align*}\n";

    /// <summary>Two rows, parted by tabs, to paste into cell A1: names, then sample inputs, the u of each equation, Y1 and L.</summary>
    public static string Excel(FamilyFit fit, string accuracy)
    {
        List<(string Name, string Content)> cells = [.. Inputs(fit).Select((input, i) => ($"{input.Symbol}: {input.Range}", Prose.Number((fit.Y.Variables[i].Least + fit.Y.Variables[i].Most) / 2)))];
        foreach (var part in Both(fit).Select(part => part with { Symbols = [.. Enumerable.Range(fit.Y.Variables.Length - part.Symbols.Length, part.Symbols.Length).Select(Address)] }))
        {
            int first = cells.Count;
            cells.AddRange(part.Equation.Variables.Select((variable, i) => ($"u{i} of {part.Name}", $"={U(variable, part.Symbols[i], ExcelSyntax)}")));
            cells.Add((part.Name, $"=IF(AND({InRange(part, "{0}<={1},{1}<={2}", ",")}),EXP({Sum(part.Equation, i => Address(first + i), ExcelSyntax, "", 1)}),NA())"));
        }
        return $"{string.Join('\t', cells.Select(cell => cell.Name))}\n{string.Join('\t', cells.Select(cell => cell.Content.Replace(" ", "")))}\nY1 is {accuracy}\n";

        static string Address(int column) => $"{(column < 26 ? "" : (char)('A' + column / 26 - 1))}{(char)('A' + column % 26)}2";
    }

    private static (string Symbol, string Range)[] Inputs(FamilyFit fit) =>
        [.. fit.Y.Variables.Select((variable, i) => (i == 0 ? "x" : $"p{i}", $"{(i == 0 ? "a/L" : variable.Name)} from {Prose.Number(variable.Least)} to {Prose.Number(variable.Most)}"))];

    private static Part[] Both(FamilyFit fit) => [new("y1", fit.Y, [.. Inputs(fit).Select(input => input.Symbol)]), new("ligament_mm", fit.Ligament, [.. Inputs(fit).Skip(1).Select(input => input.Symbol)])];

    private static string Heading(FamilyFit fit, string accuracy, string mark) =>
        $"{mark} Y1 = K / (sigma sqrt(pi a)) is {accuracy}\n{mark} Inputs are in mm, N, MPa and degrees:\n" + string.Concat(Inputs(fit).Select(input => $"{mark}   {input.Symbol}: {input.Range}\n"));

    private static string InRange(Part part, string format, string and) => string.Join(and, part.Equation.Variables.Select((variable, i) =>
        string.Format(System.Globalization.CultureInfo.InvariantCulture, format, Toml.Number(variable.Least), part.Symbols[i], Toml.Number(variable.Most))));

    private static string U(Variable variable, string input, Syntax syntax) => Toml.Number(variable.Slope) + syntax.Times
        + variable.Stretch switch { Stretch.Linear => input, Stretch.Log => $"{syntax.Log}({input})", _ => $"{syntax.Log}({input} / (1 - {input}))" } + Signed(variable.Offset);

    private static string Signed(double value) => $" {(value < 0 ? '-' : '+')} {Toml.Number(Math.Abs(value))}";

    private static string Sum(ParametricEquation equation, Func<int, string> u, Syntax syntax, string lineBreak, int termsInLine) => string.Concat(equation.Terms.Select((term, k) =>
        (k == 0 ? Toml.Number(term.Coefficient) : (k % termsInLine == 0 ? lineBreak : "") + Signed(term.Coefficient))
        + string.Concat(term.Powers.Select((power, i) => power == 0 ? "" : syntax.Times + (power == 1 ? u(i) : syntax.Power(u(i), power))))));

    private sealed record Syntax(string Log, string Times, Func<string, int, string> Power);

    private sealed record Part(string Name, ParametricEquation Equation, string[] Symbols);
}
