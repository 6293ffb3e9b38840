using System.Text.RegularExpressions;
using ClosedMelitz;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Panels;
using Entrepot.Tests.Panels;

namespace Entrepot.Tests;

/// <summary>Every command and piece of C# in the docs runs, here or in the script that is named for it.</summary>
public sealed partial class DocsCommandTests : IDisposable
{
    /// <summary>Commands that cannot run inside a test, and what runs them or why nothing does.</summary>
    private static readonly (string Pattern, string Reason)[] Elsewhere =
    [
        ("^dotnet (test|publish)", ".ci/run"),
        ("^(scripts/pack|tar -x|export PATH|dotnet (tool|nuget|new|add) )", ".ci/install"),
        ("^entrepot replicate --out ", ".ci/run, since all four papers take a while"),
        ("^(git clone URL|cd) ", "the reader supplies the address"),
        ("benchmarks/", "a benchmark takes minutes, and some need other solvers"),
        ("PBS_", "no PBS is at hand, as the page says"),
        ("--slurm ", "the Slurm step of .ci/run"),
    ];

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. Manual.Pages];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_commands_run_one_after_another(string page)
    {
        foreach (ShownCommand shown in Manual.Commands(page)
            .Where(shown => !Elsewhere.Any(other => Regex.IsMatch(shown.Line, other.Pattern))))
        {
            Match line = Invocation().Match(shown.Line);
            Assert.True(line.Success, $"Nothing runs `{shown.Line}`. Say under {nameof(Elsewhere)} what does.");
            Model[] own = line.Groups["own"].Success ? [new ClosedMelitzModel()] : [];

            Command run = Command.Run(own, input: [], Arguments(line, shown));

            Assert.True(run.ExitCode == 0, $"{shown.Line}\n{run.Error}");
            if (line.Groups["file"].Success)
            {
                File.WriteAllText(scratch[line.Groups["file"].Value], run.Output);
            }
        }
    }

    [Fact]
    public void The_readmes_first_command_is_found() => Assert.Contains(
        Manual.Commands("README.md"), shown => shown.Line.EndsWith("/free-trade.toml", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_command_in_a_sentence_exists_and_has_its_options(string page) =>
        Assert.All(Mention().Matches(Repository.Read(page)), mention =>
        {
            string name = mention.Groups["name"].Value, help = Command.Run(name, "--help").Output;
            Assert.Contains($"entrepot {name} ", help, StringComparison.Ordinal);
            Assert.All(mention.Groups["option"].Captures, option =>
                Assert.Contains($"{option.Value} ", help, StringComparison.Ordinal));
        });

    [Fact]
    public void Every_piece_of_csharp_stands_in_a_test_or_an_example()
    {
        static string Bare(string code) => string.Join(' ', code.Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line.Length > 0 && !line.StartsWith("using ", StringComparison.Ordinal)));

        string compiled = Bare(string.Concat(
            Repository.Files("tests", "*.cs").Concat(Repository.Files("examples", "*.cs")).Select(Repository.Read)));
        Assert.All(Manual.Pages.SelectMany(page => Manual.Code(page, "csharp")), code =>
            Assert.Contains(Bare(code), compiled, StringComparison.Ordinal));
    }

    [Fact]
    public void The_example_on_panels_finds_the_persistence()
    {
        string path = ReadersFile("plants.csv", scenario: null);

        Panel panel = PanelFile.Read(
            path, new PanelColumns { Id = "plant", Year = "year", Revenue = "sales", Employment = "workers" });
        double? exitRate = PanelMoments.Of(panel).Values["exit_rate"];
        Estimate persistence = PanelEstimates.Of(panel, new EstimationOptions { Elasticity = 5 }).Persistence;

        Assert.InRange(exitRate!.Value, 0.01, 0.5);
        Near.Absolute(Industry.Persistence, persistence.Value, 3 * persistence.StandardError!.Value);
    }

    [GeneratedRegex(
        @"^(entrepot|dotnet run --project (src/Entrepot.Cli|(?<own>examples/closed-melitz)) -c Release --)"
        + @"( +('(?<word>[^']*)'|""(?<word>[^""$]*)""|(?<word>[^\s'""<>|$]+)))*( > (?<file>\S+))?$")]
    private static partial Regex Invocation();

    [GeneratedRegex(@"`entrepot (?<name>[a-z]+)((?<option>--[a-z-]+)|[^`])*`")]
    private static partial Regex Mention();

    /// <summary>Tests share one working directory, so each path is made absolute.</summary>
    private string[] Arguments(Match line, ShownCommand shown)
    {
        string[] words = [.. line.Groups["word"].Captures.Select(word => word.Value)];
        return [.. words.SelectMany((word, index) =>
            index > 0 && words[index - 1] == "--out" ? [scratch[word]]
            : word.StartsWith("examples/", StringComparison.Ordinal)
                ? Directory.GetFiles(Repository.Root, word).Order(StringComparer.Ordinal).ToArray()
            : Path.GetExtension(word) is ".toml" or ".csv" or ".dta" ? [ReadersFile(word, shown.Scenario)]
            : [word])];
    }

    /// <summary>A file that an earlier command wrote, or else one such as the reader is taken to have.</summary>
    private string ReadersFile(string name, string? scenario)
    {
        if (!File.Exists(scratch[name]))
        {
            File.WriteAllText(
                scratch[name], Path.GetExtension(name) == ".toml" ? scenario : Toy.CsvOf(Industry.Simulate(seed: 11)));
        }

        return scratch[name];
    }
}
