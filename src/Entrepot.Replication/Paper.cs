using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.Replication;

/// <summary>A paper whose numbers Entrepot recomputes.</summary>
internal abstract class Paper
{
    public abstract Model Model { get; }

    /// <summary>The model's name as prose has it: Alessandria-Choi.</summary>
    public string Authors => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Model.Name);

    /// <summary>The version that the printed numbers are taken from.</summary>
    public abstract string Source { get; }

    public abstract IEnumerable<Exhibit> Replicate(Runs runs);
}
