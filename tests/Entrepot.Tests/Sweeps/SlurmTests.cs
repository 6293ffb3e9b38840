using System.Text;
using Entrepot.Cli;
using Entrepot.Cli.Slurm;

namespace Entrepot.Tests.Sweeps;

/// <summary>What is said to Slurm, and made of its answers. <c>.ci/slurm</c> runs on the real one.</summary>
public sealed class SlurmTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<string[]> submitted = [];

    /// <summary>The lines that squeue prints.</summary>
    private string queue = "";

    /// <summary>Takes sbatch's arguments, and gives its answer; null if it accepts them.</summary>
    private Func<string[], ProgramRun?> onSubmit = _ => null;

    private string Folder => scratch[OperatingSystem.IsWindows() ? "it's 100%j" : "it's 100%j\r"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_array_and_a_merge_are_submitted_with_the_users_options()
    {
        Command run = Run("--threads", "4", "--sbatch", "-p \"short\" --comment='my -W'", "--sbatch=--time=30");

        string[] options = ["--cpus-per-task=4", "-p", "short", "--comment=my -W", "--time=30"];
        string slurm = Path.Combine(Folder, "points", "slurm"), script = Path.Combine(slurm, "shards.sh");
        Assert.Equal([.. options, "--array=0-2", script], submitted[0][^7..]);
        Assert.Equal([.. options, "--dependency=afterany:1", Path.Combine(slurm, "merge.sh")], submitted[1][^7..]);
        Assert.Equal(("1", "2"), ((string?)run.Json["slurm"]!["array_job"], (string?)run.Json["slurm"]!["merge_job"]));
        Assert.Contains(
            $"--out '{Folder.Replace("'", @"'\''", StringComparison.Ordinal)}'",
            File.ReadAllText(script),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/a 5%j", "--output=/a 5%%j/shard-%a.log")]
    [InlineData(@"/a\5%j", @"--output=/a\\5%j/shard.log")]
    public void A_folder_is_never_read_as_a_pattern(string folder, string option) =>
        Assert.Equal(option, SbatchOptions.Output(folder, "shard", "%a")[0]);

    [Theory]
    [InlineData("1_1 CANCELLED", "Task 1_1: cancelled.")]
    [InlineData("1_1 TIMEOUT", "Task 1_1: timed out (raise --time")]
    [InlineData("1_1 NODE_FAIL", "Task 1_1: ended as NODE_FAIL (see the logs).")]
    [InlineData("11_1 RUNNING", "Task 1_1: cancelled while pending")]
    public void A_task_that_did_not_finish_is_named_and_alone_submitted_again(string state, string message)
    {
        queue = $"1_0 COMPLETED\n{state}\n1_2 COMPLETED\n2 FAILED\n";
        onSubmit = arguments =>
            Compute(arguments.Contains("--array=0-2") ? [0, 2] : arguments.Contains("--array=1") ? [1] : []);

        Run("--wait").AssertFails(3, "lacks 4 of 12 points", message);
        Assert.False(File.Exists(Path.Combine(Folder, "result.json")));

        Assert.Equal(Cheap.Result, Run("--wait").Repeatable());
        Assert.True(File.Exists(Path.Combine(Folder, "result.json")));
        Assert.Equal(Cheap.Result, Run().Repeatable());
        Assert.Equal(4, submitted.Count);
    }

    [Fact]
    public void Jobs_that_are_still_in_the_queue_are_not_submitted_again()
    {
        Run();
        queue = "1_0 RUNNING\n1_1 PENDING\n";

        Assert.Equal("1", (string?)Run().Json["slurm"]!["array_job"]);
        Assert.Equal(2, submitted.Count);
    }

    [Theory]
    [InlineData("PartitionTimeLimit", true)]
    [InlineData("ReqNodeNotAvail, UnavailableNodes:n1", true)]
    [InlineData("Priority", false)]
    public void Jobs_that_wait_for_more_than_their_turn_are_reported_once(string reason, bool isReported)
    {
        Run();
        queue = $"1_0 PENDING {reason}\n1_1 PENDING {reason}\n2 PENDING Dependency\n3 PENDING JobHeldUser\n";

        Assert.Equal(
            isReported
                ? $"Slurm keeps jobs pending, for the reason {reason}. To stop them and submit with other options: "
                    + "scancel 1 2\n"
                : "",
            Run().Error);
    }

    [Fact]
    public void The_merge_follows_the_array_to_its_cluster()
    {
        onSubmit = _ => new ProgramRun(0, "A word from the site\n77;east\n", "");
        Run();

        Assert.Equal(["--clusters=east", "--dependency=afterany:77"], submitted[1][^3..^1]);
    }

    [Theory]
    [InlineData("--array=0-2", "Invalid account", "sbatch: error: Invalid account")]
    [InlineData("--array=0-2", "Invalid job array specification", "at most 2 tasks")]
    [InlineData("--dependency=afterany:1", "QOSMaxSubmitJobPerUserLimit", "The shards run as job 1")]
    public void A_refusal_comes_in_slurms_own_words(string argument, string refusal, string message)
    {
        onSubmit = arguments =>
            arguments.Contains(argument) ? new ProgramRun(1, "", $"sbatch: error: {refusal}\n") : null;

        Run().AssertFails(2, refusal, message);
    }

    [Fact]
    public void Without_sbatch_the_command_says_so() =>
        Run((_, _) => null, []).AssertFails(2, "sbatch: command not found");

    private ProgramRun? Compute(int[] tasks)
    {
        string scenario = Path.Combine(Folder, "points", "scenario.toml");
        Assert.All(tasks, task =>
            Assert.Equal(0, Command.Run("run", scenario, "--out", Folder, "--shard", $"{task}/3").ExitCode));
        return null;
    }

    private ProgramRun Answer(string program, IReadOnlyList<string> arguments)
    {
        if (program != "sbatch")
        {
            const string Settings = "MaxArraySize = 1001\nSchedulerParameters = max_array_tasks=2";
            return new ProgramRun(0, program == "squeue" ? queue : Settings, "");
        }

        submitted.Add([.. arguments]);
        return onSubmit(submitted[^1]) ?? new ProgramRun(0, $"{submitted.Count}\n", "");
    }

    private Command Run(params string[] options) => Run(Answer, options);

    private Command Run(Func<string, IReadOnlyList<string>, ProgramRun?> launch, string[] options)
    {
        using MemoryStream input = new(Encoding.UTF8.GetBytes(Cheap.Sweep)), output = new(), error = new();
        int code = CommandLine.Run(
            ["run", "-", "--out", Folder, "--slurm", "3", "--json", .. options],
            new Terminal(input, output, error) { Launch = launch });
        return new Command(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
