using AxiFracture.Integrity.Studies;
using AxiFracture.Results;

namespace AxiFracture.Studies.Sweep;

/// <summary>A family's equations as a result has them, and as a joint reads them back.</summary>
internal static class EquationFields
{
    public static Fields Of(FamilyFit fit) => new()
    {
        ["y1"] = Of(fit.Y),
        ["ligament_mm"] = Of(fit.Ligament),
        ["seen_cases"] = fit.SeenCases,
        ["seen_error"] = Uncertain.Exact(fit.SeenError),
        ["unseen_cases"] = fit.UnseenCases,
        ["unseen_error"] = Uncertain.Exact(fit.UnseenError),
        ["unseen_ligament_error"] = Uncertain.Exact(fit.UnseenLigamentError),
        ["curve_error"] = Uncertain.Exact(fit.CurveError),
    };

    /// <summary>A file of the equations alone.</summary>
    public static Fields Document(FamilyFit fit) => new()
    {
        ["format"] = JsonText.Format,
        ["version"] = Provenance.ToolVersion,
        [EquationTable.Name] = Of(fit),
    };

    private static Fields Of(ParametricEquation equation) => new()
    {
        ["variables"] = equation.Variables.Select(Of),
        ["coefficients"] = equation.Terms.Select(term => term.Coefficient),
        ["powers"] = equation.Terms.Select(term => string.Concat(term.Powers)),
    };

    private static Fields Of(Variable variable) => new()
    {
        ["name"] = variable.Name,
        ["least"] = Uncertain.Exact(variable.Least),
        ["most"] = Uncertain.Exact(variable.Most),
        ["stretch"] = variable.Stretch.ToString().ToLowerInvariant(),
        ["slope"] = Uncertain.Exact(variable.Slope),
        ["offset"] = Uncertain.Exact(variable.Offset),
    };
}
