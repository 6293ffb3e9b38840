using System.Text;
using Entrepot.Cli;
using Entrepot.Tests.Panels;

namespace Entrepot.Tests.Output;

/// <summary>Output that cannot be written is an error that says so, in every command.</summary>
public sealed class BrokenOutputTests : IDisposable
{
    private const string Panel = "--id plant --year year --revenue sales --employment workers";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Writers =>
        ["run -", "compare - SECOND", "simulate - --plants 10", $"moments - {Panel}", $"estimate - {Panel}"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Writers))]
    [InlineData("replicate ghironi-melitz")]
    [InlineData("run - --set sweep.reform.iceberg=[1.3,1.4]")]
    public void A_place_that_cannot_be_written_is_named(string command)
    {
        File.WriteAllText(scratch["file"], "mine");

        Run($"{command} --out BELOW_A_FILE", new MemoryStream()).AssertFails(2, "Cannot write", scratch["file"]);
        Assert.Equal("mine", File.ReadAllText(scratch["file"]));
    }

    [Theory]
    [InlineData("run -")]
    [InlineData("run - --json")]
    [InlineData("compare - SECOND")]
    [InlineData("simulate - --plants 10 --out NEW")]
    [InlineData($"moments - {Panel}")]
    [InlineData($"estimate - {Panel} --json")]
    [InlineData("new alessandria-choi")]
    [InlineData("models")]
    [InlineData("schema")]
    [InlineData("--help")]
    public void A_full_disk_behind_standard_output_is_no_success(string command) =>
        Run(command, new FullDisk()).AssertFails(2, "Cannot write to standard output: No space");

    private Command Run(string command, MemoryStream output)
    {
        string[] arguments = [.. command.Split(' ').Select(word => word switch
        {
            "SECOND" => Repository.PathOf("examples/free-trade.toml"),
            "NEW" => scratch["new.csv"],
            "BELOW_A_FILE" => Path.Combine(scratch["file"], "out"),
            _ => word,
        })];
        string text = command.Contains(Panel, StringComparison.Ordinal)
            ? Toy.CsvOf(Industry.Simulate(seed: 11, plants: 300))
            : "model = 'alessandria-choi'\nreform.tariff = 0";
        using MemoryStream input = new(Encoding.UTF8.GetBytes(text)), error = new();
        int code = CommandLine.Run(arguments, new Terminal(input, output, error));
        return new Command(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
