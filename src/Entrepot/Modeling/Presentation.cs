namespace Entrepot.Modeling;

/// <summary>What a model shows first when it has a reader's attention for one screen.</summary>
/// <param name="Paper">The paper, as cited.</param>
/// <param name="Trade">The quantity that the headline calls trade; null if there is none.</param>
/// <param name="Summary">The rows of the table of steady states.</param>
/// <param name="Paths">The rows of the table of the transition.</param>
/// <param name="ExampleReform">The reform that <c>entrepot new</c> starts the user with.</param>
internal sealed record Presentation(
    string Paper,
    Quantity? Trade,
    IReadOnlyList<Quantity> Summary,
    IReadOnlyList<Quantity> Paths,
    (Parameter Parameter, double Value) ExampleReform)
{
    /// <summary>
    /// The rows of the table of moments, if not <see cref="Paths"/>. The first is the cycle's reference.
    /// </summary>
    public IReadOnlyList<Quantity>? Cycle { get; init; }

    /// <summary>The quantity that is imports over GDP when trade balances, if not <see cref="Trade"/>.</summary>
    public Quantity? Openness { get; init; } = Trade;

    /// <summary>What a report draws from the model's own tables.</summary>
    public IReadOnlyList<Curve> Curves { get; init; } = [];

    /// <summary>Other starting reforms, by the name of each preset that the usual one does not suit.</summary>
    public Dictionary<string, (Parameter Parameter, double Value)> PresetReforms { get; init; } = [];
}
