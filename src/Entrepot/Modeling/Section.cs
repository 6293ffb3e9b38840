namespace Entrepot.Modeling;

/// <summary>A block of results that is a model's own, such as a decomposition of the gains from trade.</summary>
/// <param name="Key">Its name in <c>result.json</c>.</param>
/// <param name="Title">Its heading on the screen, with the units.</param>
/// <param name="Quantities">Its entries.</param>
internal sealed record Section(string Key, string Title, IReadOnlyList<Quantity> Quantities)
{
    /// <summary>The entries that the screen shows; the files have them all.</summary>
    public IReadOnlyList<Quantity> Shown { get; init; } = Quantities;
}
