using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;
using MathNet.Numerics.RootFinding;
using static Entrepot.Models.AlessandriaChoi.Parameters;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>
/// Table 6's search for the elasticity. A scenario's calibration cannot do it, since other parameters move along.
/// </summary>
internal sealed class ElasticitySearch(Runs runs, string[] economy)
{
    private const double TradeGrowth = 92.31;
    private const double LaborShare = 0.66;

    private readonly ParameterValues old = runs.Read("free-trade", economy).Baseline;

    public Result Solve()
    {
        // Growth in logs is nearly linear in θ.
        double elasticity = Brent.FindRoot(
            trial => Math.Log((100 + At(trial, old[CapitalShare]).ChangePercent![Quantities.TradeShare])
                / (100 + TradeGrowth)),
            lowerBound: 4.5,
            upperBound: 10,
            accuracy: 1e-7);
        Result found = At(elasticity, old[CapitalShare]);
        if (old[CapitalShare] == 0)
        {
            return found;
        }

        // α leaves trade alone. It only moves factor payments, which are L_P / (1-α), from labor to capital.
        double share = found.Baseline[Quantities.LaborShare];
        double payments = share * found.Baseline[Quantities.ProductionLabor] / old[Labor] / (1 - old[CapitalShare]);
        return At(elasticity, old[CapitalShare] + ((share - LaborShare) / payments));
    }

    private Result At(double elasticity, double capitalShare)
    {
        double stretch = (old[Elasticity] - 1) / (elasticity - 1), tariff = 1 + old[Tariff];
        ScenarioBuilder builder = new(Catalog.AlessandriaChoi);
        Dictionary<Parameter, double> moved = new()
        {
            [Elasticity] = elasticity,
            [CapitalShare] = capitalShare,
            [ShockSd] = stretch * old[ShockSd],
            [EntrantMean] = stretch * old[EntrantMean],
            [DeathScale] = old[DeathScale] / stretch,

            // The same (1+τ)^-θ (1+ξ)^(1-θ), and the same α_x (θ-1)/θ.
            [Iceberg] = Math.Pow(tariff * old[Iceberg], stretch) / tariff,
            [MaterialsShare] = old[MaterialsShare] * stretch * elasticity / old[Elasticity],
        };
        foreach (Parameter parameter in Catalog.AlessandriaChoi.Parameters)
        {
            builder = builder.WithBaseline(parameter, moved.GetValueOrDefault(parameter, old[parameter]));
        }

        return Runs.Solve(builder.WithReform(Tariff, 0).Build());
    }
}
