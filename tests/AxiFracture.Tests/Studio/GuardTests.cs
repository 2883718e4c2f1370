using System.Net;
using System.Net.NetworkInformation;
using static AxiFracture.Tests.Studio.ServedStudio;

namespace AxiFracture.Tests.Studio;

/// <summary>The page is private, as docs/studio.md says. Every request goes to the server that the test has started.</summary>
public sealed class GuardTests : IDisposable
{
    private const string Outside = "outside the folder";

    private const string Life = """
        [joint]
        type = "compact-tension-e399"
        [growth]
        law = "paris"
        c = 1e-11
        m = 3
        units = "m/cycle, MPa*m^0.5"
        [life]
        initial_crack = 20
        final_crack = 21
        [loading]

        """;

    private readonly ServedStudio studio = new(limits: ["case-megabytes=1", "drawing-megabytes=1"]);

    private Scratch Scratch => studio.Scratch;

    public void Dispose() => studio.Dispose();

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        var own = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == studio.Url.Port);
        Assert.Equal(IPAddress.Loopback, Assert.Single(own).Address);
    }

    [Fact]
    public async Task Nothing_is_served_without_the_secret()
    {
        using var other = new ServedStudio();
        Assert.NotEqual(other.Secret, studio.Secret);
        Assert.Equal(HttpStatusCode.OK, await studio.StatusOf(HttpMethod.Get, studio.Url));
        Assert.Equal(HttpStatusCode.OK, await studio.StatusOf(HttpMethod.Get, studio.At("main.js")));
        string[] paths = ["/", "/?secret=", $"/?secret={other.Secret}", $"/?secret={studio.Secret[..^1]}", "/main.js", "/api/start", $"/{other.Secret}/api/start"];
        foreach (string path in paths)
        {
            foreach (var method in (HttpMethod[])[HttpMethod.Get, HttpMethod.Post])
                Assert.Equal(HttpStatusCode.Forbidden, await studio.StatusOf(method, new(studio.Url, path)));
        }
    }

    [Theory]
    [InlineData("Host", "other.test:{0}")]
    [InlineData("Host", "127.0.0.1.other.test:{0}")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://other.test")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "https://127.0.0.1:{0}")]
    [InlineData("Origin", "null")]
    public async Task Another_host_or_origin_is_refused_even_with_the_secret(string header, string value)
    {
        value = value.Replace("{0}", $"{studio.Url.Port}");
        Assert.Equal(HttpStatusCode.Forbidden, await studio.StatusOf(HttpMethod.Get, studio.Url, header, value));
        Assert.Equal(HttpStatusCode.Forbidden, await studio.StatusOf(HttpMethod.Post, studio.At("api/start"), header, value));
        Assert.Equal(HttpStatusCode.OK, await studio.StatusOf(HttpMethod.Post, studio.At("api/start"), "Origin", $"http://{studio.Url.Authority}"));
    }

    [Fact]
    public async Task The_page_may_load_only_its_own_scripts_and_sets_no_cookie()
    {
        using var page = await studio.Client.GetAsync(studio.Url);
        Assert.Contains("default-src 'none'; script-src 'self';", Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
        Assert.False(page.Headers.Contains("Set-Cookie"));
        Scratch.Write("inside/own.js", "");
        Assert.Equal(HttpStatusCode.NotFound, await studio.StatusOf(HttpMethod.Get, studio.At("own.js")));
    }

    [Fact]
    public async Task No_file_outside_the_folder_is_read_or_written()
    {
        Scratch.Write("inside-too/case.toml", "title = 'private'");
        Scratch.Write("inside-too/loads.txt", "0\n50\n");
        List<string> ways = ["../inside-too", Scratch.At("inside-too"), "sub/../../inside-too"];
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(Scratch.At("inside/link"), "../inside-too");
            Directory.CreateSymbolicLink(Scratch.At("inside/further"), "link/../inside-too");
            ways.AddRange(["link", "further"]);
        }
        foreach (string way in ways)
        {
            Assert.Contains(Outside, FaultOf(await studio.Call("open", new { name = $"{way}/case.toml" })));
            Assert.Contains(Outside, FaultOf(await studio.Call("open", new { name = $"{way}/none.toml" })));
            Assert.Contains(Outside, FaultOf(await studio.Call("save", new { name = $"{way}/new.toml", text = "" })));
            Assert.Contains(Outside, FaultOf(await studio.Call("run", new { name = $"{way}/new.toml", text = "", job = "life" })));
            Assert.Contains(Outside, FaultOf(await studio.Call("inspect", new { name = "a.toml", text = "", file = $"{way}/a.dxf" })));
            Assert.Contains(Outside, FaultOf(await studio.Run($"{Life}history = '{way}/loads.txt'", "life")));
            Assert.Contains(Outside, FaultOf(await studio.Run($"{Life}history = '{way.Replace('/', '\\')}\\loads.txt'", "life")));
            Assert.Contains("takes a case", FaultOf(await studio.Upload($"{way}/new.txt", "1")));

            Scratch.Write("inside/deck.inp", $"*INCLUDE, INPUT={way}/loads.txt\n");
            Assert.Contains(Outside, FaultOf(await studio.Call("inspect", new { name = "a.toml", text = "", file = "deck.inp" })));
        }
        Assert.Equal(2, Directory.GetFiles(Scratch.At("inside-too")).Length);
        Assert.Equal(["deck.inp"], (await studio.Call("files", new { })).GetProperty("files").EnumerateArray().Select(name => name.GetString()));

        Scratch.Write("inside/sub/loads.txt", "0\n50\n");
        Assert.True((await studio.Run($"{Life}history = 'sub/loads.txt'", "life")).TryGetProperty("result", out _));
    }

    [Fact]
    public async Task No_request_loads_a_plugin_or_leaves_one_behind()
    {
        Directory.CreateDirectory(Scratch.At("inside/plugins"));
        foreach (string file in Directory.GetFiles(Repository.SamplePlugin))
            File.Copy(file, Scratch.At($"inside/plugins/{Path.GetFileName(file)}"));
        var request = new { name = "a.toml", text = "[joint]\ntype = 'grooved-bar'", job = "calibrate", plugins = new[] { "plugins" } };
        Assert.Contains("no joint", FaultOf(await studio.Call("run", request)));
        Assert.Contains("takes a case", FaultOf(await studio.Upload("Plugin.dll", "MZ")));
        Assert.Contains("must end in .toml", FaultOf(await studio.Call("save", new { name = "Plugin.dll", text = "MZ" })));
        Assert.Contains("starts with a dot", FaultOf(await studio.Call("save", new { name = ".axifracture/plugins/a/banks/b.toml", text = "" })));
    }

    [Fact]
    public async Task A_file_is_replaced_only_by_a_page_that_has_seen_it_as_it_is()
    {
        string path = Scratch.Write("inside/case.toml", "# one\r\n");
        string? first = (await studio.Call("open", new { name = "case.toml" })).Text("stamp");
        Assert.Null((await studio.Call("save", new { name = "case.toml", text = "# unseen\n" })).Text("stamp"));
        string? second = (await studio.Call("save", new { name = "case.toml", text = "# two\n", stamp = first })).Text("stamp");
        Assert.Equal("# two\r\n", File.ReadAllText(path));

        // The same length and the same time.
        var written = File.GetLastWriteTimeUtc(path);
        File.WriteAllText(path, "# 2nd\r\n");
        File.SetLastWriteTimeUtc(path, written);
        Assert.Null((await studio.Call("save", new { name = "case.toml", text = "# three\n", stamp = second })).Text("stamp"));
        Assert.Equal("# 2nd\r\n", File.ReadAllText(path));
        Assert.Single(Directory.GetFiles(Scratch.At("inside")));
    }

    [Fact]
    public async Task A_dropped_file_never_replaces_another()
    {
        string[] names = [await Dropped("one"), await Dropped("two"), await Dropped("one")];
        Assert.Equal(["loads.csv", "loads-2.csv", "loads.csv"], names);
        Assert.Equal("one", File.ReadAllText(Scratch.At("inside/loads.csv")));

        async Task<string> Dropped(string text) => (await studio.Upload("loads.csv", text)).Text("name")!;
    }

    [Theory]
    [InlineData("run")]
    [InlineData("upload?name=a.dxf")]
    public async Task A_request_that_is_too_large_is_refused_and_the_next_is_answered(string call)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, studio.At($"api/{call}")) { Content = new ByteArrayContent(new byte[3 << 20]) };
        request.Headers.ExpectContinue = true;
        using var response = await studio.Client.SendAsync(request);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Empty(Directory.GetFiles(Scratch.At("inside")));
        Assert.True((await studio.Run($"{Life}stress_max = 10", "life")).TryGetProperty("result", out _));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("""{"name": 1}""")]
    [InlineData("""{"name": "a.toml", "text": "\ud800"}""")]
    [InlineData("""{"name": "a\u0000.toml", "text": ""}""")]
    [InlineData("""{"name": "a.toml", "text": "", "changes": [{"action": "set", "key": []}], "job": "sweep"}""")]
    public async Task A_malformed_request_is_told_what_is_wrong_with_it(string body)
    {
        foreach (string call in (string[])["run", "edit", "nothing"])
        {
            using var content = new StringContent(body);
            using var response = await studio.Client.PostAsync(studio.At($"api/{call}"), content);
            string answer = await response.Content.ReadAsStringAsync();
            Assert.Contains("\"message\"", answer);
            Assert.DoesNotContain("itself is at fault", answer);
        }
    }
}
