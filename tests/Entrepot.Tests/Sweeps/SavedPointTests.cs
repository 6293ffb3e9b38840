using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;

namespace Entrepot.Tests.Sweeps;

/// <summary>A sweep's folder: stopping, going on, and sharing the work.</summary>
public class SavedPointTests
{
    [Fact]
    public void Shards_of_any_sizes_add_up_and_no_point_is_computed_twice()
    {
        using Scratch folder = new();
        Command first = Cheap.Run(folder, "--shard", "1/3"), second = Cheap.Run(folder, "--shard", "0/2");

        Assert.Equal([1, 4, 7, 10], first.Json["sweep"]!.AsArray().Select(point => (int)point!["index"]!));
        Assert.Equal((4, 4), (first.Solved(), second.Solved()));
        Assert.Equal(0, Cheap.Run(folder, "--shard", "15/20").Solved());
        Cheap.Run(folder, "--merge").AssertFails(3, "lacks 4 of 12 points");
        Assert.Equal(["points"], folder.Names);

        Command rest = Cheap.Run(folder);
        Assert.Equal((4, Cheap.Result), (rest.Solved(), rest.Repeatable()));
        Assert.Equal(rest.Output, File.ReadAllText(folder["result.json"]));
        Assert.Equal(Cheap.Result, Command.Run("run", folder["scenario.toml"], "--json").Repeatable());
    }

    [Fact]
    public void What_a_killed_merge_left_is_removed()
    {
        using Scratch folder = new();
        Directory.CreateDirectory(folder[".entrepot-abcdefgh.ijk/figures"]);
        Directory.CreateDirectory(folder[".entrepot-notes"]);
        Cheap.Run(folder);

        Assert.Equal([folder[".entrepot-notes"]], Directory.GetDirectories(folder.Folder, ".*"));
    }

    [Fact]
    public void A_merge_names_the_shards_that_are_missing()
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--shard", "2/4");

