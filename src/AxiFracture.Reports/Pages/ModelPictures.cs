using AxiFracture.Reports.Figures;
using AxiFracture.Results;

namespace AxiFracture.Reports.Pages;

/// <summary>The pictures of what a run was about, as SVG pages.</summary>
internal static class ModelPictures
{
    /// <summary>The joint with its dimensions, and the crack that the result is about; null if the run had no joint.</summary>
    public static string? Portrait(Provenance run, UnitSystem units) => run.Portrait switch
    {
        { Body: { Shell: null } body } portrait => SectionPicture.Svg(Model.Of(body, portrait.Crack) with { Shut = ShutPartsOf(run, portrait) }, units),
        { } portrait => PlainJointPicture.Of(portrait, units),
        _ => run.Model is { Body.Shell: null } model ? SectionPicture.Svg(model, units) : null,
    };

    /// <summary>The mesh and the stress where there is a solution to show, and otherwise the shape of the crack.</summary>
    public static IEnumerable<string> Details(Model? model, UnitSystem units)
    {
        if (model?.Solve?.Invoke() is { } solved)
            return [MeshPicture.Svg(solved, units), StressPicture.Svg(solved, units)];
        return model is { HasShape: true } ? [SurfaceCrackPicture.Svg(model, units.Length)] : [];
    }

    private static IReadOnlyList<LineSpan> ShutPartsOf(Provenance run, Portrait portrait) =>
        run.Model is { } model && model.CrackMm == portrait.Crack.DepthMm ? model.Shut : [];
}
