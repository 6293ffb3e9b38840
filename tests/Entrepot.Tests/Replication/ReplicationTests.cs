using System.Collections.Concurrent;
using Entrepot.Replication;

namespace Entrepot.Tests.Replication;

/// <summary>Each paper's verdicts are on file, so a cell cannot stop matching, or vanish, unseen.</summary>
public class ReplicationTests
{
    private static readonly ConcurrentDictionary<string, Lazy<Replica>> Replicas = new();

    public static TheoryData<string> Models => [.. Papers.All.Select(paper => paper.Model.Name)];

    /// <summary>A paper is recomputed once for all tests.</summary>
    internal static Replica Of(string model) => Replicas.GetOrAdd(model, _ => new(() =>
        Replica.Of(Papers.All.Single(paper => paper.Model.Name == model), Environment.ProcessorCount))).Value;

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_cell_keeps_its_verdict(string model)
    {
        string[] verdicts =
        [
            .. from exhibit in Of(model).Exhibits
               from cell in exhibit.Cells
               select $"{(cell.Matches ? "matches" : "DIFFERS")} | {exhibit.Name} | {cell.Row} | {cell.Column}",
        ];
        string stored = $"tests/Entrepot.Tests/Replication/{model}.txt", found = $"artifacts/{model}.txt";
        File.WriteAllLines(Repository.PathOf(found), verdicts);

        string[] expected = Repository.Read(stored).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Empty(expected.Except(verdicts));
        Assert.True(
            expected.SequenceEqual(verdicts), $"There are new cells. If they are right, copy {found} to {stored}.");
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Cells_are_distinct_and_finite_and_each_miss_has_a_reason(string model)
    {
        Replica replica = Of(model);
        Assert.Distinct(replica.Exhibits.Select(exhibit => exhibit.Name));
        Assert.All(replica.Exhibits, exhibit => Assert.Distinct(exhibit.Cells.Select(cell => (cell.Row, cell.Column))));
        Assert.All(replica.Cells, cell => Assert.True(double.IsFinite(cell.Printed + cell.Computed + cell.Tolerance)));
        Assert.DoesNotContain(replica.Cells, cell => !cell.Matches && string.IsNullOrWhiteSpace(cell.Note));
    }
}
