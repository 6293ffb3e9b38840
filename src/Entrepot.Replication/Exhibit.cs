using Entrepot.IO.Reporting;

namespace Entrepot.Replication;

/// <summary>One table, figure or set of formulas of a paper, recomputed.</summary>
/// <param name="Name">The paper's own name for it, such as "Table 5". It is unique within the paper.</param>
/// <param name="Title">What it shows, in a few words.</param>
internal sealed record Exhibit(string Name, string Title)
{
    /// <summary>How it was computed, and where its tolerances come from.</summary>
    public string? Remark { get; init; }

    public IReadOnlyList<Cell> Cells { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];
}
