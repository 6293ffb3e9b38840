using Entrepot.Modeling;
using Declared = Entrepot.Models.AtkesonBurstein;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>
/// Atkeson and Burstein, "Innovation, Firm Dynamics, and International Trade" (2010). In this folder (1.18) is an
/// equation of their online appendix, and (M1) one of docs/atkeson-burstein.md, which has the notation.
/// </summary>
internal sealed class AtkesonBursteinModel : Model, ITransitionModel, IPlantModel
{
    public override string Name => "atkeson-burstein";

    public override string Description => "Firms that invest in their productivity, and free entry";

    public override IReadOnlyList<Parameter> Parameters => Declared.Parameters.All;

    public override IReadOnlyList<Preset> Presets => Declared.Presets.All;

    public override IReadOnlyList<Quantity> Quantities => Declared.Quantities.All;

    public override IReadOnlyList<Parameter> Numerics { get; } =
        [Settings.ZMin, Settings.ZMax, NumericSettings.Tolerance, NumericSettings.MaxIterations];

    public Parameter Periods => Rules.Periods;

    public bool HasUnequalPaths => false;

    internal override IReadOnlyList<Quantity> AsInPanels =>
        [Declared.Quantities.ExporterShare];

    internal override Presentation Presentation => Report.Presentation;

    internal override Quantity Consumption => Declared.Quantities.Consumption;

    /// <summary>Wide enough to move a cutoff by a few nodes.</summary>
    internal override double SlopeStep => 0.2;

    internal override bool HasJumps => true;

    internal override IReadOnlyList<Block> OwnBlocks => [Settings.SizeRange];

    internal override IReadOnlyList<Section> Sections =>
        [Decomposition.Changes, Decomposition.Elasticities, FirstOrder.Section, SizeSlopes.Section];

    public Calendar CalendarOf(ParameterValues values)
    {
        // The default horizon is the authors'.
        int perYear = (int)values[Declared.Parameters.PeriodsPerYear];
        return new Calendar("period", perYear, DefaultPeriods: (int)Math.Round(3000 * Math.Sqrt(perYear)))
        {
            ShownYears = [1, 5, 25, 100, 250],
            DiscountsHorizonGap = true,
        };
    }

    public int MostPeriods(Experiment experiment) => Rules.MostPeriods(experiment);

    public Preferences PreferencesOf(ParameterValues values)
    {
        Economy economy = new(values, Country.Home);
        return new Preferences(economy.Discount, economy.RiskAversion);
    }

    public IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods) =>
        Rules.CheckTransition(experiment, periods);

    public TransitionPath SolveTransition(Leg leg, int threads) => TransitionSolver.Solve(leg);

    public PlantChain Plants(SteadyStates ends) => new FirmChain(((SteadyStatePair)ends).Before.Home.Firms).ToChain();

    internal override IEnumerable<BrokenRule> Check(ParameterValues values) => Rules.Check(values);

    internal override IEnumerable<BrokenRule> CheckExperiment(Experiment experiment) =>
        Rules.CheckExperiment(experiment);

    internal override SteadyStates SolveSteadyStates(Experiment experiment, int threads) =>
        SteadyStatePair.Solve(experiment);

    internal override IEnumerable<(Section Section, QuantityValues Values)> Explain(
        SteadyStates ends, double? transitionGain)
    {
        SteadyStatePair pair = (SteadyStatePair)ends;
        if (pair.Reform is { } reform && !pair.Experiment.IsTemporary)
        {
            // A gain that depends on when the reform comes is not an elasticity to its size.
            double? gain = pair.Experiment.Interim.Count == 0 ? transitionGain : null;
            Decomposition decomposition = new(pair.Before, pair.After);
            yield return (Decomposition.Changes, decomposition.OfChanges());
            if (decomposition.HasElasticities)
            {
                yield return (Decomposition.Elasticities, decomposition.OfElasticities(pair.Baseline, reform, gain));
            }

            if (new FirstOrder(pair, decomposition).Compare() is { } comparison)
            {
                yield return (FirstOrder.Section, comparison);
            }
        }

        if (pair.Experiment.Blocks.TryGetValue(Settings.SizeRange, out ParameterValues? range))
        {
            yield return (SizeSlopes.Section, SizeSlopes.Of(pair, range));
        }
    }
}
