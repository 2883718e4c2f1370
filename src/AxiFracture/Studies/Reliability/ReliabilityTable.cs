using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Integrity.Reliability;
using AxiFracture.Life;

namespace AxiFracture.Studies.Reliability;

/// <summary>The <c>[reliability]</c> table.</summary>
internal sealed class ReliabilityTable
{
    public const string Name = "reliability";

    // Samples are kept, resumed and shared out in up to this many blocks.
    private const int MostBlocks = 200;

    // An assessed sample fails where its reserve factor is below this.
    private const double LeastReserve = 1;

    private static readonly Parameter<string> Run = Parameter
        .Choice("run", ["life", "assess"], "Command to run for each sample; default: life, or assess for a case with [assessment] and no [life]").Optional();

    private static readonly Parameter<int> Samples =
        Parameter.Count("samples", 10, 1_000_000_000, "Number of random samples").Default(10_000);

    private static readonly Parameter<int> Seed =
        Parameter.Count("seed", 0, int.MaxValue, "Seed of the random numbers for Latin hypercube sampling").Default(1);

    private static readonly Parameter<double> Required = Parameter
        .Number("required_life", Quantity.Ratio, "Required life in cycles; a sample with a shorter life counts as a failure")
        .Positive().Optional();

    private static readonly Parameter<double> Target = Parameter
        .Number("target_probability", Quantity.Ratio, "Greatest acceptable probability of failure, which also sets the inspection interval")
        .Positive().Below(1).Optional();

    private static readonly Parameter<double> Level =
        Parameter.Number("confidence", Quantity.Ratio, "Confidence level of the intervals given for the results").AtLeast(0.5).AtMost(0.9999).Default(0.95);

    private readonly Arguments given;

    public ReliabilityTable(CaseReader reader)
    {
        bool hasLife = reader.Case.Peek(LifeTable.Name) is not null;
        bool hasAssessment = reader.Case.Peek(AssessmentTable.Name) is not null;
        string usualRun = hasAssessment && !hasLife ? "assess" : "life";
        var run = Run.Default(usualRun);
        given = reader.Read(Name, [run, Samples, Seed, Required, Target, Level]);
        IsOfLife = given[run] == "life";
        if (!IsOfLife && given.Has(Required))
            throw given.Refuse(Required, "belongs to run = \"life\". Add that, or remove this.");
        if (reader.Case.Scattered.Count == 0)
        {
            throw new InputException(
                Name,
                "nothing in the case scatters. Give a key a distribution, as in "
                + "initial_crack = { distribution = \"lognormal\", median = 0.5, cov = 0.4 }.");
        }
    }

    public bool IsOfLife { get; }

    public int SampleCount => given.Get(Samples);

    public int BlockCount => Math.Min(SampleCount, MostBlocks);

    public SampleCube Cube => new(SampleCount, given.Get(Seed));

    /// <summary>A lower outcome is a failure; null if the case does not say what one is.</summary>
    public double? Demand => IsOfLife ? RequiredLife : LeastReserve;

    public double? TargetProbability => given.Has(Target) ? given[Target] : null;

    public double Confidence => given[Level];

    private double? RequiredLife => given.Has(Required) ? given[Required] : null;

    /// <summary>The first sample of a block.</summary>
    public int FirstOf(int block) => (int)((long)block * SampleCount / BlockCount);
}
