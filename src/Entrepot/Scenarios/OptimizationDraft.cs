using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>An <c>[optimize]</c> block as a user gave it.</summary>
internal sealed record OptimizationDraft(Origin Origin)
{
    /// <summary>The widest search, as a multiple of the instrument's size. A rate has size one.</summary>
    private const double WidestRange = 5;

    public (string Key, Origin Origin)? Instrument { get; init; }

    public Game Game { get; init; }

    public Objective Objective { get; init; }

    public (double[] Ends, Origin Origin)? Bounds { get; init; }

    /// <returns>Null if the block has mistakes, which are then added to the others.</returns>
    public Optimization? Check(ScenarioDraft scenario, ParameterValues baseline, List<Mistake> mistakes)
    {
        Model model = scenario.Model;
        (string key, Origin named) = Instrument ?? (Optimization.DefaultInstrument, Origin);
        Parameter[] usable = [.. model.Parameters.Where(Optimization.CanChoose).Where(baseline.Has)];
        Parameter? instrument = usable.FirstOrDefault(known => known.Key == key);
        (double[] ends, Origin bounded) = Bounds ?? (key == Optimization.DefaultInstrument ? [-0.3, 1.5] : [], Origin);
        int before = mistakes.Count;
        void Refuse(bool isWrong, Origin origin, string message) =>
            mistakes.AddRange(isWrong ? [new Mistake(origin, message)] : []);

        Refuse(
            scenario.Blocks.TryGetValue(Block.Reform, out Origin reform),
            reform,
            "[optimize] chooses the reform itself. Remove [reform] and any [[surprise]], or [optimize].");
        Refuse(
            instrument is null,
            named,
            $"the instrument must be a parameter that each country sets for itself, and {model} has no such "
            + $"{Words.Quote(key)}. "
            + (usable.Length > 0 ? Spelling.Advice(key, usable.Select(known => known.Key)) : "Remove [optimize]."));
        Refuse(
            instrument is not null
                && !(ends is [var low, var high] && low < high && ends.All(instrument.Range.Contains)),
            bounded,
            $"bounds must be [lowest, highest]: two rising values of {key}, each {instrument?.Range.InWords()}.");
        if (instrument is not null && ends is [var least, var most] && mistakes.Count == before)
        {
            double size = Math.Max(Math.Abs(baseline[instrument]), Math.Min(Math.Abs(least), Math.Abs(most)));
            double widest = WidestRange * (instrument.IsRate ? 1 : size);
            Refuse(
                widest > 0 && most - least > widest,
                bounded,
                $"bounds may be at most {Words.Rounded(widest)} apart, or the search could step over the best {key}. "
                + $"{instrument.Advice}".TrimEnd());
        }

        Refuse(
            model is ITransitionModel { HasUnequalPaths: false }
                && (Objective == Objective.Transition || scenario.Blocks.ContainsKey(Block.Transition)),
            Origin,
            $"{model} has a transition only between identical countries, and a country's own choice makes them "
            + "differ. Set objective = \"steady-state\", with no [transition].");
        string? refusal = model.RefusalToOptimize(baseline);
        Refuse(refusal is not null, Origin, refusal ?? "");
        return mistakes.Count == before ? new Optimization(instrument!, Game, Objective, ends[0], ends[1]) : null;
    }
}
