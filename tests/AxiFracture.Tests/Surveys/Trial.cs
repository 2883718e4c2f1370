using System.Globalization;

namespace AxiFracture.Tests.Surveys;

/// <summary>One random case, solved as a user would solve it, and held against a second opinion.</summary>
/// <param name="About">What was drawn, in a few words.</param>
/// <param name="Ratios">At each point that was compared, the difference over the sum of the two stated errors.</param>
internal sealed record Trial(string About, double[] Ratios)
{
    /// <summary>A result is wrong if it is outside the stated errors by more than this factor.</summary>
    public const double WrongRatio = 2;

    /// <summary>Why the tool gave no numbers, if it gave none.</summary>
    public string? Refusal { get; private init; }

    /// <summary>True if a stated error exceeds the tolerance, which the tool then warns of.</summary>
    public bool MissesTolerance { get; init; }

    /// <summary>NaN if any ratio is.</summary>
    public double WorstRatio => Ratios.Aggregate(0.0, Math.Max);

    public bool IsWrong => !(WorstRatio <= WrongRatio);

    /// <summary>Runs a trial, which counts as declined if the tool gives up. A second opinion that gives up must not throw.</summary>
    public static Trial OrDeclined(Func<Trial> run)
    {
        try
        {
            return run();
        }
        catch (ComputationException refusal)
        {
            return new("declined", []) { Refusal = refusal.Message };
        }
    }

    public override string ToString() => Refusal is not null
        ? $"{About}. {Refusal}"
        : string.Create(CultureInfo.InvariantCulture, $"{About}; worst ratio {WorstRatio:F2} of {Ratios.Length}{(MissesTolerance ? "; misses the tolerance" : "")}");
}

/// <summary>A family of random cases.</summary>
/// <param name="Name">One word, by which a survey is asked for.</param>
/// <param name="Run">Draws and tries the case of a seed, on one thread.</param>
internal sealed record TrialKind(string Name, Func<int, Trial> Run);
