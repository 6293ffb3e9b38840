using System.Text.RegularExpressions;

namespace Entrepot.Tests;

/// <summary>Holds the folders to the arrows in docs/architecture.md.</summary>
public partial class ArchitectureTests
{
    [Theory]
    [InlineData("Entrepot/Numerics", "Numerics")]
    [InlineData("Entrepot/Modeling", "Numerics", "Modeling")]
    [InlineData("Entrepot/Panels", "Numerics", "Modeling", "Panels")]
    [InlineData("Entrepot/Scenarios", "Modeling", "Scenarios")]
    [InlineData("Entrepot/Analysis", "Numerics", "Modeling", "Scenarios", "Analysis")]
    [InlineData("Entrepot/Models", "Numerics", "Modeling", "Models")]
    public void A_folder_uses_only_the_ones_below_it(string folder, params string[] allowed) =>
        Assert.All(Sources(folder), source =>
            Assert.Empty(Layer().Matches(source.Text).Select(match => match.Groups[1].Value).Except(allowed)));

    [Fact]
    public void Only_the_catalogs_and_its_own_folders_name_a_model()
    {
        foreach (
            string model in Directory
                .GetDirectories(Repository.PathOf("src/Entrepot/Models"))
                .Select(path => Path.GetFileName(path)))
        {
            Assert.DoesNotContain(Sources(""), source => source.Text.Contains(model, StringComparison.Ordinal)
                && !source.Path.Contains($"/{model}/", StringComparison.Ordinal)
                && !source.Path.EndsWith("/Papers.cs", StringComparison.Ordinal)
                && !source.Path.EndsWith("/Catalog.cs", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void The_library_touches_no_file_and_no_console() =>
        Assert.All(Sources("Entrepot"), source => Assert.DoesNotMatch(Outside(), source.Text));

    [Fact]
    public void Lines_fit_120_columns()
    {
        string[] folders = ["src", "tests", "benchmarks", "examples"];
        Assert.Empty(
            from path in folders.SelectMany(folder => Repository.Files(folder, "*.cs"))
            from line in Repository.Read(path).Split('\n').Index()
            where line.Item.Length > 120
            select $"{path}:{line.Index + 1}");
    }

    private static IEnumerable<(string Path, string Text)> Sources(string folder) =>
        Repository.Files($"src/{folder}", "*.cs").Select(path => (path, Repository.Read(path)));

    [GeneratedRegex(@"\bEntrepot\.([A-Z]\w+)")]
    private static partial Regex Layer();

    [GeneratedRegex(
        @"\b(Console|File|Directory)\.[A-Z]|\b(FileStream|StreamReader|StreamWriter|GetEnvironmentVariable)"
    )]
    private static partial Regex Outside();
}