        Cheap.Run(folder, "--merge").AssertFails(3, "Of 4 shards, these are unfinished: 0-1 and 3.");
    }

    [Fact]
    public void Whatever_is_cut_off_or_damaged_is_computed_again_and_nothing_else()
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--threads", "1");
        string file = Assert.Single(folder.PointFiles());
        byte[] whole = File.ReadAllBytes(file);

        Gen.Select(Gen.Int[1, whole.Length], Gen.Double.Unit).Check(
            10,
            damage =>
            {
                (int length, double share) = damage;
                byte[] damaged = whole[..length];
                int place = (int)(share * (length - 1)), lines = damaged.Count(letter => letter == '\n');
                damaged[place] ^= 1;
                Array.ForEach(folder.PointFiles(), File.Delete);
                File.WriteAllBytes(file, damaged);

                Command again = Cheap.Run(folder, "--shard", "0/2"), rest = Cheap.Run(folder, "--shard", "1/2");
                Assert.InRange(again.Solved() + rest.Solved(), 12 - lines, 14 - lines);
                Assert.Equal(
                    JsonNode.Parse(Cheap.Result)!["sweep"]!.AsArray().Select(point => point!.ToJsonString()).Order(),
                    new[] { again, rest }.SelectMany(run => run.Json["sweep"]!.AsArray())
                        .Select(point => point!.ToJsonString()).Order());
            });
    }

    [Theory]
    [InlineData("`elasticity = 3.8` there, `elasticity = 3.9` now", "--set", "parameters.elasticity=3.9")]
    [InlineData("nothing there, `labor = 2.0` now", "--set", "reform.labor=2")]
    [InlineData("other inputs", "--set", "sweep.reform.iceberg.count=5")]
    [InlineData("computed without --verify", "--verify")]
    public void Other_inputs_are_refused_and_nothing_is_lost(string reason, params string[] options)
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--shard", "0/2");

        Cheap.Run(folder, options).AssertFails(2, reason, "Choose another folder");
        Assert.Equal(6, Command.Solve("# A comment\n" + Cheap.Sweep, "--out", folder.Folder, "--json").Solved());
    }

    [Fact]
    public void A_panel_whose_moments_have_changed_is_refused()
    {
        using Scratch folder = new();
        File.WriteAllText(folder["fit.toml"], """
            model = "alessandria-choi"
            sweep.reform.tariff = [0, 0.1]
            [calibrate]
            parameters = ["export_startup_cost"]
            [calibrate.panel]
            file = "plants.csv"
            id = "id"
            year = "year"
            revenue = "revenue"
            employment = "employment"
            exports = "exports"
            moments = ["exporter_share"]
            """);
        Command RunWith(string seed)
        {
            File.Delete(folder["plants.csv"]);
            Command.Run(
                "model = 'alessandria-choi'"u8.ToArray(), "simulate", "-", "--plants", "300", "--seed", seed, "--out",
                folder["plants.csv"]);
            return Command.Run("run", folder["fit.toml"], "--out", folder["out"], "--shard", "2/3");
        }

        Assert.Equal((0, 0), (RunWith("1").ExitCode, RunWith("1").ExitCode));
        RunWith("2").AssertFails(2, "other inputs", "exporter_share");
    }

    [Fact]
    public void Points_can_be_copied_from_the_same_sweep_but_not_from_another()
    {
        using Scratch folder = new(), same = new(), other = new();
        Cheap.Run(folder, "--shard", "0/2");
        Cheap.Run(same, "--shard", "1/2");
        Cheap.Run(other, "--shard", "1/2", "--set", "parameters.elasticity=3.9");
        void CopyFrom(Scratch source) =>
            File.Copy(source.PointFiles()[0], Path.Combine(folder["points"], Path.GetFileName(source.PointFiles()[0])));

        CopyFrom(same);
        Assert.Equal(Cheap.Result, Cheap.Run(folder, "--merge").Repeatable());
        CopyFrom(other);
        Cheap.Run(folder).AssertFails(2, ".points was saved for other inputs");
    }

    [Fact]
    public void An_edit_of_the_stored_scenario_never_mixes_points_and_can_be_undone()
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--shard", "0/2", "--verify");
        string path = folder["points/scenario.toml"], stored = File.ReadAllText(path);
        string inputs = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(stored + "verify")))[..16];
        Command RunWith(string text)
        {
            File.WriteAllText(path, text);
            return Command.Run("run", path, "--out", folder.Folder, "--verify", "--json");
        }

        Assert.StartsWith(inputs + "_", Path.GetFileName(folder.PointFiles()[0]), StringComparison.Ordinal);
        RunWith(stored.Replace("= 3.8", "= 3.9", StringComparison.Ordinal)).AssertFails(2, "undo the edit");
        Assert.Equal(6, RunWith(stored.ReplaceLineEndings("\r\n")).Solved());
    }

    [Theory]
    [InlineData("{\"format\": 2}", "a later Entrepot")]
    [InlineData("{\"form", "is damaged")]
    [InlineData(null, "is not that of a sweep")]
    public void A_folder_that_cannot_be_understood_is_refused(string? settings, string reason)
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--shard", "0/2");
        File.Delete(folder["points/sweep.json"]);
        if (settings is not null)
        {
            File.WriteAllText(folder["points/sweep.json"], settings);
        }

        Cheap.Run(folder).AssertFails(2, reason);
    }

    [Fact]
    public async Task Several_commands_can_work_on_one_new_folder_at_once()
    {
        using Scratch folder = new();
        Command[] runs = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Factory.StartNew(
            () => Cheap.Run(folder), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        Assert.All(runs.Append(Cheap.Run(folder, "--merge")), run => Assert.Equal(Cheap.Result, run.Repeatable()));
    }

    [Theory]
    [InlineData("sweep.toml")]
    [InlineData("points/scenario.toml")]
    public void An_unfinished_sweep_of_format_1_is_finished(string scenario)
    {
        const string Stored = "tests/Entrepot.Tests/Stored/sweep-format-1";
        using Scratch folder = new();
        Directory.CreateDirectory(folder["points"]);
        foreach (string file in Repository.Files(Stored, "*"))
        {
            File.Copy(Repository.PathOf(file), folder[Path.GetRelativePath(Stored, file)]);
        }

        Command resumed = Command.Run("run", folder[scenario], "--out", folder.Folder, "--json");
        JsonArray fresh = Command.Run("run", folder[scenario], "--json").Json["sweep"]!.AsArray();

        // Two of the five points are saved, and a third is torn.
        Assert.Equal(3, resumed.Solved());
        Assert.All(fresh.Zip(resumed.Json["sweep"]!.AsArray()), pair =>
        {
            Assert.Equal(pair.First!["inputs"]!.ToJsonString(), pair.Second!["inputs"]!.ToJsonString());
            Near.Absolute(
                (double)pair.First["welfare"]!["steady_state_pct"]!,
                (double)pair.Second["welfare"]!["steady_state_pct"]!,
                1e-8);
        });
    }

    [Fact]
    public void Points_of_another_release_are_used_with_a_warning()
    {
        using Scratch folder = new();
        Cheap.Run(folder, "--shard", "0/2");
        string[] name = Path.GetFileName(folder.PointFiles()[0]).Split('_');
        name[1] = "0.0.9";
        File.Move(folder.PointFiles()[0], Path.Combine(folder["points"], string.Join('_', name)));

        Command rest = Cheap.Run(folder);
        Assert.Equal(6, rest.Solved());
        Assert.Contains("come from Entrepot 0.0.9 and", rest.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--shard must be I/N", "--shard", "4/4")]
    [InlineData("--shard must be I/N", "--shard", "1")]
    [InlineData("do not go together", "--shard", "0/2", "--slurm", "2")]
    [InlineData("--wait needs --slurm", "--wait")]
    [InlineData("at most 10,000", "--slurm", "10001")]
    [InlineData("decides on sbatch's --array", "--slurm", "2", "--sbatch", "--time=3 --array=1-2")]
    [InlineData("decides on sbatch's --array", "--slurm", "2", "--sbatch", "--arr 1-2")]
    [InlineData("decides on sbatch's -a", "--slurm", "2", "--sbatch", "-a1-2")]
    [InlineData("not closed", "--slurm", "2", "--sbatch", "--comment=it's")]
    [InlineData("not \"sweep\"", "--slurm", "2", "--sbatch", "--comment=my sweep")]
    [InlineData("has no saved points", "--merge")]
    [InlineData("takes sbatch's options", "--slurm", "2", "--sbatch", "short")]
    public void Wrong_options_are_refused_before_anything_is_written(string message, params string[] options)
    {
        using Scratch folder = new();

        Cheap.Run(folder, options).AssertFails(2, message);
        Assert.Empty(folder.Names);
    }

    [Fact]
    public void A_shard_needs_a_sweep_and_a_folder()
    {
        Command.Solve(Cheap.Sweep, "--shard", "0/2").AssertFails(2, "needs --out");
        Command.Solve("model = 'ghironi-melitz'", "--shard", "0/2").AssertFails(2, "no [sweep]");
    }
}
