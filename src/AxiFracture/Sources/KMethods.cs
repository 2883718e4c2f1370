using AxiFracture.Fem.Calibration;

namespace AxiFracture.Sources;

/// <summary>How each kind of source finds K, as a report tells it. docs/method.md has the whole.</summary>
internal static class KMethods
{
    public const string Known = "K is taken from the joint's own formula or table. It is not checked by a second method, and has an error only if the joint states one.";

    public const string Shell = "K is found by finite elements for a shallow shell with transverse shear, from the energy that the crack releases. "
        + "The error is estimated from two meshes.";

    public const string Ellipse = "K along the front is found in three dimensions. The opening of the crack is a series of shapes, whose singular part is exact. "
        + "The effect of the joint's boundaries comes from finite elements on its section, one wave along the crack at a time. "
        + "The error is estimated from two levels of mesh and series.";

    public const string TwoTips = "K at both tips is found from a series for the opening of the crack, whose singular part is exact. "
        + "The effect of the joint's boundaries comes from finite elements on its section. The error is estimated from two levels of mesh and series.";

    public static string OfSection(CalibrationOptions options) => "K is found by finite elements: six-node triangles on the section. " + options.Method switch
    {
        CrackMethod.VirtualExtension => "Each crack has quarter-point elements at its tip, and K comes from a virtual extension of that tip. ",
        CrackMethod.DoubleNode => "The crack is opened node by node, and K comes from the energy that each step releases. ",
        _ => "The crack is opened node by node, and K comes from the energy that each step releases. "
            + "Virtual crack extension with quarter-point elements checks that at some lengths. ",
    } + $"The error is estimated from two meshes, which are refined until it is within {Prose.Percent(options.Tolerance)}.";
}
