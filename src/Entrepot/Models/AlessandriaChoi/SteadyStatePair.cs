using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The steady states before and after a reform, on one grid that is wide enough for both.</summary>
internal sealed record SteadyStatePair(WorldSteadyState Before, WorldSteadyState After) : SteadyStates
{
    private const double WidenAbove = 1e-6;
    private const double WarnAbove = 1e-4;
    private const double WideningStep = 2;
    private const double WidestDefault = 14;

    /// <summary>The settings of <c>[survey]</c>, whose scale the tables use; null without that block.</summary>
    private ParameterValues? SurveySettings { get; init; }

    public static SteadyStatePair Solve(Experiment experiment)
    {
        bool mayWiden = !experiment.Numerics.Has(NumericSettings.SdAbove);
        while (true)
        {
            ProductivityGrid grid = new(experiment);
            WorldSteadyState before = SolveOn(grid, experiment.Baseline, experiment.AtBaseline);
            WorldSteadyState after = experiment.Reform is { } reform
                ? SolveOn(grid, reform, "after the reform")
                : before;
            CountrySteadyState[] countries = [before.Home, before.Foreign, after.Home, after.Foreign];
            PlantStatistics[] plants = [.. countries.Select(country => new PlantStatistics(country.Year))];
            (double Bottom, double Top)[] edges = [.. plants.Select(country => country.EdgeMass())];
            (double bottom, double top) = (edges.Max(edge => edge.Bottom), edges.Max(edge => edge.Top));

            // Near autarky only the very best plants export, and they lie beyond the usual range.
            if (mayWiden && top > WidenAbove && grid.SdAbove < WidestDefault)
            {
                experiment = experiment with
                {
                    Numerics = experiment.Numerics.With((NumericSettings.SdAbove, grid.SdAbove + WideningStep)),
                };
                continue;
            }

            QuantityValues baseline = Report.OfSteadyState(before);
            ParameterValues? survey = experiment.Blocks.GetValueOrDefault(Survey.Block);
            return new SteadyStatePair(before, after)
            {
                SurveySettings = survey,
                Tables = new PlantTables(before, experiment.Reform is null ? null : after, survey).All,
                LargestResidual = Residual.Largest([before.LargestResidual, after.LargestResidual]),
                Baseline = baseline,
                Reform = experiment.Reform is null ? null : ImportResponse.AddTo(Report.OfSteadyState(after), baseline),
                Numerics = grid.Record(NumericSettings.WithPathDefaults(experiment.Numerics)),
                EdgeMass = Math.Max(bottom, top),
                Warnings = [.. new[]
                {
                    grid.CoarsenessWarning,
                    grid.StopperWarning(plants.Min(country => country.StopperRate)),
                    EdgeWarning(bottom, "plants lie at its bottom", NumericSettings.SdBelow),
                    EdgeWarning(top, "sales or exports lie at its top", NumericSettings.SdAbove),
                    IdleFeeWarning(before.Economy),
                }.OfType<string>()],
                Distribution = PlantDistribution.OfSteadyState(before, Stage.Baseline)
                    .Concat(experiment.Reform is null ? [] : PlantDistribution.OfSteadyState(after, Stage.Reform)),
            };
        }
    }

    /// <summary>The same pair with the final steady state that a path has led to.</summary>
    public SteadyStatePair EndingIn(WorldSteadyState final)
    {
        CountryYear[] years = [final.Home.Year, final.Foreign.Year];
        return this with
        {
            After = final,
            Tables = new PlantTables(Before, final, SurveySettings).All,
            LargestResidual = Residual.Largest([LargestResidual, final.LargestResidual]),
            Reform = ImportResponse.AddTo(Report.OfSteadyState(final), Baseline),
            EdgeMass = Math.Max(EdgeMass ?? 0, TopEdge(years)),
            Warnings = [.. Warnings, .. new[] { LaterEdgeWarning(years) }.OfType<string>()],
            Distribution = PlantDistribution.OfSteadyState(Before, Stage.Baseline)
                .Concat(PlantDistribution.OfSteadyState(final, Stage.Reform)),
        };
    }

    /// <summary>The grid is chosen for the two ends, and a passing policy can ask for more of it.</summary>
    public IEnumerable<string> GridWarningsAlong(WorldPath path)
    {
        if (path.Schedule.Length == 1)
        {
            return [];
        }

        ParameterValues dearest = path.Schedule.Steps.MaxBy(step => step[Parameters.ExportStartupCost])!;
        string?[] warnings =
        [
            new ProductivityGrid(new Experiment(Before.Economy.Values, dearest, Numerics)).CoarsenessWarning,
            LaterEdgeWarning(CountryNames.Both.SelectMany(country => path[country].Take(path.Schedule.Length))),
        ];
        return warnings.OfType<string>().Except(Warnings);
    }

    /// <summary>A warning about years that had no say in the grid, unless the ends have given one already.</summary>
    private string? LaterEdgeWarning(IEnumerable<CountryYear> years) => EdgeMass > WarnAbove
        ? null
        : EdgeWarning(TopEdge(years), "some years' exports lie at its top", NumericSettings.SdAbove);

    private static double TopEdge(IEnumerable<CountryYear> years) =>
        years.Max(year => new PlantStatistics(year).EdgeMass().Top);

    private static string? IdleFeeWarning(Economy economy) => economy is { HasBond: false, BondFee: > 0 }
        ? "bond_fee has no effect while trade balances every year. Set bond_trading = 1 to let the countries lend."
        : null;

    private static WorldSteadyState SolveOn(ProductivityGrid grid, ParameterValues values, string stage)
    {
        Economy economy = new(values);
        return WorldSteadyState.Solve(economy, new PlantProcess(economy, grid.Nodes), stage);
    }

    private static string? EdgeWarning(double mass, string what, Parameter setting) =>
        mass > WarnAbove
            ? $"The productivity grid ends too early: {Words.Percent(mass, digits: 2)} of {what}, so the results may "
                + $"be off. Raise {setting.Key} under [numerics]."
            : null;
}
