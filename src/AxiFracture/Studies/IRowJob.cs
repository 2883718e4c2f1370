using AxiFracture.Cases;

namespace AxiFracture.Studies;

/// <summary>A job that is a long run of independent rows.</summary>
internal interface IRowJob
{
    /// <inheritdoc cref="IJob.Name"/>
    string Name { get; }

    /// <summary>True if it samples the case's distributions, and does not just take their medians.</summary>
    bool TakesScatter => false;

    IRowPlan Plan(Workspace work);
}

/// <summary>The rows of one case.</summary>
internal interface IRowPlan
{
    int RowCount { get; }

    /// <summary>What they depend on.</summary>
    CaseDigest Digest { get; }

    /// <summary>Refuses a case that cannot run at all, before anything is written.</summary>
    void Check();

    /// <summary>Some rows, in the order in which they are quickest to solve. No result depends on it.</summary>
    int[] InBestOrder(int[] rows) => rows;

    /// <summary>Gives one row as a line of text, on one thread.</summary>
    string Solve(int row);

    /// <param name="stored">Reads a row's line back.</param>
    Result Finish(Func<int, string> stored);
}
