using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.AtkesonBurstein;

internal sealed class AtkesonBursteinPaper : Paper
{
    public override Model Model => Catalog.AtkesonBurstein;

    public override string Source =>
        "Atkeson and Burstein, \"Innovation, Firm Dynamics, and International Trade\" (2010): the online appendix of "
        + "February 2010, and the workbook of results that comes with the authors' programs";

    public override IEnumerable<Exhibit> Replicate(Runs runs) =>
        [.. Workbook.Tables(runs), Transitions.Of(runs), .. Appendix.Results(runs)];
}
