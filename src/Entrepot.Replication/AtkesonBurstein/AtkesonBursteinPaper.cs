using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.AtkesonBurstein;

internal sealed class AtkesonBursteinPaper : Paper
{
    public override Model Model => Catalog.Find("atkeson-burstein")!;

    public override string Source => "";

    public override IEnumerable<Exhibit> Replicate(Runs runs) => [];
}
