using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>Impulse responses and moments on the screen, in percent.</summary>
internal static class FluctuationTables
{
    public static void AddResponse(
        Page page,
        ImpulseResponse response,
        Calendar calendar,
        IEnumerable<Quantity> quantities,
        Country country,
        string title)
    {
        IEnumerable<PathRow> rows =
            from quantity in quantities
            let path = response.Paths.Find(quantity, country)
            where path is not null
            select new PathRow(quantity.Key, period => 100 * path[period], Final: null);
        PathTable.Add(page, title, calendar with { ShownYears = [1, 2, 3, 5, 10] }, response.Paths.Periods, rows);
    }

    public static void AddMoments(Page page, Moments moments, Presentation presentation, Country country, string title)
    {
        Quantity[] shown = [.. (presentation.Cycle ?? presentation.Paths).Where(quantity =>
            (quantity.IsPerCountry || country == Country.Home) && moments.Raw.Sd.Find(quantity, country) is not null)];
        if (shown is not [var reference, ..])
        {
            return;
        }

        SecondMoments cycle = moments.HpFiltered;
        page.Table(
            "lrrrrr",
            [title, "raw sd, %", "HP sd, %", "own lag", "first row", "partner"],
            shown.Select(quantity =>
                new[]
                {
                    quantity.Key,
                    Figures.Size(100 * moments.Raw.Sd[quantity, country]),
                    Figures.Size(100 * cycle.Sd[quantity, country]),
                    Figures.Correlation(cycle.Autocorrelation.Find(quantity, country)),
                    Figures.Correlation(cycle.Correlation(quantity, reference, country, country)),
                    Figures.Correlation(
                        quantity.IsPerCountry ? cycle.Correlation(quantity, quantity, country, country.Partner()) : null
                    ),
                }));
    }

    public static string MomentsLegend(Moments moments) =>
        "The last three columns are correlations: with a series' own lag, with the first row, and with the partner's "
        + $"same series. They are after the HP filter ({Words.Exact(moments.HpLambda)}).";
}
