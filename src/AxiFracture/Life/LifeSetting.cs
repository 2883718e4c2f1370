using AxiFracture.Assess;
using AxiFracture.Cases;
using AxiFracture.Fem.Thermal;
using AxiFracture.Integrity.Cracks;
using AxiFracture.Paths;
using AxiFracture.Results;

namespace AxiFracture.Life;

/// <summary>How a life was posed, as far as its result tells of it.</summary>
internal sealed record LifeSetting
{
    public required string LawId { get; init; }

    public required Preset? Preset { get; init; }

    /// <summary>The grade that gave the law; null if the case has its own.</summary>
    public required string? GradeOfLaw { get; init; }

    public required string DriverName { get; init; }

    public required string RetardationName { get; init; }

    public required LoadingTable Loading { get; init; }

    /// <summary>The curved path, where the life ran along one.</summary>
    public required PathResult? Path { get; init; }

    public required double GivenInitiationCycles { get; init; }

    public required bool HasSteadyK { get; init; }

    /// <summary>K at each point that may drive the initial crack.</summary>
    public required IReadOnlyList<PointK> InitialK { get; init; }

    /// <summary>The L of a/L.</summary>
    public required double LigamentMm { get; init; }

    public required CrackSite Site { get; init; }

    /// <summary>Of the section as drawn; null if there is none.</summary>
    public required double? VolumeMm3 { get; init; }

    /// <summary>The diagram that stopped the life; null unless one did.</summary>
    public required DiagramView? Diagram { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>That of the initial crack; null unless its faces may touch.</summary>
    public required FaceContact? Contact { get; init; }

    /// <summary>Null if the body has none.</summary>
    public required ThermalStress? Heat { get; init; }

    /// <summary>Null if the section never yields, or its yield strength is not known.</summary>
    public required SectionYield? Yield { get; init; }

    public required bool StoppedAtYield { get; init; }
}
