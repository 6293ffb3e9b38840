namespace Entrepot.Replication;

/// <summary>A paper, recomputed.</summary>
/// <param name="Paper">The paper.</param>
/// <param name="Exhibits">Its tables and figures.</param>
/// <param name="Scenarios">The text of the scenario files behind them, by their names.</param>
internal sealed record Replica(
    Paper Paper, IReadOnlyList<Exhibit> Exhibits, IReadOnlyDictionary<string, string> Scenarios)
{
    public IEnumerable<Cell> Cells => Exhibits.SelectMany(exhibit => exhibit.Cells);

    /// <summary>The cells, each with its place.</summary>
    public IEnumerable<(string Model, string Table, Cell Cell)> Listing =>
        Exhibits.SelectMany(exhibit => exhibit.Cells, (exhibit, cell) => (Paper.Model.Name, exhibit.Name, cell));

    public static Replica Of(Paper paper, int threads)
    {
        Runs runs = new(paper.Model, threads);
        return new Replica(paper, [.. paper.Replicate(runs)], runs.Files);
    }
}
