using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Fem.Paths;
using AxiFracture.Integrity.Assessment;
using AxiFracture.Integrity.MixedMode;
using AxiFracture.Life;
using AxiFracture.Results;

namespace AxiFracture.Paths;

/// <summary>The <c>[path]</c> table.</summary>
internal sealed class PathTable(CaseReader reader)
{
    public const string Name = "path";

    // In the order of KinkCriterion.
    private static readonly string[] Criteria = ["max-hoop", "min-strain-energy", "min-plastic-zone", "local-symmetry"];

    private static readonly Parameter<double> Initial = Parameter.Number("initial_crack", Quantity.Length, "The straight crack to start from").Positive().Optional();
    private static readonly Parameter<double> Extension = Parameter.Number("extension", Quantity.Length, "How far to grow, unless a boundary comes first").Positive().Optional();
    private static readonly Parameter<string> Criterion = Parameter.Choice("criterion", Criteria, "Which way the crack turns").Default("min-strain-energy");
    private static readonly Parameter<double> Step = Parameter.Number("step", Quantity.Length, "The longest step").Positive().Optional();

    // In the order of EquivalentCrack.
    private static readonly Parameter<string> Model = Parameter.Choice("model", ["A", "B", "C"], "A shell's equivalent crack: the chord, or its projection on the tangent or on the 45° line").Optional();

    private readonly Arguments given = reader.Read(Name, [Initial, Extension, Criterion, Step, Model]);

    public string CriterionName => given[Criterion];

    /// <summary>The path as this table asks for it.</summary>
    public PathRequest Request(CrackRange range, TipCriteria criteria) => Request(range.Check(given[Initial], $"{Name}.{Initial.Name}"), given[Extension], criteria);

    /// <summary>The path that a life needs. It starts from this table's crack if there is one, and otherwise from the life's.</summary>
    public PathRequest RequestFor(LifeTable life, CrackRange range, TipCriteria criteria)
    {
        double initial = range.Check(given.Has(Initial) ? given[Initial] : life.InitialMm, given.Has(Initial) ? $"{Name}.{Initial.Name}" : LifeTable.InitialKey);
        if (initial > life.InitialMm)
            throw given.Refuse(Initial, "is longer than the life's initial crack. Make it no longer, or leave it out.");
        return Request(initial, double.IsFinite(life.FinalMm) ? life.FinalMm - initial : given[Extension], criteria);
    }

    /// <summary>The request with its equivalent crack, which only a shell has: model C in torsion, and otherwise A.</summary>
    public PathRequest For(CrackedShell? shell, PathRequest request)
    {
        if (shell is null)
            return given.Has(Model) ? throw given.Refuse(Model, "belongs to a crack in a shell; this joint's curved crack is meshed as it is. Remove it.") : request;
        bool isTorsion = shell is { AxialMPa: 0, HoopMPa: 0 };
        var model = (EquivalentCrack)((given.Has(Model) ? given[Model] : isTorsion ? "C" : "A")[0] - 'A');
        ShellPatch.Range(shell).Check(request.InitialMm + request.ExtensionMm, given.Has(Extension) ? $"{Name}.{Extension.Name}" : LifeTable.FinalKey);
        return model == EquivalentCrack.FortyFive && !isTorsion ? throw given.Refuse(Model, "is for torsion alone. Choose \"A\" or \"B\".")
            : request.StepMm < request.ExtensionMm / 1000 ? throw given.Refuse(Step, "makes more than a thousand steps. Make it longer.")
            : request with { Equivalent = model };
    }

    private PathRequest Request(double initialMm, double extensionMm, TipCriteria criteria)
    {
        if (extensionMm < 1e-4 * initialMm)
            throw new InputException(given.Has(Extension) ? $"{Name}.{Extension.Name}" : LifeTable.FinalKey, "grows the crack by under a ten-thousandth of its length, too little to mesh. Make it longer.");
        var criterion = (KinkCriterion)Array.IndexOf(Criteria, given[Criterion]);
        return new(initialMm, extensionMm, given.Has(Step) ? given[Step] : null, k => criteria.KinkRadians(criterion, k));
    }
}
