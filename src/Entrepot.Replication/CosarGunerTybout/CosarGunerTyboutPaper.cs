using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.CosarGunerTybout;

internal sealed class CosarGunerTyboutPaper : Paper
{
    public override Model Model => Catalog.CosarGunerTybout;

    public override string Source =>
        "Coşar, Guner and Tybout, \"Firm Dynamics, Job Turnover, and Wage Distributions in an Open Economy\", "
        + "first draft, June 2009";

    public override IEnumerable<Exhibit> Replicate(Runs runs)
    {
        Experiments experiments = new(runs);
        return [TableFive.Of(experiments), TableSix.Of(experiments), JobValues.Of(experiments)];
    }
}
