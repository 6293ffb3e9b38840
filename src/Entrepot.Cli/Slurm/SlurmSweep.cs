using System.Diagnostics;
using Entrepot.Cli.Views;
using Entrepot.IO.Sweeps;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>Has a cluster compute the points that a folder lacks.</summary>
internal sealed class SlurmSweep(SavedPoints saved, Terminal terminal)
{
    /// <summary>A controller may be out of reach for a while, and the jobs go on meanwhile.</summary>
    private const int MostSilences = 10;

    private readonly SlurmClient slurm = new(terminal.Launch);
    private readonly HashSet<string> toldHoldups = [];

    /// <summary>The folder of the scripts and the logs.</summary>
    public string Location { get; } = Path.GetFullPath(Path.Combine(saved.Folder.Location, "slurm"));

    public string ScriptPath => Path.Combine(Location, "shards.sh");

    private string MergePath => Path.Combine(Location, "merge.sh");

    private string RecordPath => Path.Combine(Location, "jobs.txt");

    /// <summary>The jobs of an earlier command, if they are still queued or running.</summary>
    public Submission? FindUnderWay()
    {
        try
        {
            Submission? earlier = Submission.Read(RecordPath);
            if (earlier is not null && !IsUnderWay(earlier) && saved.Refresh().Missing.Any())
            {
                terminal.Complain($"The last submission left points undone. {earlier.Blame(saved)}");
                return null;
            }

            return earlier is not null && saved.Missing.Any() ? earlier : null;
        }
        catch (UsageException)
        {
            // At worst the work is done twice. If Slurm is down, sbatch will say so.
            return null;
        }
    }

    /// <summary>Submits a task for each shard that lacks a point, and a job that merges.</summary>
    /// <exception cref="UsageException">Slurm refused.</exception>
    public Submission Submit(int shards, IReadOnlyList<string> options)
    {
        JobScripts scripts = new(saved.Folder, options);
        Save(ScriptPath, scripts.OfShards(shards));
        Save(MergePath, scripts.OfMerge());

        Submission submission = new(shards, SubmitArray(shards, options), Merge: null);
        Save(RecordPath, submission.Record);
        try
        {
            // With afterok, one cancelled task would leave the merge pending for ever.
            submission = submission with
            {
                Merge = Send(
                [
                    .. SbatchOptions.Output(Location, "merge", "%j"), .. options,
                    .. submission.Array.Cluster is { } cluster ? [$"--clusters={cluster}"] : Array.Empty<string>(),
                    $"--dependency=afterany:{submission.Array.Number}", MergePath,
                ]),
            };
        }
        catch (UsageException refusal)
        {
            throw new UsageException(
                $"{refusal.Message}\nThat was the merge. The shards run as job {submission.Array.Number}, and the same "
                + "command merges them once they are done.");
        }

        Save(RecordPath, submission.Record);
        return submission;
    }

    /// <summary>Returns once all the jobs have ended.</summary>
    /// <exception cref="UsageException">Slurm has long stopped answering.</exception>
    public void Wait(Submission submission)
    {
        int all = saved.Wanted.Count(), done = all - saved.Missing.Count();
        ProgressBar bar = new(all, () => done);
        Stopwatch waited = Stopwatch.StartNew();
        terminal.WithProgress(bar.Line, () =>
        {
            for (int silences = 0; IsUnderWay(submission, ref silences);)
            {
                // Slurm's manual asks programs to call it no more often than they must.
                Thread.Sleep(TimeSpan.FromSeconds(Math.Clamp(waited.Elapsed.TotalSeconds / 10, 1, 30)));
                done = all - saved.Refresh().Missing.Count();
            }

            return saved.Refresh();
        });
    }

    /// <summary>By a rename, so that another command never reads half a file.</summary>
    private void Save(string path, string text)
    {
        string aside = Path.GetRandomFileName();
        try
        {
            OutputFolder.Stage(OutputFile.OfText(aside, text), Location);
            File.Move(Path.Combine(Location, aside), path, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw OutputFolder.Explained(saved.Folder.Output, failure);
        }
    }

    /// <summary>By default Slurm accepts a job that its partition can never run, and only squeue tells.</summary>
    private bool IsUnderWay(Submission submission)
    {
        bool isUnderWay = submission.IsUnderWay(slurm);
        foreach (string reason in submission.Holdups.Where(toldHoldups.Add))
        {
            terminal.Complain(
                $"{(terminal.ShowsProgress ? "\n" : "")}Slurm keeps jobs pending, for the reason "
                + $"{Words.Printable(reason)}. To stop them and submit with other options: {submission.Cancellation}");
        }

        return isUnderWay;
    }

    private bool IsUnderWay(Submission submission, ref int silences)
    {
        try
        {
            bool isUnderWay = IsUnderWay(submission);
            silences = 0;
            return isUnderWay;
        }
        catch (UsageException failure)
        {
            return saved.Refresh().Missing.Any() && (++silences < MostSilences ? true : throw new UsageException(
                $"{failure.Message}\nThe jobs may still be running. The same command follows them again."));
        }
    }

    private JobId SubmitArray(int shards, IReadOnlyList<string> options)
    {
        int[] tasks = saved.Unfinished(shards);
        try
        {
            string[] output = SbatchOptions.Output(Location, "shard", "%A_%a");
            return Send([.. output, .. options, SbatchOptions.Array(tasks), ScriptPath]);
        }
        catch (UsageException refusal) when (refusal.Message.Contains("job array", StringComparison.Ordinal))
        {
            throw slurm.MostTasks() is { } most && tasks[^1] >= most
                ? new UsageException(
                    $"{refusal.Message}\nAn array here has at most {Words.Count(most)} tasks. Lower --slurm.")
                : refusal;
        }
    }

    private JobId Send(IReadOnlyList<string> arguments)
    {
        (JobId job, string remarks) = slurm.Submit(arguments);
        if (remarks.Length > 0)
        {
            terminal.Complain(remarks);
        }

        return job;
    }
}
