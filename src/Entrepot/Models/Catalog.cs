using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;

namespace Entrepot.Models;

/// <summary>The models that come with Entrepot.</summary>
public static class Catalog
{
    /// <summary>Alessandria and Choi (2011): plants with changing productivity, and sunk costs of exporting.</summary>
    public static Model AlessandriaChoi { get; } = new AlessandriaChoiModel();

    /// <summary>Every model.</summary>
    public static IReadOnlyList<Model> All { get; } = [AlessandriaChoi];

    internal static IReadOnlyList<string> Names => [.. All.Select(model => model.Name)];

    /// <summary>The model with this name, or null.</summary>
    public static Model? Find(string name) => All.FirstOrDefault(model => model.Name == name);
}
