using System.CommandLine;
using System.Globalization;
using Entrepot.Cli.Slurm;
using Entrepot.IO.Sweeps;
using Entrepot.Modeling;

namespace Entrepot.Cli.Commands;

/// <summary>How the work on a sweep is shared out.</summary>
/// <param name="Shard">The part that this process computes.</param>
/// <param name="OnlyMerges">Whether it computes nothing.</param>
/// <param name="Tasks">The number of shards for Slurm; null without Slurm.</param>
/// <param name="Waits">Whether it stays until Slurm is done.</param>
/// <param name="SbatchOptions">The user's options for sbatch.</param>
internal sealed record SweepPlan(
    Shard Shard, bool OnlyMerges, int? Tasks, bool Waits, IReadOnlyList<string> SbatchOptions);

/// <summary>The options of <c>entrepot run</c> that only a sweep takes.</summary>
internal sealed class SweepArguments
{
    private readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Solve only the I-th (from 0) of N parts of a sweep.",
    };

    private readonly Option<bool> merge = new("--merge")
    {
        Description = "Merge a sweep's saved points, and solve none.",
    };

    private readonly Option<int?> slurm =
        CommonArguments.Whole("--slurm", "N", "Submit a sweep to Slurm, in N shards.", least: 1);

    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        HelpName = "OPTIONS",
        Description = "Options for sbatch, as in \"--partition=short --time=30\".",
    };

    private readonly Option<bool> wait = new("--wait")
    {
        Description = "Follow Slurm's progress, and print the result.",
    };

    private readonly Option[] all;

    /// <summary>Adds them to a command.</summary>
    public SweepArguments(Command command) =>
        Array.ForEach(all = [shard, merge, slurm, sbatch, wait], command.Options.Add);

    /// <summary>For a scenario without a sweep.</summary>
    /// <exception cref="UsageException">One of the options was given.</exception>
    public void Refuse(ParseResult parsed)
    {
        foreach (Option option in all)
        {
            if (parsed.GetResult(option) is { Implicit: false })
            {
                throw new UsageException($"{option.Name} is for sweeps, and the scenario has no [sweep].");
            }
        }
    }

    /// <exception cref="UsageException">The options do not go together.</exception>
    public SweepPlan Read(ParseResult parsed, bool hasFolder, int? threads)
    {
        string[] Given(params Option[] options) =>
            [.. from option in options where parsed.GetResult(option) is { Implicit: false } select option.Name];

        string[] ways = Given(shard, merge, slurm);
        string? problem = ways.Length > 1 ? $"{Words.List(ways, "and")} do not go together. Keep one."
            : Given(sbatch, wait) is [var option, ..] && Given(slurm) is [] ? $"{option} needs --slurm N."
            : ways.Length > 0 && !hasFolder ? $"{ways[0]} needs --out DIR, the folder in which the points are saved."
            : parsed.GetValue(slurm) > Shard.Most ? $"--slurm must be at most {Words.Count(Shard.Most)}."
            : null;
        return problem is not null ? throw new UsageException(problem) : new SweepPlan(
            parsed.GetValue(shard) is { } text ? Parse(text) : Shard.Whole,
            parsed.GetValue(merge),
            parsed.GetValue(slurm),
            parsed.GetValue(wait),
            [
                .. threads is null ? [] : new[] { $"--cpus-per-task={threads}" },
                .. (parsed.GetValue(sbatch) ?? []).SelectMany(SbatchOptions.Parse),
            ]);
    }

    private static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && index < count && count <= Shard.Most
            ? new Shard(index, count)
            : throw new UsageException(
                $"--shard must be I/N, with I from 0 to N - 1 and N at most {Words.Count(Shard.Most)}, as in 0/4, not "
                + $"{Words.Quote(text)}.");
}
