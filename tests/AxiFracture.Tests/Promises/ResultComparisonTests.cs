namespace AxiFracture.Tests.Promises;

/// <summary>The comparison must let a release grow, and must notice each kind of broken promise.</summary>
public class ResultComparisonTests
{
    private const double Meshed = 1e-3, NotMeshed = 0;

    [Theory]
    [InlineData("life", NotMeshed, "'cycles': 100", "'cycles': 100.00001, 'further': 1")]
    [InlineData("life", Meshed, "'cycles': 100", "'cycles': 100.2")]
    [InlineData("life", NotMeshed, "'warnings': ['Old.']", "'warnings': ['Reworded.', 'New.']")]
    [InlineData("life", NotMeshed, "'plugins': ['Laws 0.2.0']", "'plugins': ['Other 1.0.0', 'Laws 0.3.0']")]
    [InlineData("list", NotMeshed, "'laws': [{ 'id': 'b' }]", "'laws': [{ 'id': 'a' }, { 'id': 'b' }]")]
    [InlineData("new", NotMeshed, "'case': 'm = 3 # Old'", @"'case': 'c = 1\nm = 3.0 # Reworded'")]
    [InlineData("mesh", Meshed, "'y1': 2, 'y2': 1e-5, 'nodes': 900", "'y1': 2.001, 'y2': -1e-4, 'nodes': 2000")]
    [InlineData(
        "calibrate",
        Meshed,
        "'curve': [{ 'a_mm': 1, 'y1': 1 }, { 'a_mm': 2, 'y1': 4 }, { 'a_mm': 3, 'y1': 9 }]",
        "'curve': [{ 'a_mm': 1, 'y1': 1 }, { 'a_mm': 1.5, 'y1': 2.25 }, { 'a_mm': 3, 'y1': 9 }]")]
    public void What_a_release_may_change_passes(string command, double tolerance, string stored, string today) =>
        Assert.Empty(Faults(command, tolerance, stored, today));

    [Theory]
    [InlineData("life", NotMeshed, "'path': null", "'route': null")]
    [InlineData("life", NotMeshed, "'cycles': 100", "'cycles': '100'")]
    [InlineData("life", NotMeshed, "'cycles': null", "'cycles': 100")]
    [InlineData("life", NotMeshed, "'cycles': 100", "'cycles': 100.001")]
    [InlineData("life", Meshed, "'cycles': 100", "'cycles': 100.4")]
    [InlineData("life", Meshed, "'stop': 'toughness'", "'stop': 'final-size'")]
    [InlineData("life", Meshed, "'input': { 'growth': { 'c': 1e-11 } }", "'input': { 'growth': { 'c': 1.001e-11 } }")]
    [InlineData("life", Meshed, "'points': [{ 'a_mm': 1 }, { 'a_mm': 2 }]", "'points': [{ 'a_mm': 1 }]")]
    [InlineData("life", NotMeshed, "'warnings': ['Old.']", "'warnings': []")]
    [InlineData("assess", Meshed, "'acceptable': true", "'acceptable': false")]
    [InlineData("list", NotMeshed, "'laws': [{ 'id': 'b' }]", "'laws': [{ 'id': 'a' }]")]
    [InlineData("new", NotMeshed, "'case': 'm = 3'", "'case': 'm = 4'")]
    [InlineData("mesh", Meshed, "'y1': 2, 'y2': 0.1", "'y1': 2, 'y2': 0.103")]
    [InlineData("mesh", Meshed, "'error': 5e-4", "'error': 0")]
    [InlineData("calibrate", Meshed, "'curve': [{ 'a_mm': 1, 'y1': 1 }]", "'curve': [{ 'a_mm': 1, 'y1': 1.002 }]")]
    [InlineData("calibrate", Meshed, "'curve': [{ 'a_mm': 1 }, { 'a_mm': 2 }]", "'curve': [{ 'a_mm': 1 }]")]
    public void A_broken_promise_is_found(string command, double tolerance, string stored, string today) =>
        Assert.Single(Faults(command, tolerance, stored, today));

    [Fact]
    public void A_fit_to_a_mesh_may_have_other_terms_but_not_another_value()
    {
        static string Fit(string powers, string coefficients) =>
            $"'fit': {{ 'powers': [{powers}], 'coefficients': [{coefficients}], "
            + "'ligament_power': 0, 'range': [0.2, 0.4], 'max_error': 1e-4 }";

        Assert.Empty(Faults("calibrate", Meshed, Fit("0", "2"), Fit("0, 1", "2, 0.001")));
        Assert.NotEmpty(Faults("calibrate", Meshed, Fit("0", "2"), Fit("0, 1", "2, 0.01")));
    }

    private static List<string> Faults(string command, double tolerance, string stored, string today)
    {
        string Result(string fields) => $"{{ 'command': '{command}', {fields} }}".Replace('\'', '"');
        return ResultComparison.Faults(Result(stored), Result(today), tolerance);
    }
}
