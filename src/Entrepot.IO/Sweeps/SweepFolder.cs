using System.Text;
using System.Text.Json;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>The folder in which a sweep saves its points, and which says whose points they are.</summary>
/// <remarks>Every later release must open it. docs/sweeps.md describes the format.</remarks>
internal sealed class SweepFolder
{
    public const string Name = "points";

    private const string Settings = "sweep.json", FormatKey = "format", VerifyKey = "verify";
    private const int Format = 1;
    private const int FingerprintDigits = 16;

    /// <summary>Of the inputs as they are stored, so it holds if a release writes scenarios otherwise.</summary>
    private readonly string fingerprint;

    private SweepFolder(string output, SweepJob job)
    {
        (Output, Job) = (output, job);
        string given = ScenarioText.Toml(job.Scenario);
        if (!Directory.Exists(Location))
        {
            Create(given);
        }

        bool verifies = ReadSettings();
        string stored = File.ReadAllText(ScenarioPath).ReplaceLineEndings("\n");
        if (verifies != job.Verifies)
        {
            throw Refusal($"it has points that were computed {(verifies ? "with" : "without")} --verify");
        }

        if (stored != given && Difference(Rewritten(stored), given) is { } difference)
        {
            throw Refusal($"it has points of a sweep with other inputs ({difference})");
        }

        fingerprint = Sha256.HexOf(Encoding.UTF8.GetBytes(verifies ? stored + VerifyKey : stored))[..FingerprintDigits];
    }

    /// <summary>The folder that the user named, which gets the merged result.</summary>
    public string Output { get; }

    public SweepJob Job { get; }

    public string Location => Path.Combine(Output, Name);

    /// <summary>The scenario with every value filled in. It needs no other file, and no <c>--set</c>.</summary>
    public string ScenarioPath => Path.Combine(Location, EarlierResult.Scenario);

    /// <summary>Starts a sweep in a folder, or finds the same sweep there.</summary>
    /// <exception cref="IOException">The folder cannot be used, or has another sweep.</exception>
    public static SweepFolder Open(string output, SweepJob job) => new(output, job);

    public string PathOf(PointFileName name) => Path.Combine(Location, name.ToString());

    /// <summary>The files of points, in an order that is the same for every process.</summary>
    /// <exception cref="IOException">One belongs to another sweep.</exception>
    public IEnumerable<PointFileName> Files() =>
        from path in Directory.GetFiles(Location, "*" + PointFileName.Extension).Order(StringComparer.Ordinal)
        let name = PointFileName.Parse(Path.GetFileName(path))
        where name is not null
        select name.Inputs == fingerprint
            ? name
            : throw new IOException(
                $"Cannot use \"{Words.Printable(Output)}\": {Words.Printable(name.ToString())} was saved for other "
                + $"inputs. If it comes from another sweep, remove it. If {Name}/{EarlierResult.Scenario} was edited, "
                + "undo the edit.");

    public PointFile NewFile(Shard shard) =>
        new(PathOf(new PointFileName(fingerprint, Product.Version, shard, Guid.NewGuid().ToString("N")[..12])));

    /// <summary>The first line that only one of two scenarios has; null if they are the same.</summary>
    private static string? Difference(string stored, string given)
    {
        static int Shared(IEnumerable<string> first, IEnumerable<string> second) =>
            first.Zip(second).TakeWhile(pair => pair.First == pair.Second).Count();

        string[] before = stored.Split('\n'), now = given.Split('\n');
        int head = Shared(before, now), tail = Shared(before.Skip(head).Reverse(), now.Skip(head).Reverse());
        string Shown(string[] lines) => lines[head..^tail].FirstOrDefault(line => line.Length > 0) is { } line
            ? $"`{Words.Shorten(line)}`"
            : "nothing";

        return stored == given ? null : $"{Shown(before)} there, {Shown(now)} now";
    }

    /// <summary>The folder appears whole, by one rename. The loser of a race checks the winner's.</summary>
    private void Create(string scenario)
    {
        string settings = JsonText.Object(json =>
        {
            json.WriteNumber(FormatKey, Format);
            json.WriteBoolean(VerifyKey, Job.Verifies);
        });
        string staging = Path.Combine(Output, $".{Name}-{Path.GetRandomFileName()}");
        try
        {
            OutputFolder.Stage(OutputFile.OfText(Settings, settings), staging);
            OutputFolder.Stage(OutputFile.OfText(EarlierResult.Scenario, scenario), staging);
            Directory.Move(staging, Location);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            if (Directory.Exists(staging))
            {
                Directory.Delete(staging, recursive: true);
            }

            if (!Directory.Exists(Location))
            {
                throw OutputFolder.Explained(Output, failure);
            }
        }
    }

    /// <returns>Whether the points are verified.</returns>
    private bool ReadSettings()
    {
        if (!File.Exists(Path.Combine(Location, Settings)) || !File.Exists(ScenarioPath))
        {
            throw new IOException(
                $"Cannot use \"{Words.Printable(Output)}\": its folder \"{Name}\" is not that of a sweep, since it "
                + $"lacks {Settings} or {EarlierResult.Scenario}. Choose another folder, or move that one away.");
        }

        try
        {
            using JsonDocument settings = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(Location, Settings)));
            return settings.RootElement.GetProperty(FormatKey).GetDouble() <= Format
                ? settings.RootElement.GetProperty(VerifyKey).GetBoolean()
                : throw Refusal("it has points in the format of a later Entrepot, which can finish them");
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw Refusal($"its {Name}/{Settings} is damaged");
        }
    }

    /// <summary>A stored scenario as this release would write it.</summary>
    private string Rewritten(string stored)
    {
        try
        {
            return ScenarioText.Toml(ScenarioFile.Parse(stored, [Job.Scenario.Model]));
        }
        catch (ScenarioException)
        {
            return stored;
        }
    }

    private IOException Refusal(string reason) => new(
        $"Cannot use \"{Words.Printable(Output)}\": {reason}. Choose another folder, or delete "
        + $"\"{Words.Printable(Location)}\" to start anew.");
}
