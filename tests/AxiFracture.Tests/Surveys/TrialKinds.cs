namespace AxiFracture.Tests.Surveys;

/// <summary>Every family of random cases.</summary>
internal static class TrialKinds
{
    /// <summary>Sections with a crack right across, under loads on their edges and faces.</summary>
    public static TrialKind Across { get; } = new("across", SectionTrial.Of);

    /// <summary>The same sections, on the meshes of others of like shape.</summary>
    public static TrialKind Borrowed { get; } = new("borrowed", BorrowedTrial.Of);

    /// <summary>The other cracks and loads.</summary>
    public static TrialKind[] Others { get; } =
    [
        new("surface", SurfaceTrial.Of),
        new("ellipse", BuriedTrial.Ellipses.Of),
        new("two-tips", BuriedTrial.TwoTips.Of),
        new("collapse", CollapseTrial.Of),
        new("regions", RegionTrial.Of),
        new("heat", HeatTrial.Of),
        new("pressure", PressureTrial.Of),
        new("contact", ContactTrial.Of),
    ];
}
