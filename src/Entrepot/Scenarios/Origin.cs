using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Where a part of a scenario was written. The default stands for code.</summary>
/// <param name="Source">The file or option.</param>
/// <param name="Line">The line in a file, from 1.</param>
/// <param name="IsOverride">Whether it was given on top of the file, which it then overrides.</param>
internal readonly record struct Origin(string? Source, int? Line = null, bool IsOverride = false)
{
    /// <summary>No place, but stronger than any: the origin of a value at a point of a sweep.</summary>
    public static Origin Strongest => new(null, IsOverride: true);

    /// <summary>The start of a message about this place.</summary>
    public string Prefix => Source is null ? "" : $"{Words.Printable(Source)}{(Line is null ? "" : $":{Line}")}: ";

    /// <summary>Sorts places as the user wrote them.</summary>
    public long Order => IsOverride ? long.MaxValue : Line ?? 0;
}
