using System.Text.RegularExpressions;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>Slurm's commands, as far as a sweep needs them.</summary>
internal sealed partial class SlurmClient(Func<string, IReadOnlyList<string>, ProgramRun?> launch)
{
    /// <summary>The states of squeue(1) that a job never leaves.</summary>
    private static readonly string[] FinalStates =
    [
        "BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED",
        "REVOKED", "TIMEOUT",
    ];

    public static bool IsFinal(string state) => FinalStates.Contains(state);

    /// <returns>The job, and whatever else sbatch said.</returns>
    /// <exception cref="UsageException">There is no sbatch, or it refused.</exception>
    public (JobId Job, string Remarks) Submit(IReadOnlyList<string> arguments)
    {
        ProgramRun run = launch("sbatch", ["--parsable", .. arguments]) ?? throw new UsageException(
            "sbatch: command not found. Run this on a login node of a Slurm cluster, or use --shard with another "
            + "scheduler.");
        return run.ExitCode == 0 && JobId.In(run.Output) is { } job
            ? (job, Lines(run.Error))
            : throw new UsageException($"sbatch did not submit the job:\n{Lines(run.Error + run.Output)}");
    }

    /// <summary>The user's jobs and tasks, by names such as 17 and 17_3, with their states and the reasons.</summary>
    /// <remarks>
    /// Slurm forgets a job minutes after its end, and at once if it is a task that was cancelled before its start.
    /// Asking for a forgotten job by number is an error, which could not be told from a controller that is down.
    /// </remarks>
    /// <exception cref="UsageException">There is no squeue, or it failed.</exception>
    public IEnumerable<(string Name, string State, string Reason)> Jobs(string? cluster)
    {
        ProgramRun run = launch(
            "squeue",
            ["--me", "--all", "--array", "--states=all", "--noheader", "--format=%i %T %r", .. On(cluster)])
            ?? throw new UsageException("squeue: command not found.");
        return run.ExitCode != 0
            ? throw new UsageException($"squeue failed:\n{Lines(run.Error)}")
            : from line in run.Output.Split('\n', StringSplitOptions.TrimEntries)
              let words = line.Split(' ', 3)
              where words.Length > 1
              select (words[0], words[1], words.ElementAtOrDefault(2) ?? "");
    }

    /// <summary>The most tasks that an array from 0 may have; null if the cluster does not say.</summary>
    public int? MostTasks() => ArrayLimit()
        .Matches(launch("scontrol", ["show", "config"])?.Output ?? "")
        .Min(limit => int.TryParse(limit.Groups[1].Value, out int tasks) ? tasks : (int?)null);

    private static string[] On(string? cluster) => cluster is null ? [] : [$"--clusters={cluster}"];

    private static string Lines(string text) =>
        string.Join('\n', text.Trim().Split('\n', StringSplitOptions.TrimEntries).Select(Words.Printable));

    [GeneratedRegex(@"\b(?:MaxArraySize|max_array_tasks) *= *([0-9]+)")]
    private static partial Regex ArrayLimit();
}
