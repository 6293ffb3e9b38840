using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.AlessandriaChoi;

internal sealed class AlessandriaChoiPaper : Paper
{
    public override Model Model => Catalog.Find("alessandria-choi")!;

    public override string Source => "";

    public override IEnumerable<Exhibit> Replicate(Runs runs) => [];
}
