using Entrepot.IO;
using Entrepot.IO.Sweeps;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>The script that Slurm runs for each shard, and for the merge.</summary>
internal static class JobScript
{
    public const string MergeArgument = "merge";

    /// <param name="folder">The sweep. Its stored scenario stands in for standard input, overrides and panels.</param>
    /// <param name="shards">The number of parts.</param>
    /// <param name="options">The user's options for sbatch, for the record.</param>
    public static string Of(SweepFolder folder, int shards, IEnumerable<string> options) => $$"""
        #!/bin/sh
        #SBATCH --job-name=entrepot
        #
        # Written by Entrepot {{Product.Version}}: {{SweepResult.Points(folder.Job.Sweep.Count)}} in {{shards}} shards.
        # Each task of the job array solves one shard. A second job runs this script with the
        # argument "{{MergeArgument}}" once all tasks have ended, however they ended.
        # Further options for sbatch: {{Words.Printable(Shell.Line(options.DefaultIfEmpty("none")))}}
        set -u
        {{Runtime()}}
        sweep() {
          {{Shell.Line(Program())}} run {{Shell.Line(Path.GetFullPath(folder.ScenarioPath))}} \
            --out {{Shell.Line(Path.GetFullPath(folder.Output))}}{{(folder.Job.Verifies ? " --verify" : "")}} \
            --threads "${SLURM_CPUS_ON_NODE:-1}" "$@"
        }

        if [ "${1:-}" = {{MergeArgument}} ]; then
          sweep --merge
        else
          # Code 3 says that a point has no solution. It is recorded, so the task has done its work.
          sweep --shard "$SLURM_ARRAY_TASK_ID/{{shards}}" || [ $? -eq 3 ]
        fi

        """.ReplaceLineEndings("\n");

    /// <summary>The words that start this program again: its own file, or <c>dotnet</c> and its assembly.</summary>
    private static string[] Program() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, Path.GetFullPath(Environment.GetCommandLineArgs()[0])]
            : [Environment.ProcessPath!];

    /// <summary>The portable program finds .NET by this variable, which a site may keep from jobs.</summary>
    private static string Runtime() => Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } root
        ? $"export DOTNET_ROOT={Shell.Line(root)}\n"
        : "";
}
