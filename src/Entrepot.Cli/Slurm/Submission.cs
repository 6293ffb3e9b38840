using System.Text.Json;
using Entrepot.IO.Sweeps;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>The jobs that were last submitted for a sweep, and what has been seen of them.</summary>
/// <param name="Shards">The number of parts.</param>
/// <param name="Array">The job array.</param>
/// <param name="Merge">The job that merges; null if it was refused.</param>
internal sealed record Submission(int Shards, JobId Array, JobId? Merge)
{
    /// <summary>The reasons of squeue(1) that mean only that a job's turn has not come.</summary>
    private static readonly string[] Queueing = ["", "None", "Priority", "Resources", "Dependency", "BeginTime"];

    /// <summary>Kept from look to look, since Slurm soon forgets how a task ended.</summary>
    private readonly Dictionary<string, string> endings = [];

    public bool HasMerged => Merge is not null && endings.GetValueOrDefault(Merge.Number) == "COMPLETED";

    /// <summary>Why jobs were pending at the last look, other than for their turn. Some would wait for ever.</summary>
    public HashSet<string> Holdups { get; } = [];

    /// <summary>The command that stops it all.</summary>
    public string Cancellation =>
        $"scancel {(Array.Cluster is null ? "" : $"--clusters={Array.Cluster} ")}{Array.Number} {Merge?.Number}".Trim();

    /// <summary>The text that <see cref="Read"/> takes.</summary>
    public string Record => $"{Shards}\n{Array}\n{Merge}\n";

    /// <returns>Null if there was none, or its record is damaged.</returns>
    public static Submission? Read(string path) =>
        File.Exists(path)
        && File.ReadAllLines(path) is [var first, var second, var third]
        && int.TryParse(first, out int shards)
        && shards > 0
        && JobId.In(second) is { } array
            ? new Submission(shards, array, JobId.In(third))
            : null;

    public void Write(Utf8JsonWriter json, string script)
    {
        json.WriteStartObject("slurm");
        json.WriteString("array_job", Array.Number);
        json.WriteString("merge_job", Merge?.Number);
        json.WriteNumber("shards", Shards);
        json.WriteString("script", script);
        json.WriteEndObject();
    }

    public override string ToString() =>
        $"the job array {Array.Number}" + (Merge is null ? "" : $" and its merge, job {Merge.Number}");

    /// <summary>Asks Slurm whether any of the jobs is yet to end.</summary>
    /// <exception cref="UsageException">Slurm does not answer.</exception>
    public bool IsUnderWay(SlurmClient slurm)
    {
        bool isUnderWay = false;
        Holdups.Clear();
        foreach ((string name, string state, string reason) in slurm.Jobs(Array.Cluster))
        {
            if (name.Split('_')[0] == Array.Number || name == Merge?.Number)
            {
                isUnderWay |= !SlurmClient.IsFinal(state);
                endings[name] = state;
                if (state == "PENDING" && !Queueing.Contains(reason))
                {
                    Holdups.Add(reason);
                }
            }
        }

        return isUnderWay;
    }

    /// <summary>A sentence on how the tasks ended whose points are missing.</summary>
    public string Blame(SavedPoints saved) => string.Join(
        ' ',
        from task in saved.Unfinished(Shards)
        group task by endings.GetValueOrDefault($"{Array.Number}_{task}") switch
        {
            "CANCELLED" => "cancelled",
            "TIMEOUT" => "timed out (raise --time with --sbatch, or use more shards)",
            "OUT_OF_MEMORY" => "out of memory (raise --mem with --sbatch)",
            { } state when SlurmClient.IsFinal(state) => $"ended as {state} (see the logs)",
            _ => "cancelled while pending, or ended too long ago for Slurm to say how",
        }
        into tasks
        let names = tasks.Count() == 1 ? $"Task {Array.Number}_{tasks.First()}"
            : $"Tasks {Words.Runs([.. tasks])} of job {Array.Number}"
        select $"{names}: {tasks.Key}.");
}
