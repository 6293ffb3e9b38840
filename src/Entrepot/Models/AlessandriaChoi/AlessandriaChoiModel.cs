using Entrepot.Modeling;
using Declared = Entrepot.Models.AlessandriaChoi;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// Alessandria and Choi, "Establishment Heterogeneity, Exporter Dynamics, and the Effects of Trade Liberalization"
/// (March 2011). Equation numbers in this folder are the paper's; docs/alessandria-choi.md has the notation.
/// </summary>
internal sealed class AlessandriaChoiModel : Model, ITransitionModel, IPlantModel
{
    /// <summary>Periods times grid points squared. Below this, starting a thread costs more than it saves.</summary>
    private const double WorthThreads = 1e7;

    public override string Name => "alessandria-choi";

    public override string Description => "Plants with changing productivity, and sunk costs of exporting";

    public override IReadOnlyList<Parameter> Parameters => Declared.Parameters.All;

    public override IReadOnlyList<Preset> Presets => Declared.Presets.All;

    public override IReadOnlyList<Quantity> Quantities => Declared.Quantities.All;

    public override IReadOnlyList<Parameter> Numerics { get; } =
    [
        NumericSettings.GridPoints, NumericSettings.SdBelow, NumericSettings.SdAbove,
        NumericSettings.Tolerance, NumericSettings.MaxIterations,
    ];

    public Parameter Periods => Rules.Periods;

    internal override Presentation Presentation => Report.Presentation;

    internal override Quantity Consumption => Declared.Quantities.Consumption;

    public Calendar CalendarOf(ParameterValues values) => new("year", PeriodsPerYear: 1, DefaultPeriods: 300);

    public int MostPeriods(Experiment experiment) => Rules.MostPeriods(experiment);

    public Preferences PreferencesOf(ParameterValues values) =>
        new(values[Declared.Parameters.DiscountFactor], values[Declared.Parameters.RiskAversion]);

    public IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods) =>
        Rules.CheckTransition(experiment, periods);

    public TransitionPath SolveTransition(Leg leg, int threads)
    {
        (SteadyStates ends, int periods) = (leg.Ends, leg.Periods);
        (WorldSteadyState before, WorldSteadyState after) = (SteadyStatePair)ends;
        WorldPath path = new(before, after, periods);
        double points = ends.Numerics[NumericSettings.GridPoints];
        (Residual imposed, int iterations) = path.Solve(
            ends.Numerics, periods * points * points > WorthThreads ? threads : 1);
        return new TransitionPath
        {
            Paths = Report.OfPath(path),
            Iterations = iterations,
            LargestResidual = Residual.Largest([imposed, .. path.Budgets]),
            Bounds = [.. Report.EntryStops(path)],
            Distribution = PlantDistribution.OfPath(path),
        };
    }

    public PlantChain Plants(SteadyStates ends) => TradableChain.Of(((SteadyStatePair)ends).Before.Home.Year);

    internal override IEnumerable<BrokenRule> Check(ParameterValues values) => Rules.Check(values);

    internal override SteadyStates SolveSteadyStates(Experiment experiment, int threads) =>
        SteadyStatePair.Solve(experiment);
}
