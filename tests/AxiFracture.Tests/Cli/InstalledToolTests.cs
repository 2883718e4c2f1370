using System.Diagnostics;
using System.Reflection.PortableExecutable;
using static AxiFracture.Tests.Helpers.Outside;

namespace AxiFracture.Tests.Cli;

/// <summary>Packs and installs the tool, and has rsvg-convert draw its pictures.</summary>
[Trait("Category", "Outside")]
public class InstalledToolTests
{
    [Fact]
    public void The_packed_tool_is_precompiled_finds_its_plugins_and_draws_valid_pictures()
    {
        using var scratch = new Scratch();
        Start("dotnet", "pack", Repository.At("src/AxiFracture.Cli"), "-c", "Release", "-o", scratch.At("feed"), "--artifacts-path", scratch.At("build"), "--disable-build-servers");
        Start("dotnet", "tool", "install", "AxiFracture.Cli", "--tool-path", scratch.At("tool"), "--source", scratch.At("feed"));
        foreach (string name in (string[])["AxiFracture.Fem.dll", "AxiFracture.Joints.Spherical.dll"])
        {
            using var image = new PEReader(File.OpenRead(Directory.GetFiles(scratch.At("tool"), name, SearchOption.AllDirectories)[0]));
            Assert.NotEqual(0, image.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size);
        }

        string settings = Directory.GetFiles(scratch.At("tool"), "AxiFracture.Cli.runtimeconfig.json", SearchOption.AllDirectories)[0];
        Assert.Contains("CallCountingDelayMs", File.ReadAllText(settings));

        string example = Repository.At("examples/spherical-joint.toml");
        var installed = new Run(0, Start(scratch.At("tool/axifracture"), "calibrate", example, "--json", "--out", scratch.At("out")), "");
        Assert.All(installed.Points.Zip(Run.File("calibrate", example).Points), pair => Near.Relative(pair.Second.Number("y1"), pair.First.Number("y1"), pair.First.Number("error")));
        Assert.All(Directory.GetFiles(scratch.At("out"), "*.svg"), picture => Start("rsvg-convert", picture, "-o", picture + ".png"));

        // The claims are installed too, and the plugin kit builds against the installed tool's precompiled contract.
        Assert.Contains("Verdict: reproduced", Start(scratch.At("tool/axifracture"), "validate", "knesl-eq5"));
        Start(scratch.At("tool/axifracture"), "new-plugin", "My.Lug-2", "--out", scratch.At("lug"));
        Start("dotnet", "build", scratch.At("lug"), "-warnaserror", "--source", scratch.At("out"), "--disable-build-servers");
        Assert.Contains("Y1 = ", Start(scratch.At("tool/axifracture"), "calibrate", scratch.Write("lug.toml", "[joint]\ntype = 'my.lug-2'"), "--plugins", scratch.At("lug/bin/Debug/net10.0")));

        AssertServesPage(scratch.At("tool/axifracture"));

        // The user's own folder is found through the home folder.
        scratch.Write("home/.axifracture/plugins/sample/note.txt", "");
        foreach (string file in Directory.GetFiles(Repository.SamplePlugin))
            File.Copy(file, scratch.At($"home/.axifracture/plugins/sample/{Path.GetFileName(file)}"));
        Assert.Contains("grooved-bar", Start("env", $"HOME={scratch.At("home")}", scratch.At("tool/axifracture"), "list"));
    }

    private static void AssertServesPage(string tool)
    {
        using var studio = Process.Start(new ProcessStartInfo(tool, ["studio", "--no-browser"]) { RedirectStandardOutput = true })!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            using var request = new HttpRequestMessage(HttpMethod.Get, studio.StandardOutput.ReadLine());
            using var page = new StreamReader(client.Send(request).Content.ReadAsStream());
            Assert.Contains("AxiFracture Studio", page.ReadToEnd());
        }
        finally
        {
            studio.Kill();
        }
    }
}
