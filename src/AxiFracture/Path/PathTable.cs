using AxiFracture.Cases;
using AxiFracture.Fem.Paths;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Sources;

namespace AxiFracture.Paths;

/// <summary>The lengths that another job needs a path to cover, and the keys that give them.</summary>
/// <param name="InitialMm">The path starts here, unless its own table starts it sooner.</param>
/// <param name="InitialKey">Where the case says so.</param>
/// <param name="FinalMm">It ends here; if this is infinite, where its own table says.</param>
/// <param name="FinalKey">Where the case says so.</param>
internal sealed record PathSpan(double InitialMm, string InitialKey, double FinalMm, string FinalKey);

/// <summary>The <c>[path]</c> table.</summary>
internal sealed class PathTable(CaseReader reader)
{
    public const string Name = "path";

    // A shorter extension, as a share of the crack, would need elements that round-off spoils.
    private const double LeastExtension = 1e-4;

    // In the order of KinkCriterion.
    private static readonly string[] Criteria = ["max-hoop", "min-strain-energy", "min-plastic-zone", "local-symmetry"];

    // In the order of EquivalentCrack.
    private static readonly string[] Models = ["A", "B", "C"];

    private static readonly Parameter<double> Initial = Parameter
        .Number("initial_crack", Quantity.Length, "Length a of the straight crack from which the path starts").Positive().Optional();

    private static readonly Parameter<double> Extension = Parameter
        .Number("extension", Quantity.Length, "Length by which the crack grows along its path, unless it reaches a boundary first").Positive().Optional();

    private static readonly Parameter<string> Criterion = Parameter
        .Choice("criterion", Criteria, "Criterion for the direction of crack growth").Default("min-strain-energy");

    private static readonly Parameter<double> Step = Parameter
        .Number("step", Quantity.Length, "Longest step along the crack path; default: 1/20 of the extension or of the ligament").Positive().Optional();

    private static readonly Parameter<string> Model = Parameter
        .Choice("model", Models, "Equivalent crack in a shell: A chord, B on the tip's tangent, C at 45°; default: A, but C in torsion")
        .Optional();

    private readonly Arguments given = reader.Read(Name, [Initial, Extension, Criterion, Step, Model]);

    /// <summary>The criterion, with the model of any equivalent crack.</summary>
    public string MethodOf(TracedCrack traced) =>
        traced.Equivalent is { } model ? $"{given[Criterion]} and model {Models[(int)model]}" : given[Criterion];

    /// <param name="source">The crack.</param>
    /// <param name="span">What another job needs; null for the path as this table asks for it.</param>
    public PathOrder Order(IKSource source, PathSpan? span)
    {
        double initialMm = span is null || given.Has(Initial)
            ? source.Range.Check(given[Initial], $"{Name}.{Initial.Name}")
            : source.Range.Check(span.InitialMm, span.InitialKey);
        if (initialMm > span?.InitialMm)
            throw given.Refuse(Initial, "is longer than the life's initial crack. Make it no longer, or leave it out.");

        double finalMm = span?.FinalMm ?? double.PositiveInfinity;
        double extensionMm = double.IsFinite(finalMm) ? finalMm - initialMm : given[Extension];
        string extensionKey = span is null || given.Has(Extension) ? $"{Name}.{Extension.Name}" : span.FinalKey;
        if (extensionMm < LeastExtension * initialMm)
        {
            throw new InputException(
                extensionKey, "grows the crack by under a ten-thousandth of its length, too little to mesh. Make it longer.");
        }

        var criteria = new TipCriteria(source.Tip.PoissonsRatio, source.Tip.IsPlaneStress);
        var criterion = (KinkCriterion)Array.IndexOf(Criteria, given[Criterion]);
        double? stepMm = given.Has(Step) ? given[Step] : null;
        var request = new PathRequest(initialMm, extensionMm, stepMm, k => criteria.KinkRadians(criterion, k));
        var equivalent = given.Has(Model) ? (EquivalentCrack?)Array.IndexOf(Models, given[Model]) : null;
        return new(request, equivalent, extensionKey);
    }
}
