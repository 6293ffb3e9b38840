using Entrepot.Modeling;
using Declared = Entrepot.Models.AlessandriaChoi;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// Alessandria and Choi, "Establishment Heterogeneity, Exporter Dynamics, and the Effects of Trade Liberalization"
/// (March 2011). Equation numbers in this folder are the paper's; docs/alessandria-choi.md has the notation.
/// </summary>
internal sealed class AlessandriaChoiModel : Model, ITransitionModel, IPlantModel
{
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

    internal override IReadOnlyList<Quantity> AsInPanels =>
        [
            Declared.Quantities.ExitRate,
            Declared.Quantities.ExitRateFiveYears,
            Declared.Quantities.EntrantLaborShare,
            Declared.Quantities.ExitLaborShare,
            Declared.Quantities.ExporterShare,
            Declared.Quantities.StarterRate,
            Declared.Quantities.StopperRate,
            Declared.Quantities.ExporterSizePremium,
            Declared.Quantities.ExportIntensity,
        ];

    internal override Presentation Presentation => Report.Presentation;

    internal override Quantity Consumption => Declared.Quantities.Consumption;

    public Calendar CalendarOf(ParameterValues values) => new("year", PeriodsPerYear: 1, DefaultPeriods: 300);

    public int MostPeriods(Experiment experiment) => Rules.MostPeriods(experiment);

    public Preferences PreferencesOf(ParameterValues values) =>
        new(values[Declared.Parameters.DiscountFactor], values[Declared.Parameters.RiskAversion]);

    public IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods) =>
        Rules.CheckTransition(experiment, periods);

    public bool NeedsTransition(Experiment experiment) =>
        Rules.HasFreeBond(experiment.Baseline)
        && experiment.Reform is { } reform
        && !(WorldPolicy.TreatsCountriesAlike(experiment.Baseline) && WorldPolicy.TreatsCountriesAlike(reform));

    public TransitionPath SolveTransition(Leg leg, int threads) => SolvedPath.Solve(leg, threads);

    public (QuantityPaths Paths, QuantityValues Final) Complete(QuantityPaths paths, QuantityValues final) =>
        ImportResponse.AddTo(paths, final);

    public PlantChain Plants(SteadyStates ends) => TradableChain.Of(((SteadyStatePair)ends).Before.Home.Year);

    internal override string? RefusalToOptimize(ParameterValues baseline) => OptimalTariff.Refusal(baseline);

    internal override string? RemarkOnOptimum(Parameter instrument, ParameterValues optimum) =>
        instrument == Declared.Parameters.Tariff ? OptimalTariff.Remark(optimum) : null;

    internal override IEnumerable<BrokenRule> Check(ParameterValues values) => Rules.Check(values);

    internal override SteadyStates SolveSteadyStates(Experiment experiment, int threads) =>
        SteadyStatePair.Solve(experiment);
}
