namespace AxiFracture;

/// <summary>How far one stage of a run has come. A run has as many stages as it needs, and their names may change.</summary>
public sealed class RunProgress
{
    internal RunProgress(string stage, double done, double total)
    {
        Stage = stage;
        Done = done;
        Total = total;
    }

    /// <summary>What is being done, such as "solving meshes".</summary>
    public string Stage { get; }

    /// <summary>How much of it is done.</summary>
    public double Done { get; }

    /// <summary>How much there is, in the same measure; zero if that is not known.</summary>
    public double Total { get; }
}
