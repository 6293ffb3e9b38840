using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>What a user should know about a panel before trusting numbers from it.</summary>
internal static class PanelDoubts
{
    /// <summary>Among fewer plants than this, half may come or go by chance.</summary>
    private const int FewestToJudge = 30;

    public static IEnumerable<string> About(Panel panel) => new[]
    {
        panel.Counts.Dropped > 0 ? Dropped(panel.Counts, panel.MinEmployment) : null,
        panel.Counts.Negative > 0
            ? $"Employment or exports are negative in {Words.Count(panel.Counts.Negative)} of the rows, and read as "
                + "missing there. If employment is in logs, name it with --log-employment."
            : null,
        AboutYears(panel),
        AboutCoverage(panel),
        panel.Exports == ExportKind.None ? null : AboutExports(panel),
    }.OfType<string>();

    public static string Dropped(RowCounts counts, double? minEmployment)
    {
        (int Rows, string Reason)[] reasons =
        [
            (counts.Unidentified, "without an id or a year"),
            (counts.Inactive, "with neither positive revenue nor positive employment"),
            (counts.BelowMinimum, $"with employment unknown or below {Words.Exact(minEmployment ?? 0)}"),
        ];
        string why = reasons.Where(part => part.Rows > 0).ToArray() switch
        {
            [var only] => $", {only.Reason}",
            var parts => $": {Words.List(parts.Select(part => $"{Words.Count(part.Rows)} {part.Reason}"), "and")}",
        };
        return $"Dropped {Words.Count(counts.Dropped)} of {Words.Count(counts.Read)} rows{why}.";
    }

    private static string? AboutYears(Panel panel)
    {
        int[] span = [.. Enumerable.Range(panel.FirstYear, panel.LastYear - panel.FirstYear + 1)];
        int[] holes = [.. span.Where(year => !panel.Has(year))];
        return !span.Any(year => panel.Has(year) && panel.Has(year + 1))
                ? "The panel has no two years in a row, so it shows no entry, exit or yearly change."
            : holes.Length > 0
                ? $"No plant is active in {Words.Runs(holes)}. Entry, exit and job flows across the break are left out."
            : null;
    }

    /// <summary>One stray row after the last full year is enough to make every other plant exit.</summary>
    private static string? AboutCoverage(Panel panel)
    {
        var years = new (int Plants, int First, int Last)[panel.LastYear - panel.FirstYear + 1];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            ReadOnlySpan<PlantYear> history = panel.History(plant);
            years[history[0].Year - panel.FirstYear].First++;
            years[history[^1].Year - panel.FirstYear].Last++;
            foreach (ref readonly PlantYear row in history)
            {
                years[row.Year - panel.FirstYear].Plants++;
            }
        }

        static bool IsMost(int part, int whole) => whole >= FewestToJudge && 2 * part > whole;
        int[] breaks =
        [
            .. from index in Enumerable.Range(1, years.Length - 1)
               let before = years[index - 1]
               let after = years[index]
               where before.Plants > 0 && after.Plants > 0
               where IsMost(before.Last, before.Plants) || IsMost(after.First, after.Plants)
               select panel.FirstYear + index,
        ];
        return breaks.Length == 0
            ? null
            : $"In {Words.Runs(breaks)}, most plants are new or most of the year before are gone for good, which "
                + "counts as entry and exit. If a year is incomplete, or ids or coverage changed, leave it out.";
    }

    private static string? AboutExports(Panel panel)
    {
        (int known, int capped, bool areCodes) = (0, 0, panel.Exports == ExportKind.Value);
        foreach (ref readonly PlantYear row in panel.Rows)
        {
            known += row.KnowsExports ? 1 : 0;
            capped += row.Revenue > 0 && row.Exports > row.Revenue ? 1 : 0;
            areCodes &= row.Exports is 0 or 1 or 2 or double.NaN;
        }

        bool hasZeros = false;
        for (int index = 0; index < panel.Observations && !hasZeros; index++)
        {
            hasZeros = panel.Rows[index].Exports == 0;
        }

        return known == 0 ? "Exports are unknown in every row."
            : areCodes
                ? "Exports are all 0, 1 or 2, and are read as values. If they are codes, recode them as 1 for an "
                    + "exporter and 0 for any other plant."
            : !hasZeros && known < panel.Observations
                ? $"Exports are never 0, and are unknown in {Words.Count(panel.Observations - known)} rows, which the "
                    + "export figures leave out. If those plants did not export, write 0 there."
            : capped > 0 && panel.Exports == ExportKind.Value
                ? $"Exports exceed revenue in {Words.Count(capped)} rows, where the export share is capped at 1. "
                    + "The share is of total sales: check that revenue is not value added, and is in the same units."
            : null;
    }
}
