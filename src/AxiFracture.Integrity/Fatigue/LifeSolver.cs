using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Grows a crack until it stops, by the cheapest route that keeps the order of the loading where order matters.</summary>
internal sealed class LifeSolver : ICrackGrower
{
    public const double MostSingleCycles = 2e9;

    // What may be spent on taking a loading in order, before its rate is averaged: blocks integrated, or single cycles added.
    private const double BlockBudget = 20_000, CycleBudget = 3_000_000;

    // Evaluations of the law that an averaged integral may spend.
    private const long LawBudget = 30_000_000;

    // The points of the a-N curve that are kept.
    private int Marks => problem.IsRough ? 4 : 80;

    private readonly OneTipCrack crack;
    private readonly LifeProblem problem;
    private readonly double cyclesPerPass;
    private readonly bool isSingleCycles = true;

    public LifeSolver(OneTipCrack crack)
    {
        this.crack = crack;
        problem = crack.Problem;
        foreach (var cycle in problem.Loading)
            (cyclesPerPass, isSingleCycles) = (cyclesPerPass + cycle.Count, isSingleCycles && cycle.Count <= 1);
    }

    public MeanRate Mean => field ??= new(crack);

    public static ComputationException TooManyCycles() =>
        new($"The life is more than {Prose.Number(MostSingleCycles)} cycles, too many to take one by one. Use life.method = \"integral\", without retardation.");

    public LifePoint PointAt(GrowthMark mark, StressCycle largest) =>
        new(mark.Cycles, mark.LengthMm, crack.CycleAt(mark.LengthMm, largest), Mean.MmPerCycle(mark.LengthMm) / 1000);

    // The last is just beyond where it stopped, since a law may explain why it did.
    public IEnumerable<LoadCycle> Along(Growth growth, StressCycle cycle) => Enumerable.Range(0, 101).Select(i => double.Lerp(problem.InitialMm, growth.LengthMm, i / 100.0))
        .Append(Math.Min(growth.LengthMm * (1 + 1e-9), crack.EndMm)).Select(length => crack.CycleAt(length, cycle));

    public Growth Solve()
    {
        var growth = new Growth(problem.InitialMm, crack.EndMm, Marks);
        if (crack.EndMm <= problem.InitialMm)
            growth.Finish(0, problem.InitialMm, crack.StopAtEnd);
        else if (problem.IsCycleByCycle)
            OneByOne(growth);
        else if (problem.Loading.Length == 1)
            Averaged(growth, double.PositiveInfinity);
        else
            InOrderAtBothEnds(growth);
        if (growth.Stop == LifeStop.EndOfRange)
        {
            string ending = double.IsFinite(problem.FinalMm) ? $", short of the final crack of {Prose.Number(problem.FinalMm)} mm." : ".";
            growth.Notes.Add($"K is known only up to a = {Prose.Number(growth.LengthMm)} mm, so the life stops there{ending}");
        }
        return growth;
    }

    private void OneByOne(Growth growth)
    {
        var stepper = new CycleByCycle(crack, followsIntegral: false);
        stepper.Run(growth, (long)(CycleBudget / cyclesPerPass));
        if (growth.Stop is not null)
            return;
        // Retardation only lengthens a life, so one that is too long without it can be refused now.
        var unretarded = Forecast(growth);
        if (unretarded.Stop == LifeStop.ThresholdArrest && problem.Retardation is null)
            growth.Finish(unretarded.Cycles, unretarded.LengthMm, LifeStop.ThresholdArrest);
        else if (growth.Cycles + unretarded.Cycles <= MostSingleCycles || unretarded.Stop == LifeStop.ThresholdArrest)
            stepper.Run(growth, (long)Math.Ceiling(MostSingleCycles / cyclesPerPass));
        if (growth.Stop is null)
            throw TooManyCycles();
    }

    // Over many passes only the mean rate matters. The last pass is taken in order again, to find the cycle that ends the life.
    private void InOrderAtBothEnds(Growth growth)
    {
        InOrder(growth, (long)Math.Max(1, (isSingleCycles ? CycleBudget : BlockBudget) / problem.Loading.Length));
        while (growth.Stop is null)
        {
            var forecast = Forecast(growth);
            double wholePasses = Math.Floor(forecast.Cycles * (1 - 1e-9) / cyclesPerPass);
            if (forecast.Stop == LifeStop.ThresholdArrest || wholePasses > 1e7) // The last pass cannot matter.
                Averaged(growth, double.PositiveInfinity);
            else if (wholePasses > 2)
                Averaged(growth, (wholePasses - 1) * cyclesPerPass);
            if (growth.Stop is null)
                InOrder(growth, 4);
        }
    }

    private Growth Forecast(Growth growth)
    {
        var forecast = new Growth(growth.LengthMm, crack.EndMm, Marks);
        Averaged(forecast, double.PositiveInfinity);
        return forecast;
    }

    private void Averaged(Growth growth, double cycles)
    {
        double before = growth.Cycles;
        new GrowthIntegral(Mean.MmPerCycle, Math.Min(LawBudget / Mean.Cost, GrowthIntegral.UsualBudget)) { IsRough = problem.IsRough }.Advance(growth, cycles, crack.EndMm, crack.StopAtEnd);
        growth.CyclesError += Mean.Error * (growth.Cycles - before);
    }

    private void InOrder(Growth growth, long passes)
    {
        if (isSingleCycles)
        {
            new CycleByCycle(crack, followsIntegral: true).Run(growth, passes);
            return;
        }
        var integrals = Array.ConvertAll(problem.Loading, block => new GrowthIntegral(length => problem.MmPerCycle(crack.CycleAt(length, block))) { IsRough = problem.IsRough });
        for (long pass = 0; pass < passes && growth.Stop is null; pass++)
        {
            for (int i = 0; i < integrals.Length && growth.Stop is null; i++)
            {
                double after = growth.Cycles + problem.Loading[i].Count;
                integrals[i].Advance(growth, problem.Loading[i].Count, crack.EndMm, crack.StopAtEnd);
                // A block that cannot move the crack still takes its cycles, and another block may move it on.
                if (growth.Stop == LifeStop.ThresholdArrest && Mean.MmPerCycle(Math.Min(growth.LengthMm * (1 + 1e-10), crack.EndMm)) > 0)
                    growth.Resume(after);
            }
        }
    }
}
