using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Models.CosarGunerTybout;

namespace Entrepot.Models;

/// <summary>The models that come with Entrepot.</summary>
public static class Catalog
{
    /// <summary>Alessandria and Choi (2011): plants with changing productivity, and sunk costs of exporting.</summary>
    public static Model AlessandriaChoi { get; } = new AlessandriaChoiModel();

    /// <summary>Coşar, Guner and Tybout (2009): firms that search for workers, and what trade does to jobs.</summary>
    public static Model CosarGunerTybout { get; } = new CosarGunerTyboutModel();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<Model> All { get; } = [AlessandriaChoi, CosarGunerTybout];

    internal static IReadOnlyList<string> Names => [.. All.Select(model => model.Name)];

    /// <summary>The model with this name, or null.</summary>
    public static Model? Find(string name) => All.FirstOrDefault(model => model.Name == name);
}
