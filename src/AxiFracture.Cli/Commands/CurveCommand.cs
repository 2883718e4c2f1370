using AxiFracture.Studies.Sweep;

namespace AxiFracture.Cli.Commands;

/// <summary>A case command that sweeps and claims can run.</summary>
internal abstract class CurveCommand(string name, string summary, string resultName) : CaseCommand(name, summary, resultName)
{
    /// <summary>What a sweep of this command tabulates and plots.</summary>
    public abstract RowLayout Layout { get; }

    /// <summary>The key that makes its points lie at listed values of a field; null if none does.</summary>
    public virtual string? KeyToSample(string field) => null;
}
