using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Finds the valid name that a user most likely meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 60;
    private const int MostListed = 8;

    /// <summary>The nearest name as a question; if none is near, the choices, or the nearest of many.</summary>
    public static string Advice(string typed, IEnumerable<string> names, string listing = "entrepot models MODEL")
    {
        string[] all = [.. names];
        return Likely(typed, all) is { } likely ? $"Did you mean \"{likely}\"?"
            : all.Length == 0 ? "Remove it."
            : all.Length <= MostListed ? $"Use {Words.List(all.Select(Words.Quote), "or")}."
            : $"The nearest is \"{Nearest(typed, all)}\"; `{listing}` lists them all.";
    }

    /// <summary>
    /// The name that is a slip of the hand away, or that holds what was typed; null if there is none.
    /// </summary>
    public static string? Likely(string typed, IReadOnlyList<string> names)
    {
        string? nearest = Nearest(typed, names);
        return nearest is not null && Distance(Plain(typed), Plain(nearest)) <= Math.Max(1, nearest.Length / 3)
            ? nearest
            : names.FirstOrDefault(name =>
                typed.Length >= 4 && Plain(name).Contains(Plain(typed), StringComparison.Ordinal));
    }

    private static string? Nearest(string typed, IEnumerable<string> names) =>
        names.MinBy(name => Distance(Plain(typed), Plain(name)));

    private static string Plain(string name) =>
        name[..Math.Min(name.Length, LongestCompared)].ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours between two words.</summary>
    private static int Distance(string from, string to)
    {
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int row = 0; row <= from.Length; row++)
        {
            for (int column = 0; column <= to.Length; column++)
            {
                edits[row, column] = row == 0 || column == 0
                    ? row + column
                    : Math.Min(
                        edits[row - 1, column - 1] + (from[row - 1] == to[column - 1] ? 0 : 1),
                        1 + Math.Min(edits[row - 1, column], edits[row, column - 1]));
                if (row > 1 && column > 1 && from[row - 1] == to[column - 2] && from[row - 2] == to[column - 1])
                {
                    edits[row, column] = Math.Min(edits[row, column], edits[row - 2, column - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
