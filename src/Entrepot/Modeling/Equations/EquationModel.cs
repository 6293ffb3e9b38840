using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling.Equations;

/// <summary>
/// The way to add a model whose periods are linked by a few equations. From its <see cref="Equations"/> it gets steady
/// states, exact transitions with welfare, impulse responses and moments. See docs/adding-a-model.md.
/// </summary>
public abstract class EquationModel : Model, ITransitionModel, IFluctuatingModel
{
    private const int MostPeriods = 100_000;

    private static readonly Parameter Horizon = new(
        "periods", "T", Interval.AtLeast(1).AndAtMost(MostPeriods), "Periods to solve")
    {
        IsWhole = true,
    };

    /// <inheritdoc/>
    public sealed override IReadOnlyList<Parameter> Numerics { get; } =
    [NumericSettings.Tolerance, NumericSettings.MaxIterations];

    Parameter ITransitionModel.Periods => Horizon;

    /// <summary>Null if no parameter can be shocked.</summary>
    internal FirstOrderBlocks? FirstOrder => ShockedParameters.Count == 0
        ? null
        : LazyInitializer.EnsureInitialized(ref field, () => new FirstOrderBlocks(ShockedParameters, PeriodsPerYear));

    internal sealed override IReadOnlyList<Block> OwnBlocks =>
        FirstOrder is { } blocks ? [blocks.Process, blocks.Response, blocks.Moments] : [];

    internal sealed override Quantity Consumption => Household.Consumption;

    internal override Presentation Presentation => new(
        Paper: "A model added to Entrepot",
        Trade: null,
        Summary: Quantities,
        Paths: [.. Quantities.Where(quantity => quantity.HasPath)],
        ExampleReform: (Parameters[0], Presets[0].Values[Parameters[0]]));

    /// <summary>Whose welfare is measured.</summary>
    protected abstract Household Household { get; }

    /// <summary>The periods in a year: by default one.</summary>
    protected virtual int PeriodsPerYear => 1;

    /// <summary>
    /// The parameters that can vary: in <c>[shocks]</c>, where the first is the default, and in policy paths. Equations
    /// read them from the period.
    /// </summary>
    protected internal virtual IReadOnlyList<Parameter> ShockedParameters => [];

    /// <summary>The shocked parameters, and then any that can follow a path but take no shocks.</summary>
    internal virtual Parameter[] VaryingParameters => [.. ShockedParameters];

    Calendar ITransitionModel.CalendarOf(ParameterValues values) =>
        new(PeriodName, PeriodsPerYear, 250 * PeriodsPerYear);

    private string PeriodName => PeriodsPerYear switch { 1 => "year", 4 => "quarter", 12 => "month", _ => "period" };

    int ITransitionModel.MostPeriods(Experiment experiment) => MostPeriods;

    Preferences ITransitionModel.PreferencesOf(ParameterValues values) =>
        new(values[Household.DiscountFactor], values[Household.RiskAversion]);

    IEnumerable<BrokenRule> ITransitionModel.CheckTransition(Experiment experiment, int? periods) => [];

    TransitionPath ITransitionModel.SolveTransition(Leg leg, int threads)
    {
        (Experiment experiment, SteadyState before, SteadyState after) = (Ends)leg.Ends;

        // A finite horizon would hide it if the new steady state attracted no path, or many.
        SmallMatrix persistence =
            after.Persistence(after.Equations.Linearize(after.Levels), () => StabilityAdvice(experiment.Reform!));
        return new ExactPath(before, after, persistence, leg.Periods, leg.Policy, leg.Start).Solve(
            Quantities, leg.Ends.Numerics, PeriodName);
    }

    Fluctuations? IFluctuatingModel.SolveFluctuations(SteadyStates ends)
    {
        (Experiment experiment, SteadyState rest, _) = (Ends)ends;
        if (experiment.Blocks.Count == 0 || FirstOrder is not { } blocks)
        {
            return null;
        }

        FirstOrderSolution solution = new(
            rest, Quantities, blocks, experiment.Blocks[blocks.Process], () => StabilityAdvice(experiment.Baseline));
        ImpulseResponse? response = experiment.Blocks.GetValueOrDefault(blocks.Response) is { } impulse
            ? solution.Respond(impulse, PeriodName)
            : null;
        Moments? moments = experiment.Blocks.GetValueOrDefault(blocks.Moments) is { } request
            ? solution.Measure(request)
            : null;
        return new Fluctuations
        {
            Response = response,
            Moments = moments,
            Tables = [.. response is null ? [] : new[] { response.ToTable() }, .. moments?.ToTables() ?? []],
            LargestResidual = solution.LargestResidual,
            Warnings = experiment.Blocks.Count > 1
                ? solution.Warnings
                : ["[shocks] alone asks for nothing. Add [impulse_response] or [moments]."],
        };
    }

    internal override void CheckDeclarations() => Declarations.Check(this, Household);

    internal sealed override bool CanVary(Parameter parameter) => VaryingParameters.Contains(parameter);

    internal sealed override bool IsPreference(Parameter parameter) =>
        parameter.IsPreference || parameter == Household.DiscountFactor || parameter == Household.RiskAversion;

    internal sealed override IEnumerable<BrokenRule> Check(ParameterValues values) => BrokenRules(values);

    internal sealed override IEnumerable<BrokenRule> CheckExperiment(Experiment experiment) =>
        FirstOrder?.Check(experiment) ?? [];

    internal sealed override SteadyStates SolveSteadyStates(Experiment experiment, int threads)
    {
        SteadyState Solve(ParameterValues values, string stage)
        {
            Evaluator equations = new(Equations(values), values, VaryingParameters);
            Declarations.Check(this, equations.Shape);
            return new SteadyState(equations, stage);
        }

        SteadyState before = Solve(experiment.Baseline, experiment.AtBaseline);
        SteadyState after = experiment.Reform is { } reform ? Solve(reform, "after the reform") : before;
        return new Ends(experiment, before, after)
        {
            Baseline = new QuantityValues(Quantities, before.Find),
            Reform = experiment.Reform is null ? null : new QuantityValues(Quantities, after.Find),
            LargestResidual = Residual.Largest([before.LargestResidual, after.LargestResidual]),
            Warnings = [.. Doubts(experiment)],
            Numerics = NumericSettings.WithPathDefaults(experiment.Numerics),
        };
    }

    /// <summary>Warnings about a scenario that is valid, but may not say what the user meant.</summary>
    internal virtual IEnumerable<string> Doubts(Experiment experiment) => [];

    /// <summary>The equations with these parameters, which are within their ranges and break no rule.</summary>
    protected abstract EquationSystem Equations(ParameterValues values);

    /// <summary>
    /// The rules that tie parameters together, and that these values break. By default there are none.
    /// </summary>
    protected virtual IEnumerable<BrokenRule> BrokenRules(ParameterValues values) => [];

    /// <summary>What to change in these parameters if they have no stable solution, or many.</summary>
    protected virtual string StabilityAdvice(ParameterValues values) => "";

    private sealed record Ends(Experiment Experiment, SteadyState Before, SteadyState After) : SteadyStates;
}
