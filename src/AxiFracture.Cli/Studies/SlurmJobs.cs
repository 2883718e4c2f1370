using System.ComponentModel;
using System.Diagnostics;
using AxiFracture.Cases;

namespace AxiFracture.Cli.Studies;

/// <summary>Writes and submits a sweep's job array, and the merge that waits for it.</summary>
internal static class SlurmJobs
{
    /// <summary>Returns the two jobs' numbers.</summary>
    public static (string Array, string Merge) Submit(Session session, CaseReader file, string stem, int shards, string[] sbatchOptions)
    {
        string folder = Path.GetFullPath(session.Folder!.PathOf(""));
        string[] sweep =
        [
            .. OwnCommand(), session.Parsed.CommandResult.Command.Name, Path.GetFullPath(file.Case.Path), "--out", folder,
            .. session.Settings.SelectMany(setting => new[] { "--set", setting }), .. session.PluginFolders.SelectMany(plugins => new[] { "--plugins", Path.GetFullPath(plugins) }),
            .. session.Limits.SelectMany(limit => new[] { Limit.Option, limit }),
        ];
        var scripts = session.Folder.Write(
            [
                ($"{stem}-array.sh", [Script($"--array=1-{shards}", "sweep-%A_%a", sweep, $"--shard \"$SLURM_ARRAY_TASK_ID/{shards}\" --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"")]),
                ($"{stem}-merge.sh", [Script("--ntasks=1", "sweep-merge-%j", sweep, "--merge")]),
            ],
            [.. file.Files]);
        string array = Sbatch(folder, [.. sbatchOptions, Path.GetFullPath(scripts[0])]);
        // The merge runs even after a shard has failed, so that its log names the shard.
        return (array, Sbatch(folder, [.. sbatchOptions, $"--dependency=afterany:{array}", Path.GetFullPath(scripts[1])]));
    }

    /// <summary>A word that a POSIX shell takes as it stands.</summary>
    public static string Quoted(string word) => $"'{word.Replace("'", @"'\''")}'";

    // The user's text stands only in the quoted command, after the last line that Slurm reads.
    private static string Script(string option, string log, string[] command, string ending) =>
        $"#!/bin/sh\n#SBATCH --job-name=axifracture\n#SBATCH {option}\n#SBATCH --output={log}.log\nexec {string.Join(' ', command.Select(Quoted))} {ending}\n";

    // Started as `dotnet AxiFracture.Cli.dll`, the program is the runtime's, and needs the assembly.
    private static string[] OwnCommand() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? [Environment.ProcessPath!, typeof(Tool).Assembly.Location] : [Environment.ProcessPath!];

    private static string Sbatch(string folder, string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo("sbatch", ["--parsable", .. arguments]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
            var complaint = process.StandardError.ReadToEndAsync();
            string job = process.StandardOutput.ReadToEnd().Trim().Split('\n')[^1].Split(';')[0];
            process.WaitForExit();
            return process.ExitCode == 0 && job.Length > 0 && job.All(char.IsAsciiDigit)
                ? job
                : throw new ComputationException($"Slurm refused {arguments[^1]}: {complaint.Result.Trim()} Pass what your cluster needs with --sbatch, as in --sbatch=--partition=short.");
        }
        catch (Win32Exception)
        {
            throw new ComputationException($"sbatch was not found, so nothing was submitted. The two scripts are in {folder}; run this on a machine that can submit to Slurm.");
        }
    }
}
