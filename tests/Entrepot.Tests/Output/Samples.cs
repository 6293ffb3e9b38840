using ClosedMelitz;
using Entrepot.Tests.Panels;

namespace Entrepot.Tests.Output;

/// <summary>A folder of every kind of result, each written when a test first asks for it.</summary>
public sealed class Samples : IDisposable
{
    /// <summary>A file's name that every system allows, and that HTML, LaTeX or a spreadsheet would obey.</summary>
    public const string HostileName = "=SUM(1,2) &lt;b&gt; 5% $x_{1}^{2} #~ it's";

    public const string HostileColumn = "<script>x()</script>\\end{table}";

    private const string Calibrated = """
        model = "alessandria-choi"
        [calibrate]
        parameters = ["export_startup_cost"]
        targets = { exporter_share = 0.25 }
        covariance = { exporter_share = [1e-5] }
        [reform]
        tariff = 0
        """;

    private const string Unequal = """
        model = "alessandria-choi"
        [reform]
        tariff_home = { to = 0.3, over = 3 }
        [[surprise]]
        period = 6
        tariff_foreign = 0.2
        [transition]
        periods = 60
        """;

    private const string Optimum = """
        model = "alessandria-choi"
        [optimize]
        instrument = "tariff"
        game = "best-response"
        objective = "steady-state"
        """;

    private const string Grid = """
        model = "ghironi-melitz"
        [sweep]
        "reform.iceberg" = { from = 1.1, to = 1.5, count = 5 }
        "parameters.elasticity" = [3.5, 3.6, 3.7, 3.8]
        """;

    private const string Sample = """
        model = "ghironi-melitz"
        [sweep]
        samples = 20
        "reform.iceberg" = { from = 1.1, to = 1.5 }
        "parameters.death_rate" = { from = 0.02, to = 0.03 }
        """;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    private static Dictionary<string, Func<Scratch, string[], Command>> Makers => new()
    {
        ["verified"] = (_, output) => Example("free-trade", ["--verify", .. output]),
        ["calibrated"] = (_, output) => Command.Solve(Calibrated, output),
        ["fitted"] = (_, output) => Example("calibrate-exporters", output),
        ["unequal"] = (_, output) => Command.Solve(Unequal, output),
        ["optimum"] = (_, output) => Command.Solve(Optimum, output),
        ["cycle"] = (_, output) => Example("business-cycle", ["--verify", .. output]),
        ["innovation"] = (_, output) => Example("innovation", output),
        ["jobs"] = (_, output) => Example("jobs-and-trade", output),
        ["own"] = (_, output) => Command.Solve(
            new ClosedMelitzModel(), Repository.Read("examples/closed-melitz/deregulation.toml"), output),
        ["compare"] = (inputs, output) => Command.Run(
        [
            "compare", Write(inputs, $"{HostileName}.toml", Calibrated), Repository.PathOf("examples/free-trade.toml"),
            Repository.PathOf("examples/home-deregulation.toml"), "--verify", .. output,
        ]),
        ["sweep"] = (_, output) => Command.Solve(Grid, output),
        ["sample"] = (_, output) => Command.Solve(Sample, output),
        ["replicate"] = (_, output) => Command.Run(["replicate", "ghironi-melitz", .. output]),
        ["moments"] = (inputs, output) => Panel("moments", inputs, output),
        ["estimate"] = (inputs, output) => Panel("estimate", inputs, output),
    };

    /// <summary>The folder of one of the <see cref="Kinds"/>.</summary>
    public string this[string kind]
    {
        get
        {
            if (!Directory.Exists(scratch[kind]))
            {
                Command run = Makers[kind](scratch, ["--out", scratch[kind]]);
                Assert.True(run.ExitCode == 0, run.Error);
                File.WriteAllText(scratch[$"{kind}.txt"], run.Output);
            }

            return scratch[kind];
        }
    }

    public string Screen(string kind) => File.ReadAllText(this[kind] + ".txt");

    public string Read(string kind, string file) => File.ReadAllText(Path.Combine(this[kind], file));

    public void Dispose() => scratch.Dispose();

    private static Command Example(string name, string[] options) =>
        Command.Run(["run", Repository.PathOf($"examples/{name}.toml"), .. options]);

    private static Command Panel(string command, Scratch inputs, string[] output)
    {
        string plants = Toy.CsvOf(Industry.Simulate(seed: 4)).Replace("sales", HostileColumn, StringComparison.Ordinal);
        IEnumerable<string> options = Toy.Options.Select(word => word == "sales" ? HostileColumn : word);
        return Command.Run([command, Write(inputs, $"{HostileName}.csv", plants), .. options, .. output]);
    }

    private static string Write(Scratch folder, string name, string text)
    {
        File.WriteAllText(folder[name], text);
        return folder[name];
    }
}
