using System.CommandLine;
using AxiFracture.Formats.Units;

namespace AxiFracture.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    public Option<bool> Json { get; } = new("--json")
    {
        Description = "Print one JSON object, and nothing else",
        Arity = ArgumentArity.Zero,
    };

    public Option<string> Out { get; } = new("--out")
    {
        Description = "Write result files to this folder",
        HelpName = "DIR",
    };

    public Option<string[]> Set { get; } = new("--set")
    {
        Description = "Change a key of the case, as in joint.tube_wall=20; repeatable",
        HelpName = "KEY=VALUE",
    };

    public Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "Also load a plugin's build output, or a folder of them; repeatable",
        HelpName = "DIR",
    };

    public Option<string> Threads { get; } = new("--threads")
    {
        Description = "How many threads to use; results do not depend on it",
        HelpName = "N",
    };

    public Option<string[]> Limits { get; } = new(Limit.Option)
    {
        Description = "Change a limit on size, as in unknowns=4e6; repeatable",
        HelpName = "NAME=N",
    };

    public Option<string> Units { get; } = new(UnitSystem.Option)
    {
        Description = "Show results in mm and MPa, or in inches and ksi; JSON and CSV do not change",
        HelpName = "si|us",
    };

    public Option[] All => [Json, Out, Set, Units, Plugins, Threads, Limits];

    public void AddTo(Command root)
    {
        foreach (var option in All)
        {
            option.Recursive = true;
            root.Add(option);
        }
    }
}
