using System.ComponentModel;
using System.Diagnostics;
using AxiFracture.Cases;
using AxiFracture.Formats.Files;
using AxiFracture.Formats.Units;
using AxiFracture.Studies;

namespace AxiFracture.Cli;

/// <summary>A long run's job array, and the merge that waits for it.</summary>
/// <param name="Array">The number of the first.</param>
/// <param name="Merge">That of the second.</param>
internal sealed record SlurmJobs(string Array, string Merge)
{
    // Slurm's MaxArraySize unless a cluster changes it. The greatest index is one less.
    private const int UsualMaxArraySize = 1001;

    /// <summary>Writes their scripts, and submits them.</summary>
    public static SlurmJobs Submit(Session session, Case input, LongRun rows, int shards, SbatchOptions options)
    {
        string folder = Path.GetFullPath(session.Folder!.PathOf(""));
        string command = CommandLine(session, input, folder);
        string oneShard = $"{command} --shard \"$SLURM_ARRAY_TASK_ID/{shards}\" --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"";
        OutputFile[] files =
        [
            Script($"{rows.Stem}-array.sh", $"--array=1-{shards}", "sweep-%A_%a", oneShard),
            Script($"{rows.Stem}-merge.sh", "--ntasks=1", "sweep-merge-%j", $"{command} --merge"),
        ];
        string[] scripts = session.Folder.Write(files, rows.Provenance.Files, session.Context);
        string array = SubmitArray(folder, [.. options.Common, $"--array={options.Indices}", Path.GetFullPath(scripts[0])], shards);

        // The merge runs even after a shard has failed, so that its log names the shard.
        string merge = Sbatch(folder, [.. options.Common, $"--dependency=afterany:{array}", Path.GetFullPath(scripts[1])]);
        return new(array, merge);
    }

    /// <summary>A word that a POSIX shell takes as it stands.</summary>
    public static string Quoted(string word) => $"'{word.Replace("'", @"'\''")}'";

    // This run's own command, as it would be given from any folder.
    private static string CommandLine(Session session, Case input, string folder)
    {
        List<string> words = [Environment.ProcessPath!];

        // Started as `dotnet AxiFracture.Cli.dll`, the program is the runtime's, and needs the assembly.
        if (Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet")
            words.Add(typeof(Tool).Assembly.Location);
        words.AddRange([session.CommandName, Path.GetFullPath(input.Path), "--out", folder]);
        foreach (string setting in session.Settings)
            words.AddRange([Setting.Option, setting]);
        foreach (string plugins in session.PluginFolders)
            words.AddRange(["--plugins", Path.GetFullPath(plugins)]);
        foreach (string limit in session.LimitSettings)
            words.AddRange([Limit.Option, limit]);
        if (!session.Units.IsBase)
            words.AddRange([UnitSystem.Option, "us"]);
        return string.Join(' ', words.Select(Quoted));
    }

    // The user's text stands only in the quoted command, after the last line that Slurm reads.
    private static OutputFile Script(string name, string option, string log, string command) => OutputFile.OfText(
        name, ["#!/bin/sh\n", "#SBATCH --job-name=axifracture\n", $"#SBATCH {option}\n", $"#SBATCH --output={log}.log\n", $"exec {command}\n"]);

    // Slurm's own words for too long an array are "Invalid job array specification".
    private static string SubmitArray(string folder, string[] arguments, int shards)
    {
        try
        {
            return Sbatch(folder, arguments);
        }
        catch (ComputationException refusal) when (shards >= UsualMaxArraySize || refusal.Message.Contains("job array spec", StringComparison.Ordinal))
        {
            throw new ComputationException($"{refusal.Message} The count of shards, here {shards}, must be less than Slurm's MaxArraySize. "
                + $"That is {UsualMaxArraySize} unless your cluster has changed it, and `scontrol show config` shows it. "
                + "Give fewer with --shards; each then runs more rows.");
        }
    }

    // Returns the job's number.
    private static string Sbatch(string folder, string[] arguments)
    {
        using var process = Start(folder, arguments);
        var complaint = process.StandardError.ReadToEndAsync();
        string lastLine = process.StandardOutput.ReadToEnd().Trim().Split('\n')[^1];
        process.WaitForExit();

        // The number may be followed by the name of a cluster.
        string job = lastLine.Split(';')[0];
        if (process.ExitCode == 0 && job.Length > 0 && job.All(char.IsAsciiDigit))
            return job;
        throw new ComputationException($"Slurm refused {arguments[^1]}: {complaint.Result.Trim()} "
            + "Pass what your cluster needs with --sbatch, as in --sbatch=--partition=short.");
    }

    private static Process Start(string folder, string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo("sbatch", ["--parsable", .. arguments])
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };

            // This stands for --array, and would make an array of the merge.
            start.Environment.Remove("SBATCH_ARRAY_INX");
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new ComputationException($"sbatch was not found, so nothing was submitted. The two scripts are in {folder}; "
                + "run this on a machine that can submit to Slurm.");
        }
    }
}
