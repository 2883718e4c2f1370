namespace AxiFracture.Reports.Figures;

/// <summary>SVG attributes that several pictures share. Each ends in a space, so that they can be joined.</summary>
internal static class Styles
{
    public const string Outline = """fill="none" stroke="#222" stroke-width="1.1" """;

    public const string Body = """fill="#e8f1f8" fill-rule="evenodd" stroke="#222" stroke-width="1.1" """;

    public const string Axis = """fill="none" stroke="#222" stroke-width="0.7" stroke-dasharray="14 3 2 3" """;

    public const string Crack = """fill="none" stroke="#d55e00" stroke-width="3" """;

    /// <summary>That of the line along which it would grow.</summary>
    public const string CrackLine = """fill="none" stroke="#d55e00" stroke-width="0.8" stroke-dasharray="3 2" """;

    /// <summary>That of a crack that is seen face on.</summary>
    public const string Flaw = """fill="#f0b488" fill-rule="evenodd" stroke="#d55e00" stroke-width="1.6" """;

    /// <summary>That of a load.</summary>
    public const string Arrow = """fill="none" stroke="#0072b2" stroke-width="1.2" """;

    /// <summary>That of a crack's faces where they touch.</summary>
    public const string Shut = """fill="none" stroke="#111" stroke-width="4" """;

    /// <summary>A white rim that keeps text legible over lines.</summary>
    public const string Halo = """stroke="white" stroke-width="3" paint-order="stroke" """;

    public const string Centred = """text-anchor="middle" """;

    public const string RightAligned = """text-anchor="end" """;

    public const string LeftAligned = """text-anchor="start" """;
}
