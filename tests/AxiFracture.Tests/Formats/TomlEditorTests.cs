using AxiFracture.Formats.Documents;
using AxiFracture.Formats.Editing;

namespace AxiFracture.Tests.Formats;

/// <summary>The expected texts are what a careful user would have typed.</summary>
public class TomlEditorTests
{
    // Each way in which TOML can write a table or a list, with comments wherever they may stand.
    private const string Awkward = """"
        # c0 σ 𝜎
        title = "a # not a comment"   # c1
        life.initial_crack = 2 # c2
        life . 'final_crack' = """
        # text"""

        [joint.crack]   # c3
        from = [10, 0]

        [joint]
        WALL = 1_0	# c4
        outline = [   # c5
          { at = [0, -40], edge = "base" },   # c6
          # c7
          { at = [10, # c8
            -40] }, { at = [10, 40], a.b = 1 }
          , { at = [0, 40] } # c9
        ]
        holes = []

        [[joint.loads]] # c10
        edge = "end"
        [joint.loads.more]
        x = 1
        [[joint.loads]]
        spin = 3 # c11

        [material.weld]
        toughness = 1e2
        """";

    private static readonly TomlEditor Editor = new("case.toml", Limits.Usual);

    [Theory]
    [InlineData("[joint]\nwall = 12      # mm\n", "joint.wall", "\"1 in\"", "[joint]\nwall = \"1 in\"  # mm\n")]
    [InlineData("[joint]\nwall = 12\n\n# Later\n[life]\n", "joint.bore", "3", "[joint]\nwall = 12\nbore = 3\n\n# Later\n[life]\n")]
    [InlineData("[joint]\nwall = 12", "life.initial_crack", "3", "[joint]\nwall = 12\n\n[life]\ninitial_crack = 3\n")]
    [InlineData("[joint]\n", "surface", "{}", "[joint]\n\n[surface]\n")]
    [InlineData("[joint]\n", "joint.crack.from", "[1, 2]", "[joint]\ncrack = { from = [1, 2] }\n")]
    [InlineData("a = [{ x = 1 }]", "a.1.y", "2", "a = [{ x = 1, y = 2 }]")]
    [InlineData("joint.wall = 1\n", "joint.bore", "2", "joint.wall = 1\njoint.bore = 2\n")]
    [InlineData("a = [\n  1, # one\n]\n", "a", "[2]", "# one\na = [2]\n")]
    [InlineData("[fit]\n# powers = [1, 2]\n", "fit.powers", "[3]", "[fit]\npowers = [3]\n# powers = [1, 2]\n")]
    public void A_value_is_set_where_it_belongs(string text, string key, string value, string expected) =>
        Assert.Equal(expected, Editor.Set(text, key.Split('.'), value));

    [Theory]
    [InlineData("a = 1\nb = 2\n", "a", "b = 2\n")]
    [InlineData("a = [1, 2, 3]", "a.3", "a = [1, 2]")]
    [InlineData("a = { x = 1, y = 2 }", "a.x", "a = { y = 2 }")]
    [InlineData("a = [\n  1,\n  2, # two\n]", "a.1", "a = [\n  2, # two\n]")]
    [InlineData("a = 1\n\n[surface]\nwidth = 2\n", "surface", "a = 1\n")]
    public void A_value_is_removed_with_its_comma_or_its_line(string text, string key, string expected) =>
        Assert.Equal(expected, Editor.Remove(text, key.Split('.')));

    [Theory]
    [InlineData("a = []", null, "a = [9]")]
    [InlineData("", null, "a = [9]\n")]
    [InlineData("a = [1, 2]", 2, "a = [1, 9, 2]")]
    [InlineData("a = [\n  1 # one\n]", null, "a = [\n  1, # one\n  9,\n]")]
    public void An_item_follows_the_layout_of_its_list(string text, int? number, string expected) =>
        Assert.Equal(expected, Editor.Insert(text, ["a"], number, "9"));

    [Fact]
    public void A_key_that_is_cleared_and_typed_again_is_back_on_its_line_with_its_remark()
    {
        const string Text = "[joint]\nwall = 12         # from the drawing\nbore = 3\n";
        string[] key = ["joint", "wall"];
        Assert.Equal(Text, Editor.Set(Editor.Remove(Text, key), key, "12"));
    }

    [Theory]
    [InlineData("[1, ")]
    [InlineData("1\nb = 2")]
    [InlineData("1 # remark")]
    [InlineData("")]
    public void What_is_not_one_value_is_refused(string value) =>
        Assert.Contains("not a whole value", Assert.Throws<InputException>(() => Editor.Set("a = 1", ["a"], value)).Message);

    [Fact]
    public void Any_series_of_changes_keeps_every_comment_and_every_other_value()
    {
        var random = new Random(19);
        for (int series = 0; series < 300; series++)
        {
            string text = Awkward;
            for (int step = 0; step < 4; step++)
                text = ChangeAndCheck(text, random);
            Assert.All(Enumerable.Range(0, 12), i => Assert.Single(System.Text.RegularExpressions.Regex.Matches(text, $@"# c{i}\b")));
        }
    }

    // The same change is made to plain dictionaries and lists, which know nothing of text.
    private static string ChangeAndCheck(string text, Random random)
    {
        object expected = PlainOf(text);
        var places = Places(expected, []).ToList();
        var (key, holder) = places[random.Next(places.Count)];
        var item = new SortedDictionary<string, object> { ["z"] = "7" };
        string changed;
        if (holder is List<object> list)
        {
            int index = random.Next(list.Count + 1);
            bool removes = index < list.Count && list.Count > 1 && random.Next(2) == 0;
            changed = removes ? Editor.Remove(text, [.. key, $"{index + 1}"]) : Editor.Insert(text, key, index + 1, "{ z = 7 }");
            if (removes)
                list.RemoveAt(index);
            else
                list.Insert(index, item);
        }
        else
        {
            var table = (SortedDictionary<string, object>)holder;
            string name = table.Keys.ElementAtOrDefault(random.Next(table.Count + 1)) ?? "fresh";
            bool removes = table.Count > 1 && random.Next(2) == 0;
            changed = removes ? Editor.Remove(text, [.. key, name]) : Editor.Set(text, [.. key, name], "{ z = 7 }");
            table[name] = item;
            if (removes)
                table.Remove(name);
        }
        Assert.True(Json(expected) == Json(PlainOf(changed)), $"{text}\n--- became, at {string.Join('.', key)} ---\n{changed}");
        return changed;
    }

    private static string Json(object plain) => System.Text.Json.JsonSerializer.Serialize(plain);

    private static object PlainOf(string text) => PlainOf(TomlReader.ReadText(text, "case.toml", Limits.Usual));

    private static object PlainOf(CaseNode node) => node switch
    {
        TableNode table => new SortedDictionary<string, object>(table.Entries.ToDictionary(entry => entry.Key, entry => PlainOf(entry.Value))),
        ListNode list => list.Items.Select(PlainOf).ToList(),
        _ => node.Canonical,
    };

    private static IEnumerable<(string[] Key, object Holder)> Places(object plain, string[] key) => plain switch
    {
        SortedDictionary<string, object> table => table.SelectMany(entry => Places(entry.Value, [.. key, entry.Key])).Prepend((key, plain)),
        List<object> list => list.SelectMany((item, i) => Places(item, [.. key, $"{i + 1}"])).Prepend((key, plain)),
        _ => [],
    };
}
