using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Integrity.Fatigue;
using AxiFracture.Integrity.Reliability;
using AxiFracture.Studies.Reliability;

namespace AxiFracture.Cli.Studies;

/// <summary>Solves the samples of a reliability run, a block at a time, and for their outcome alone.</summary>
internal sealed class Sampler(CaseReader file, ReliabilityTable table, Workspace work)
{
    private readonly SharedParts reused = new([.. file.Case.Scattered.Select(key => key.Key)]);
    private readonly SampleCube cube = table.Cube;

    public SampleBlock Run(int index)
    {
        var (block, shares) = (new SampleBlock(file.Case.Scattered.Count), new double[file.Case.Scattered.Count]);
        for (int sample = table.FirstOf(index); sample < table.FirstOf(index + 1); sample++)
        {
            for (int axis = 0; axis < shares.Length; axis++)
                shares[axis] = cube.At(sample, axis);
            var ownWork = work.For(file.Case.Varied(file.Case.Scattered.Select((key, axis) => new Setting(key.Key, key.At(shares[axis])))), 1, reused);
            var own = ownWork.Reader;
            double outcome = 0;
            try
            {
                outcome = own.Explaining(() => table.IsOfLife ? Cycles(own, ownWork, block) : new AssessmentCase(own, ownWork, new(own, ownWork)).Reserve());
            }
            catch (Exception failure) when (failure is FileException or ComputationException)
            {
                (block.Uncomputed, block.FirstError) = (block.Uncomputed + 1, block.FirstError ?? failure.Message);
            }
            block.Tally.Add(outcome, outcome < table.Demand, shares);
            block.Warn(ownWork.Warnings);
        }
        return block;
    }

    private static double Cycles(CaseReader own, Workspace ownWork, SampleBlock block)
    {
        var problem = new LifeCase(own, ownWork).Problem with { IsRough = true };
        var growth = problem.Grower().Solve();
        block.CutShort += growth.Stop == LifeStop.EndOfRange ? 1 : 0;
        return problem.TotalCycles(growth) ?? double.PositiveInfinity;
    }
}
