namespace AxiFracture.Joints.Known;

/// <summary>One joint of a family, by the parametric equation that a sweep has fitted.</summary>
public sealed class EquationCurve : IKSolution
{
    private static readonly Parameter<DataFile> File =
        Parameter.File("file", "JSON file of the parametric equation, as `sweep` wrote it").Optional().Example("\"family-sweep-equation.json\"");
    private static readonly Parameter<string> Shipped = Parameter
        .Choice("shipped", ["spherical"], "Name of a built-in parametric equation, instead of file").Optional().Example("\"spherical\"", isWritten: true);

    private static readonly Parameter<IReadOnlyDictionary<string, double>> Values = Parameter
        .MapOf(Parameter.Number("values", Quantity.Ratio, "Value of each parameter of the equation, as a plain number in mm, N, MPa or degrees"))
        .Example("{ sphere_thickness = 30, tube_wall = 25, crack_angle = 27 }");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("parametric", "Y from a parametric equation that a sweep has fitted", [File, Shipped, Values, Stated.Force])
    {
        Notes = "It gives Y1 alone, so Y2 reads 0. Its error is the equation's worst on unseen cases, plus that of the curves that it was fitted to. It is never extrapolated.",
    };

    /// <inheritdoc/>
    public KCurve Curve(Arguments given)
    {
        if (given.Has(File) == given.Has(Shipped))
            throw given.Refuse(File, given.Has(File) ? "cannot stand beside shipped. Remove one of them." : "is missing. Name the equation's JSON, as sweep wrote it.");
        var stored = StoredJson.Parse(
            given.Has(File) ? given.Get(File).ReadText() : Resource($"{given[Shipped]}-equation.json"),
            message => given.Get(File).Refuse(message),
            "an equation of a sweep",
            "Write one with an [equation] table and axifracture sweep CASE --out DIR.")["equation"];
        var length = new Equation(stored["ligament_mm"]);

        // Y1 has a/L before the same parameters.
        stored["y1"]["variables"].Exactly(length.Variables.Length + 1);
        var y = new Equation(stored["y1"]);
        var values = Ordered(given, length.Variables);
        double ligament = length.At(values);
        if (!(ligament > 0 && double.IsFinite(ligament)))
            throw stored["ligament_mm"].Refuse("gives no finite length");
        double error = ((string[])["unseen_error", "unseen_ligament_error", "curve_error"]).Sum(name => stored[name].NotNegative());
        var (leastMm, mostMm) = (y.Variables[0].Least * ligament, y.Variables[0].Most * ligament);
        if (!double.IsFinite(Y1(leastMm) + Y1(mostMm)))
            throw stored["y1"].Refuse("gives no finite Y");
        return Stated.Apply(given, new(ligament, leastMm, mostMm, Y1) { Error = _ => error });

        double Y1(double lengthMm) => y.At([lengthMm / ligament, .. values]);
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(EquationCurve).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static double[] Ordered(Arguments given, Variable[] variables)
    {
        var values = given.Get(Values);
        if (values.Count != variables.Length || !variables.All(variable => values.ContainsKey(variable.Name)))
            throw given.Refuse(Values, $"must give just the equation's parameters, as in {{ {string.Join(", ", variables.Select(variable => $"{variable.Name} = {variable.Least:G6}"))} }}.");
        return Array.ConvertAll(variables, variable => values[variable.Name] >= variable.Least && values[variable.Name] <= variable.Most
            ? values[variable.Name]
            : throw new InputException($"{given.Key}.{Values.Name}.{variable.Name}", $"is outside the equation's range. Keep it between {variable.Least:G6} and {variable.Most:G6}, or calibrate the joint itself."));
    }

    private sealed record Variable(string Name, double Least, double Most, string Stretch, double Slope, double Offset)
    {
        public static Variable Of(StoredJson stored)
        {
            double least = stored["least"].Number();
            string stretch = stored["stretch"].Text();
            if (stretch is not ("linear" or "log" or "logit"))
                throw stored["stretch"].Refuse("must be \"linear\", \"log\" or \"logit\"");
            return new(stored["name"].Text(), least, stored["most"].Above(least), stretch, stored["slope"].Number(), stored["offset"].Number());
        }

        public double U(double value) => Offset + Slope * (Stretch == "linear" ? value : Math.Log(Stretch == "log" ? value : value / (1 - value)));
    }

    // exp(Σ c Π uᵢ^nᵢ), where each term's powers are the digits of one text.
    private sealed class Equation
    {
        private readonly (double Coefficient, string Powers)[] terms;

        public Equation(StoredJson stored)
        {
            Variables = Array.ConvertAll(stored["variables"].Items(), Variable.Of);
            var powers = stored["powers"].Items(least: 1);
            var coefficients = stored["coefficients"].Exactly(powers.Length);
            terms = [.. coefficients.Zip(powers, (coefficient, digits) => (coefficient.Number(), PowersIn(digits)))];
        }

        public Variable[] Variables { get; }

        public double At(double[] values)
        {
            double[] u = [.. Variables.Select((variable, i) => variable.U(values[i]))];
            return Math.Exp(terms.Sum(term => u.Select((value, i) => Math.Pow(value, term.Powers[i] - '0')).Aggregate(term.Coefficient, (product, factor) => product * factor)));
        }

        private string PowersIn(StoredJson digits) => digits.Text() is var text && text.Length == Variables.Length && text.All(char.IsAsciiDigit)
            ? text
            : throw digits.Refuse($"must be {Variables.Length} digits, one for each variable");
    }
}
