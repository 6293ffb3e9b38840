using System.Runtime.InteropServices;
using Entrepot.Cli.Slurm;
using Entrepot.Cli.Views;
using Entrepot.IO.Sweeps;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot run</c>, for a scenario that has a sweep.</summary>
internal sealed class SweepCommand(SweepJob job, bool asJson, Terminal terminal)
{
    /// <summary>Solves every point, and saves none.</summary>
    public int Run()
    {
        ProgressBar bar = new(job.Sweep.Count, () => job.Solved);

        // On one screen, the bar would overwrite the JSON as it comes.
        Terminal watched = asJson && terminal.ShowsOutput ? terminal with { ShowsProgress = false } : terminal;
        SweepResult result = watched.WithProgress(bar.Line, () =>
            asJson ? SweepJson.SolveAndSend(job, terminal.WriteWhileRead) : SweepResult.Of(job, saved: null));
        return Conclude(result, folder: null);
    }

    /// <summary>Completes a folder, or a shard of it.</summary>
    public int Run(string folder, SweepPlan plan)
    {
        if (plan.OnlyMerges && !Directory.Exists(Path.Combine(folder, SweepFolder.Name)))
        {
            throw new UsageException(
                $"\"{Words.Printable(folder)}\" has no saved points. Give --merge the --out of the shards.");
        }

        // A shard writes none of the result's files, and a thousand of them should not queue to look at those.
        if (plan.Shard == Shard.Whole || !Directory.Exists(folder))
        {
            SweepFiles.CheckFolder(folder);
        }

        SavedPoints saved = new SavedPoints(SweepFolder.Open(folder, job), plan.Shard).Refresh();
        if (plan.Tasks is { } tasks && saved.Missing.Any())
        {
            return RunOnSlurm(saved, tasks, plan);
        }

        if (!plan.OnlyMerges)
        {
            int all = saved.Wanted.Count(), before = all - saved.Missing.Count();
            ProgressBar bar = new(all, () => before + job.Solved);
            using IDisposable farewell = OnInterrupt(() =>
                $"Saved {Words.Count(before + job.Solved)} of {SweepResult.Points(all)}. The same command goes on.");
            saved = terminal.WithProgress(bar.Line, () => job.Complete(saved));
        }

        int shards = saved.MostShards;
        return !saved.Missing.Any() ? Merge(saved, writes: plan.Shard == Shard.Whole) : Unfinished(
            saved,
            shards > 1 ? $"Of {shards} shards, these are unfinished: {Words.Runs(saved.Unfinished(shards))}. " : "");
    }

    private int RunOnSlurm(SavedPoints saved, int tasks, SweepPlan plan)
    {
        SlurmSweep cluster = new(saved, terminal);
        Submission? earlier = cluster.FindUnderWay();
        if (!saved.Missing.Any())
        {
            return Merge(saved, writes: true);
        }

        Submission jobs = earlier ?? cluster.Submit(tasks, plan.SbatchOptions);
        string news = (earlier is null ? $"Submitted {jobs}." : $"Nothing was submitted: Slurm is still at {jobs}.")
            + $"\n{Words.Count(saved.Missing.Count())} of {SweepResult.Points(job.Sweep.Count)} are to be computed."
            + $"\nThe scripts and the logs are in {Words.Printable(cluster.Location)}";
        if (!plan.Waits)
        {
            terminal.Write(asJson
                ? JsonText.Object(json =>
                {
                    ResultJson.WriteOpening(json, job.Scenario);
                    jobs.Write(json, cluster.ScriptPath);
                })
                : $"{news}\nAdd --wait to the same command to follow the jobs. To stop them: {jobs.Cancellation}\n");
            return ExitCode.Done;
        }

        terminal.Complain(news);
        using (OnInterrupt(() => $"The jobs go on. To stop them: {jobs.Cancellation}"))
        {
            cluster.Wait(jobs);
        }

        return saved.Missing.Any() ? Unfinished(saved, jobs.Blame(saved) + "\n") : Merge(saved, !jobs.HasMerged);
    }

    private int Merge(SavedPoints saved, bool writes)
    {
        SweepResult result = terminal.WithProgress("Merging", () =>
        {
            SweepResult merged = SweepResult.Of(job, saved);
            if (writes)
            {
                SweepFiles.Write(merged, saved);
            }

            return merged;
        });
        if (asJson)
        {
            SweepJson.Send(result, saved, terminal.Write);
        }

        return Conclude(result, saved.Folder.Output);
    }

    private int Conclude(SweepResult result, string? folder)
    {
        if (asJson)
        {
            terminal.Warn(result.Warnings);
        }
        else
        {
            terminal.Write(SweepView.Of(result, folder).Render(terminal.UsesColor));
        }

        return result.Summary.Solved == result.Summary.Count ? ExitCode.Done : ExitCode.SolverFailed;
    }

    private int Unfinished(SavedPoints saved, string cause)
    {
        terminal.Complain(
            $"The sweep is not finished: it lacks {Words.Count(saved.Missing.Count())} of "
            + $"{SweepResult.Points(saved.Wanted.Count())}, so no result was written.\n{cause}"
            + "Run the command that started it again, and only those are computed.");
        return ExitCode.SolverFailed;
    }

    /// <summary>Says a last word at Ctrl-C. Nothing needs to be put in order, so the process then just ends.</summary>
    private PosixSignalRegistration OnInterrupt(Func<string> message) =>
        PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => terminal.Complain($"\nInterrupted. {message()}"));
}
