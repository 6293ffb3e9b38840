using Entrepot.Replication.AlessandriaChoi;
using Entrepot.Replication.AtkesonBurstein;
using Entrepot.Replication.CosarGunerTybout;
using Entrepot.Replication.GhironiMelitz;

namespace Entrepot.Replication;

/// <summary>The papers that <c>entrepot replicate</c> knows.</summary>
internal static class Papers
{
    public static IReadOnlyList<Paper> All { get; } =
        [new AlessandriaChoiPaper(), new GhironiMelitzPaper(), new AtkesonBursteinPaper(), new CosarGunerTyboutPaper()];
}
