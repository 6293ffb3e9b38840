using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.AlessandriaChoi;

internal sealed class AlessandriaChoiPaper : Paper
{
    public override Model Model => Catalog.AlessandriaChoi;

    public override string Source =>
        "George Alessandria and Horag Choi, \"Establishment Heterogeneity, Exporter Dynamics, and the Effects of Trade "
        + "Liberalization\", version of March 2011";

    public override IEnumerable<Exhibit> Replicate(Runs runs)
    {
        Transitions transitions = new(runs);
        return
        [
            PlantTables.Targets(runs), PlantTables.Implications(runs), GrowthTable.Of(runs),
            ReformTables.FreeTrade(runs, transitions), ReformTables.SameTradeResponse(runs),
            PlantFigures.Productivity(runs), PlantFigures.Sizes(runs),
            TariffFigures.Exporters(runs), TariffFigures.Aggregates(runs),
            PathFigures.Aggregates(runs, transitions), PathFigures.Trade(runs, transitions),
            PathFigures.Variations(transitions),
        ];
    }
}
