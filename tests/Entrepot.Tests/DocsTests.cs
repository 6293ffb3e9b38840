using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Tests;

/// <summary>The docs say what the program does.</summary>
public partial class DocsTests
{
    public static TheoryData<string> Models => [.. Catalog.All.Select(model => model.Name)];

    public static TheoryData<string> Pages => [.. Manual.Pages];

    public static TheoryData<string> Examples =>
        [.. Repository.Files("examples", "*.toml").Where(path => path.Count(letter => letter == '/') == 1)];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_models_page_names_every_preset_and_key(string name)
    {
        Model model = Catalog.Find(name)!;
        string page = Repository.Read($"docs/{name}.md");
        string[] keys =
        [
            .. model.Presets.Select(preset => preset.Name),
            .. Block
                .AllOf(model)
                .Except([Survey.Block])
                .SelectMany(block => block.Settings(model))
                .Select(parameter => parameter.Key),
            .. model.Quantities.Concat(model.Sections.SelectMany(part => part.Quantities)).Select(shown => shown.Key),
        ];
        Assert.DoesNotContain(keys, key => !page.Contains($"`{key}`", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_models_page_has_the_parameter_table_that_its_declarations_give(string name)
    {
        Model model = Catalog.Find(name)!;
        string table = string.Join('\n', model.Parameters.Select(parameter =>
        {
            string value = model.Presets[0].Values.Find(parameter) is { } given ? Words.Rounded(given, digits: 6) : "";
            string key = $"`{parameter.Key}`{(parameter.IsPerCountry ? " \\*" : "")}";
            return $"| {key} | {parameter.Symbol} | {value} | {parameter.Allowed} | {parameter.Description} |";
        }));
        Assert.True(
            Repository.Read($"docs/{name}.md").Contains(table, StringComparison.Ordinal), $"Expected:\n{table}");
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files_and_whole_scenarios_are_valid(string page)
    {
        string text = Repository.Read(page), folder = Path.GetDirectoryName(Repository.PathOf(page))!;
        Assert.All(Link().Matches(text), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value))));
        Assert.All(WholeScenario().Matches(text), block => Assert.NotNull(ScenarioFile.Parse(block.Groups[1].Value)));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_runs_without_a_warning_and_fits_the_screen(string example)
    {
        Command run = Command.Run("run", Repository.PathOf(example));
        Assert.True(run.ExitCode == 0, run.Error);
        Assert.DoesNotContain("Warning", run.Output, StringComparison.Ordinal);
        Assert.All(run.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void The_page_on_scenarios_names_every_command_and_every_option_of_run()
    {
        string page = Repository.Read("docs/scenarios.md");
        string[] commands = [.. ListedCommand().Matches(Command.Run("--help").Output).Select(name => name.Value)];
        string[] options = [.. ListedOption().Matches(Command.Run("run", "--help").Output).Select(name => name.Value)];

        Assert.Contains("replicate", commands);
        Assert.Contains("--verify", options);
        Assert.All(commands, name => Assert.Contains($"`entrepot {name}", page, StringComparison.Ordinal));
        Assert.All(options, name => Assert.Contains($"`{name}", page, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("model = 'alessandria-choi'\n[survey]\n[optimize]\nobjective = 'steady-state'")]
    [InlineData("model = 'ghironi-melitz'\n[sweep]\n'parameters.iceberg' = [1.2, 1.4]")]
    [InlineData(
        "model = 'ghironi-melitz'\n[reform]\niceberg = [1.2, 1.1]\n[impulse_response]\n[moments]\n[calibrate]\n"
            + "parameters = ['iceberg']\ntargets.exporter_share = 0.2\ncovariance.exporter_share = [1e-4]",
        "--verify")]
    public void The_page_on_results_names_every_block(string scenario, params string[] options)
    {
        string page = Repository.Read("docs/results.md");
        JsonNode result = Command.Solve(scenario, ["--json", .. options]).Json;

        Assert.All(result.AsObject().Concat(result["diagnostics"]?.AsObject() ?? []), block =>
            Assert.Contains($"`{block.Key}`", page, StringComparison.Ordinal));
    }

    [Fact]
    public void The_readme_shows_what_the_main_example_prints()
    {
        string output = Command.Run("run", Repository.PathOf("examples/free-trade.toml")).Output;

        // The residual in the last lines is rounding error, which differs between processors.
        string answer = output[..output.IndexOf("\nSolved", StringComparison.Ordinal)];
        Assert.Contains(answer, Repository.Read("README.md"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_committed_schema_is_what_the_declarations_give() => Assert.True(
        Command.Run("schema").Output == Repository.Read("scenario.schema.json"),
        "Run: dotnet run --project src/Entrepot.Cli -- schema > scenario.schema.json");

    [Fact]
    public void The_notices_name_every_package_that_the_command_contains()
    {
        string manifest = Path.Combine(AppContext.BaseDirectory, "Entrepot.Tests.deps.json");
        JsonObject libraries = JsonNode.Parse(File.ReadAllText(manifest))!["targets"]!.AsObject()[0]!.AsObject();
        IEnumerable<string> UsedBy(string name) => libraries
            .Where(library => library.Key.StartsWith($"{name}/", StringComparison.Ordinal))
            .SelectMany(library => library.Value!["dependencies"]?.AsObject() ?? [])
            .SelectMany(used => UsedBy(used.Key).Append(used.Key));

        Assert.Equal(
            UsedBy("Entrepot.Cli").Where(name => !name.StartsWith("Entrepot", StringComparison.Ordinal)).ToHashSet(),
            Notice().Matches(Repository.Read("THIRD-PARTY-NOTICES.md")).Select(row => row.Value).ToHashSet());
    }

    [GeneratedRegex("(?<=^  )(?!entrepot)[a-z]+(?= )", RegexOptions.Multiline)]
    private static partial Regex ListedCommand();

    [GeneratedRegex("(?<=^  )--[a-z-]+", RegexOptions.Multiline)]
    private static partial Regex ListedOption();

    [GeneratedRegex(@"(?<=^\| )\S+(?= \| (MIT|BSD|Apache))", RegexOptions.Multiline)]
    private static partial Regex Notice();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex("```toml\n(model = \"(?:alessandria|ghironi|atkeson|cosar).*?)```", RegexOptions.Singleline)]
    private static partial Regex WholeScenario();
}
