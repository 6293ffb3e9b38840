using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Replication;

/// <summary>Solves the scenario files of one paper, each variant once. Several threads can use it at once.</summary>
internal sealed class Runs(Model model, int threads)
{
    private readonly ConcurrentDictionary<string, Lazy<Result>> solved = new();

    /// <summary>The files of <c>examples/replication/MODEL</c>, which are built in, by their names.</summary>
    public IReadOnlyDictionary<string, string> Files { get; } = FilesOf(model);

    /// <summary>The result of a scenario file, with overrides as after <c>--set</c>. It is kept for later.</summary>
    /// <param name="name">The file's name without <c>.toml</c>.</param>
    /// <param name="overrides">Each like <c>reform.tariff=0.25</c>.</param>
    public Result Solve(string name, params string[] overrides) =>
        solved.GetOrAdd(string.Join('\n', [name, .. overrides]), _ => new(() => Solve(Read(name, overrides)))).Value;

    /// <summary>On one thread, since <see cref="Map"/> shares out the work.</summary>
    public static Result Solve(Scenario scenario) => Solver.Run(scenario, threads: 1);

    public Scenario Read(string name, params string[] overrides) =>
        ScenarioFile.Parse(Files[name + ".toml"], overrides);

    /// <summary>The override that sets a key to a number.</summary>
    public static string Set(string key, double value) => FormattableString.Invariant($"{key}={value:R}");

    /// <summary>Does a job for each item, on all the threads allowed, and keeps their order.</summary>
    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> job)
    {
        var results = new TResult[items.Count];
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads },
                index => results[index] = job(items[index]));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return results;
    }

    private static SortedDictionary<string, string> FilesOf(Model model)
    {
        SortedDictionary<string, string> files = new(StringComparer.Ordinal);
        foreach (string resource in typeof(Runs).Assembly.GetManifestResourceNames())
        {
            if (resource.Split('/', '\\') is [var folder, var name] && folder == model.Name)
            {
                using StreamReader reader = new(typeof(Runs).Assembly.GetManifestResourceStream(resource)!);
                files.Add(name, reader.ReadToEnd().ReplaceLineEndings("\n"));
            }
        }

        return files;
    }
}
