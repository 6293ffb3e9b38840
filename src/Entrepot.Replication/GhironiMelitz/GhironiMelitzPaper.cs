using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Replication.GhironiMelitz;

internal sealed class GhironiMelitzPaper : Paper
{
    public override Model Model => Catalog.Find("ghironi-melitz")!;

    public override string Source => "";

    public override IEnumerable<Exhibit> Replicate(Runs runs) => [];
}
