using System.Text.Json;

namespace AxiFracture.Tests.Studio;

/// <summary>What the server tells the page. The page itself is tried in a browser, by tests/Page.</summary>
public sealed class StudioTests : IDisposable
{
    private readonly ServedStudio studio = new(plugins: [Repository.SamplePlugin]);

    public void Dispose() => studio.Dispose();

    [Fact]
    public async Task Every_bundled_joint_has_a_picture_and_a_field_for_each_of_its_keys()
    {
        var cards = (await studio.Call("gallery", new { })).GetProperty("joints").EnumerateArray().ToDictionary(card => card.Text("id")!);
        foreach (var joint in Run.Of("list", "--json").Json.GetProperty("joints").EnumerateArray())
        {
            string id = joint.Text("id")!;
            Assert.True(Has(cards[id], "geometry") || Has(cards[id], "schematic"), id);
            var fields = (await studio.Call("form", new { joint = id })).GetProperty("tables").GetProperty("joint");
            Assert.Subset(NamesOf(fields), NamesOf(joint.GetProperty("parameters")));
        }

        static HashSet<string?> NamesOf(JsonElement keys) => [.. keys.EnumerateArray().Select(key => key.Text("name"))];
    }

    [Theory]
    [InlineData("edge-crack-plate")]
    [InlineData("compact-tension-e399")]
    [InlineData("surface-crack-plate")]
    [InlineData("hole-corner-crack")]
    public async Task Example_values_let_a_new_case_run_a_life_and_an_assessment(string id)
    {
        string? text = (await studio.Call("new", new { id })).Text("text");
        var changes = new[] { new { action = "life" }, new { action = "assess" } };
        text = (await studio.Call("edit", new { name = "case.toml", text, changes })).Text("text");
        Assert.EndsWith(" cycles", (await studio.Run(text!, "life")).GetProperty("result").Text("answer"));
        Assert.EndsWith("cceptable", (await studio.Run(text!, "assess")).GetProperty("result").Text("answer"));
    }

    [Theory]
    [InlineData("[{ at = [0, 0] }, { at = [4, 0] }, { at = [4, 4] }, { at = [0, 4] }]")]
    [InlineData("[{ at = [0, 0] }, { at = [4, 4] }, { at = [4, 0] }, { at = [0, 4] }]")]
    [InlineData("[{ at = [0, 0], centre = [9, 1] }, { at = [4, 0] }, { at = [4, 0] }, { at = [0, 4] }]")]
    public async Task An_outline_is_drawn_before_it_has_a_crack_and_even_if_it_is_unsound(string outline)
    {
        string text = $"[joint]\ntype = 'section'\nanalysis = 'plane-stress'\noutline = {outline}";
        var loops = (await studio.Call("edit", new { name = "case.toml", text })).GetProperty("preview").GetProperty("geometry").GetProperty("loops");
        Assert.Equal(["outline[1]", "outline[2]", "outline[3]", "outline[4]"], loops[0].EnumerateArray().Select(edge => edge.Text("key")).Order());
    }

    [Fact]
    public async Task Changes_are_made_all_together_or_not_at_all()
    {
        const string Text = "[joint]\ntype = 'pipe'\n";
        var changes = new[] { new { action = "set", key = new[] { "joint", "wall" }, value = "9" }, new { action = "set", key = new[] { "joint", "inner_radius" }, value = "[" } };
        var answer = await studio.Call("edit", new { name = "case.toml", text = Text, changes });
        Assert.Equal(Text, answer.Text("text"));
        Assert.Equal("joint.inner_radius", answer.GetProperty("refused").Text("key"));
    }

    [Fact]
    public async Task A_fault_has_its_key_and_its_line()
    {
        var fault = (await studio.Run("[joint]\ntype = 'pipe'\n\nwall = -1\n")).GetProperty("fault");
        Assert.Equal(("joint.wall", 4), (fault.Text("key"), fault.GetProperty("line").GetInt32()));
    }

    [Theory]
    [InlineData("--port", "70000")]
    [InlineData("--out", "out")]
    [InlineData("--set", "joint.wall=3")]
    [InlineData("--plugins", "no-such-folder")]
    [InlineData("no-such-case.toml", "--port=0")]
    public void A_bad_option_or_case_is_refused_before_anything_is_served(string first, string second) =>
        Run.Of("studio", "--no-browser", first, second).AssertRefused(2, first);

    [Fact]
    public void A_case_outside_the_working_folder_is_refused() =>
        Run.Of("studio", "--no-browser", studio.Scratch.Write("case.toml", "")).AssertRefused(2, "outside the folder");

    [Fact]
    public void A_port_that_is_taken_is_named() => Run.Of("studio", "--no-browser", "--port", $"{studio.Url.Port}").AssertRefused(2, "--port", "Choose another");

    private static bool Has(JsonElement card, string name) => card.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null;
}
