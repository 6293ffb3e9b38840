using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Models.AtkesonBurstein;
using Entrepot.Models.CosarGunerTybout;
using Entrepot.Models.GhironiMelitz;

namespace Entrepot.Models;

/// <summary>The models that come with Entrepot.</summary>
public static class Catalog
{
    /// <summary>Alessandria and Choi (2011): plants with changing productivity, and sunk costs of exporting.</summary>
    public static Model AlessandriaChoi { get; } = new AlessandriaChoiModel();

    /// <summary>Ghironi and Melitz (2005): entry and exporting over the business cycle.</summary>
    public static Model GhironiMelitz { get; } = new GhironiMelitzModel();

    /// <summary>Atkeson and Burstein (2010): firms that invest in their productivity, and free entry.</summary>
    public static Model AtkesonBurstein { get; } = new AtkesonBursteinModel();

    /// <summary>Coşar, Guner and Tybout (2009): firms that search for workers, and what trade does to jobs.</summary>
    public static Model CosarGunerTybout { get; } = new CosarGunerTyboutModel();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<Model> All { get; } =
        [AlessandriaChoi, GhironiMelitz, AtkesonBurstein, CosarGunerTybout];

    /// <summary>The model with this name, or null.</summary>
    public static Model? Find(string name) => All.FirstOrDefault(model => model.Name == name);
}
