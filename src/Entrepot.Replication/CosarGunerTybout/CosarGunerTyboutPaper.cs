using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.CosarGunerTybout;

internal sealed class CosarGunerTyboutPaper : Paper
{
    public override Model Model => Catalog.Find("cosar-guner-tybout")!;

    public override string Source => "";

    public override IEnumerable<Exhibit> Replicate(Runs runs) => [];
}
