using Entrepot.Modeling;
using Entrepot.Panels;
using Entrepot.Scenarios;

namespace Entrepot.IO.Panels;

/// <summary>A row of names, and where the wanted columns stand in it.</summary>
internal sealed class Header(IReadOnlyList<string> names, ReadingPlan plan)
{
    /// <summary>How far down the names are looked for, below titles and notes.</summary>
    public const int RowsSearched = 200;

    private const int MostListed = 40;

    private readonly int[][] matches = [.. plan.Columns.Select(column => Matches(column.Name, names))];

    public IReadOnlyList<string> Names => names;

    public bool IsComplete => matches.All(found => found.Length > 0);

    /// <summary>Ranks rows by how much they look like the header, for the message when none is complete.</summary>
    public (int Found, int Cells) Likeness =>
        (matches.Count(found => found.Length > 0), names.Count(name => name.Length > 0));

    /// <summary>The position of each <see cref="Role"/>.</summary>
    /// <exception cref="PanelException">A column is not there, is there twice, or has two roles.</exception>
    public int[] Positions()
    {
        if (!IsComplete)
        {
            throw Lacking();
        }

        foreach ((int role, int[] found) in matches.Index())
        {
            WantedColumn wanted = plan.Columns[role];
            if (found.Length > 1)
            {
                string[] rivals = [.. found.Take(MostListed).Select(at => $"{at + 1} ({Words.Quote(names[at])})")];
                throw new PanelException(
                    $"{wanted.Option} {Words.Quote(wanted.Name)} fits columns {Words.List(rivals, "and")}. "
                    + "Spell it exactly as one of them, or rename the others.");
            }

            if (Array.FindIndex(matches, other => other[0] == found[0]) is var first && first < role)
            {
                throw new PanelException(
                    $"{plan.Columns[first].Option} and {wanted.Option} both name the column "
                    + $"{Words.Quote(names[found[0]])}. Each needs its own.");
            }
        }

        return [.. matches.Select(found => found[0])];
    }

    public PanelException Lacking(string advice = "")
    {
        string[] known = [.. names.Where(name => name.Length > 0)];
        IEnumerable<string> problems =
            from column in plan.Columns.Where((_, role) => matches[role].Length == 0)
            let likely = Spelling.Likely(column.Name, known)
            select $"There is no column {Words.Quote(column.Name)} for {column.Option}."
                + (likely is null ? "" : $" Did you mean {Words.Quote(likely)}?");
        IEnumerable<string> listed = known.Take(MostListed).Select(Words.Quote)
            .Concat(known.Length > MostListed ? [$"{Words.Count(known.Length - MostListed)} more"] : []);
        string columns = known.Length > 0 ? $"The columns are {Words.List(listed, "and")}." : "No column has a name.";
        return new PanelException($"{string.Join('\n', problems)}\n{columns} {advice}".TrimEnd());
    }

    /// <summary>The columns spelled just so; failing that, those that differ only in case and spacing.</summary>
    private static int[] Matches(string wanted, IReadOnlyList<string> names)
    {
        int[] exact = [.. Enumerable.Range(0, names.Count).Where(index => names[index] == wanted)];
        string plain = Plain(wanted);
        return exact.Length > 0 || plain.Length == 0
            ? exact
            : [.. Enumerable.Range(0, names.Count).Where(index => Plain(names[index]) == plain)];
    }

    /// <summary>R writes a space in a name as a dot, and Stata as an underscore.</summary>
    private static string Plain(string name) => string.Concat(
        name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '.' or '\uFEFF' or '\u200B')))
        .ToLowerInvariant();
}
