using Entrepot.IO;
using Entrepot.IO.Sweeps;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>The scripts that Slurm runs.</summary>
/// <param name="folder">The sweep. Its stored scenario stands in for standard input, overrides and panels.</param>
/// <param name="options">The user's options for sbatch, for the record.</param>
internal sealed class JobScripts(SweepFolder folder, IEnumerable<string> options)
{
    public string OfShards(int shards) => Script(
        $"#SBATCH --job-name=entrepot\n#SBATCH --array=0-{shards - 1}",
        $"Each task solves one of {shards} shards of a sweep of {SweepResult.Points(folder.Job.Sweep.Count)}.\n"
        + "# Code 3 says that a point has no result. That is recorded, so the task has done its work.",
        $"--shard \"$SLURM_ARRAY_TASK_ID/{shards}\" || [ $? -eq 3 ]");

    public string OfMerge() => Script(
        "#SBATCH --job-name=entrepot-merge",
        "Merges the shards once all tasks have ended, or names those that are unfinished.",
        "--merge");

    /// <summary>The words that start this program again: its own file, or <c>dotnet</c> and its assembly.</summary>
    private static string[] Program() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, Path.GetFullPath(Environment.GetCommandLineArgs()[0])]
            : [Environment.ProcessPath!];

    /// <summary>The portable program finds .NET by this variable, which a site may keep from jobs.</summary>
    private static string Runtime() => Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } root
        ? $"export DOTNET_ROOT={Shell.Line(root)}\n"
        : "";

    private string Script(string directives, string purpose, string ending) => $$"""
        #!/bin/sh
        {{directives}}

        # Written by Entrepot {{Product.Version}}.
        # Further options for sbatch: {{Words.Printable(Shell.Line(options.DefaultIfEmpty("none")))}}
        {{Runtime()}}
        # {{purpose}}
        {{Shell.Line(Program())}} run {{Shell.Line(Path.GetFullPath(folder.ScenarioPath))}} \
          --out {{Shell.Line(Path.GetFullPath(folder.Output))}}{{(folder.Job.Verifies ? " --verify" : "")}} \
          --threads "${SLURM_CPUS_ON_NODE:-1}" {{ending}}

        """;
}
