using Entrepot.Modeling;
using Entrepot.Panels;
using static Entrepot.Cli.Views.PanelFigures;

namespace Entrepot.Cli.Views;

/// <summary>A panel's moments: the sample, any warnings, the rates, the sizes and exporters' growth.</summary>
internal static class MomentsView
{
    public static void Add(Page page, PanelMoments moments)
    {
        Panel panel = moments.Panel;
        string exports = panel.Exports switch
        {
            ExportKind.Flag => " Exports are a flag.",
            ExportKind.Value => " Exports are values.",
            _ => "",
        };
        page.Heading(
            $"{Counted(panel.Plants, "plant")} in {Counted(panel.Observations, "row")}, from {panel.FirstYear} to "
            + $"{panel.LastYear}; {Words.Count((long)moments.Values["plants_with_gaps"]!)} with gaps.{exports}");
        panel.Warnings.ToList().ForEach(page.Warning);
        page.Table("lr", ["Moment", "value"], moments.Ratios.Select(moment => new[] { moment.Key, Shown(moment) }));
        AddSizes(page, ["plants", "employment"], [.. moments.Distributions.Take(2)]);
        AddSizes(page, ["exporting"], [.. moments.Distributions.Skip(2)]);
        if (moments.Growth.Count > 0)
        {
            page.Table(
                "lrrrr",
                ["Growth a year, over non-exporters'", "starters", "both years", "stoppers", "observations"],
                moments.Growth.Select(fit => new[]
                {
                    $"{fit.Variable}, {Counted(fit.Years, "year")}",
                    Percent(fit.Start),
                    Percent(fit.Both),
                    Percent(fit.Stop),
                    Words.Count(fit.Observations),
                }));
        }
    }

    private static string Shown((string Key, double? Value) moment) =>
        moment.Key.Split('_') is ["mean" or "sd", ..] or [.., "premium"]
            ? Decimals(moment.Value, 3)
            : Percent(moment.Value);

    private static void AddSizes(Page page, string[] titles, SizeDistribution[] columns)
    {
        if (columns is not [{ Floors: var floors }, ..])
        {
            return;
        }

        string[] Row(int floor, int index) =>
        [
            index == floors.Length - 1 ? $"{floor} or more" : $"{floor} to under {floors[index + 1]}",
            .. columns.Select(column => Percent(column.Shares[index])),
        ];
        page.Table("l" + new string('r', columns.Length), ["Workers", .. titles], floors.Select(Row));
    }
}
