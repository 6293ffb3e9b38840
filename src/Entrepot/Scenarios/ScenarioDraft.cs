using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// A scenario as a user gave it, in a file or in code, before <see cref="ScenarioChecker"/> has seen it.
/// </summary>
internal sealed class ScenarioDraft(Model model)
{
    public Model Model => model;

    /// <summary>The name is null if it was no text, which has been reported already.</summary>
    public (string? Name, Origin Origin)? Preset { get; set; }

    /// <summary>The blocks that are present, empty or not.</summary>
    public Dictionary<Block, Origin> Blocks { get; private init; } = [];

    public CalibrationDraft? Calibration { get; set; }

    public OptimizationDraft? Optimization { get; set; }

    public SweepDraft? Sweep { get; set; }

    /// <summary>
    /// Each surprise's period, which is null if it was missing or no number and has been reported already.
    /// </summary>
    public List<(double? Period, Origin Origin)> Surprises { get; private init; } = [];

    public List<Setting> Settings { get; private init; } = [];

    /// <summary>The mistakes found on the way here, to be reported with the rest.</summary>
    public List<Mistake> Mistakes { get; private init; } = [];

    public void Add(Setting setting)
    {
        Blocks.TryAdd(setting.Block, setting.Origin);
        Settings.Add(setting);
    }

    /// <summary>A copy of the other blocks, which can be changed without changing this draft.</summary>
    public ScenarioDraft WithoutSweep() => new(model)
    {
        Preset = Preset,
        Blocks = new(Blocks),
        Calibration = Calibration?.Copy(),
        Optimization = Optimization,
        Surprises = [.. Surprises],
        Settings = [.. Settings],
        Mistakes = [.. Mistakes],
    };
}

/// <summary>One key and its value. The value is null if it was no number, which has been reported already.</summary>
internal sealed record Setting(Block Block, string Key, double? Value, Origin Origin)
{
    /// <summary>In a reform or a surprise, a path in place of the value.</summary>
    public PolicyPath? Path { get; init; }

    /// <summary>The surprise that it belongs to, from 1; 0 if none.</summary>
    public int News { get; init; }

    public bool IsRefused => Value is null && Path is null;
}
