using AxiFracture.Hosting;

namespace AxiFracture.Tests.Plugins;

/// <summary>The index of the user's own folder of plugins.</summary>
public sealed class UserIndexTests : IDisposable
{
    private const string Joint = "spherical";

    private readonly Scratch scratch = new();

    public UserIndexTests() => Install("sample");

    private string Index => scratch.At(PluginIndex.Name);

    public void Dispose() => scratch.Dispose();

    // An index that hides the joint shows whether the assembly was loaded for the question.
    [Fact]
    public void A_plugin_is_loaded_only_when_it_is_named_or_a_name_is_found_nowhere_else()
    {
        Assert.Single(Catalogue().NamedIn([Joint]));
        File.WriteAllText(Index, File.ReadAllText(Index).Replace(Joint, "hidden"));

        Assert.Empty(Catalogue().NamedIn([Joint]));
        Assert.Equal(Joint, Catalogue().Find<IJoint>(Joint, "joint.type").Descriptor.Id);
    }

    [Fact]
    public void An_assembly_that_has_changed_is_read_again_though_its_length_and_time_have_not()
    {
        Catalogue();
        string assembly = File.ReadAllLines(Index)[0].Split('\t')[0];
        var time = File.GetLastWriteTimeUtc(assembly);

        // The first is mapped into memory, so it is replaced and not written over.
        var zeros = new byte[new FileInfo(assembly).Length];
        File.Delete(assembly);
        File.WriteAllBytes(assembly, zeros);
        File.SetLastWriteTimeUtc(assembly, time);

        Assert.Null(new PluginIndex(scratch.At("")).IdsOf(assembly));
    }

    [Fact]
    public void A_clash_and_a_damaged_file_are_told_in_every_run()
    {
        Install("twin");
        scratch.Write("broken/Broken.dll", "not an assembly");
        for (int run = 0; run < 2; run++)
        {
            var problems = Catalogue().Problems;
            Assert.Contains(problems, problem => problem.Contains($"\"{Joint}\" is claimed by"));
            Assert.Contains(problems, problem => problem.Contains("Broken.dll was not loaded"));
        }
    }

    [Fact]
    public void An_index_that_cannot_be_written_changes_nothing()
    {
        Directory.CreateDirectory(Index);
        Assert.Single(Catalogue().NamedIn([Joint]));
        Assert.Empty(Directory.GetFiles(scratch.At("")));
    }

    private PluginCatalogue Catalogue() => new([], [], userFolder: scratch.At(""));

    private void Install(string name)
    {
        Directory.CreateDirectory(scratch.At(name));
        foreach (string file in Directory.GetFiles(Path.Combine(PluginFiles.BundledFolder, "AxiFracture.Joints.Spherical")))
            File.Copy(file, scratch.At($"{name}/{Path.GetFileName(file)}"));
    }
}
