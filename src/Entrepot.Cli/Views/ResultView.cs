using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Views;

/// <summary>A result on one screen: the answer, any warnings, the question, the steady states, and the path.</summary>
internal sealed class ResultView(Result result)
{
    private readonly Page page = new();
    private readonly Scenario scenario = result.Scenario;
    private readonly Presentation presentation = result.Scenario.Model.Presentation;

    /// <summary>Equal countries are shown once.</summary>
    private IReadOnlyList<Country> Countries => scenario.HasUnequalCountries ? CountryNames.Both : [Country.Home];

    private Calendar? Calendar => (scenario.Model as ITransitionModel)?.CalendarOf(scenario.Baseline);

    public static Page Of(Result result, string? folder) => new ResultView(result).Compose(folder);

    private Page Compose(string? folder)
    {
        page.Heading(string.Join('\n', Headline.Of(result, Countries)));
        foreach (string warning in result.Warnings)
        {
            page.Warning(warning);
        }

        page.Table("lw", [], Question());
        if (result.Calibration is { } fit && scenario.Calibration is { } request)
        {
            CalibrationTables.Add(page, result, fit, request);
        }

        foreach (Country country in Countries)
        {
            AddSteadyStates(country);
        }

        foreach (Section section in scenario.Model.AllSections.Where(known => result.Sections.ContainsKey(known.Key)))
        {
            AddSection(section, result.Sections[section.Key]);
        }

        if (result.Transition is { } paths && Calendar is { } calendar)
        {
            foreach (Country country in Countries)
            {
                PathTable.Add(page, Titled("Change, %", country), calendar, paths.Periods, Changes(paths, country));
            }
        }

        AddFluctuations();
        foreach (string note in result.Notes)
        {
            page.Paragraph(note);
        }

        page.Paragraph(Footer(folder));
        return page;
    }

    private IEnumerable<string[]> Question()
    {
        string[] overrides =
        [
            .. scenario
                .Overrides.Where(set =>
                    scenario.Calibration?.Parameters.All(key => key.Parameter != set.Key.Parameter) ?? true)
                .Select(set => $"{set.Key.Name} {set.Key.Parameter.InUnits(set.Value)}"),
        ];
        yield return ["Model", $"{scenario.Model.Name}, preset {scenario.Preset.Name}"];
        if (overrides.Length > 0)
        {
            yield return ["Baseline", string.Join(", ", overrides)];
        }

        foreach (
            string[] row in PolicyWords
                .Rows(scenario, Calendar?.PeriodName ?? "period")
                .DefaultIfEmpty(["Reform", "none"]))
        {
            yield return row;
        }
    }

    private void AddSteadyStates(Country country)
    {
        int columns = result.Reform is null ? 2 : 4;
        string[] header = [Titled("Steady state", country), "baseline", "reform", "change, %"];
        page.Table(
            "lrrr"[..columns],
            header[..columns],
            from quantity in Shown(presentation.Summary, country)
            let before = result.Baseline.Find(quantity, country)
            let after = result.Reform?.Find(quantity, country)
            where (before ?? 0) != 0 || (after ?? 0) != 0
            select new[]
            {
                quantity.Key, Figures.Level(quantity, before), Figures.Level(quantity, after),
                Figures.Change(result.ChangePercent?.Find(quantity, country)),
            }[..columns],
            gap: 3);
    }

    private IEnumerable<PathRow> Changes(QuantityPaths paths, Country country) =>
        from quantity in Shown(presentation.Paths, country)
        let path = paths.Find(quantity, country)
        let isSigned = quantity.Is(QuantityTraits.Share | QuantityTraits.AnySign)
        where path?[0] is not null && (isSigned ? path.Skip(1).Any(value => value != path[1]) : path[0] != 0)
        select isSigned
            ? new PathRow(
                $"{quantity.Key}, pts",
                period => 100 * (path[period] - path[0]),
                100 * (result.Reform?.Find(quantity, country) - path[0]))
            : new PathRow(
                quantity.Key,
                period => 100 * ((path[period] / path[0]) - 1),
                result.ChangePercent?.Find(quantity, country));

    private void AddFluctuations()
    {
        if (result.ImpulseResponse is { } response && Calendar is { } calendar)
        {
            // A shock to one country sets even equal countries apart.
            bool areApart = response.Country is not null || scenario.HasUnequalCountries;
            foreach (Country country in areApart ? CountryNames.Both : [Country.Home])
            {
                IEnumerable<Quantity> rows = presentation.Paths.Where(quantity =>
                    quantity.IsPerCountry || (areApart && country == Country.Home));
                string title = areApart ? $"Impulse, % ({country.Name()})" : "Impulse, %";
                FluctuationTables.AddResponse(page, response, calendar, rows, country, title);
            }
        }

        if (
            (result.Transition ?? result.ImpulseResponse?.Paths) is not null
            && Calendar is { PeriodsPerYear: > 1 } finer)
        {
            page.Paragraph($"The columns show the first {finer.PeriodName} of each year.");
        }

        if (result.Moments is { } moments)
        {
            foreach (Country country in Countries)
            {
                FluctuationTables.AddMoments(page, moments, presentation, country, Titled("Moments", country));
            }

            page.Paragraph(FluctuationTables.MomentsLegend(moments));
        }
    }

    private void AddSection(Section section, QuantityValues values)
    {
        string[][] rows =
        [
            .. from quantity in section.Shown
               let cells = Countries.Select(country =>
                   quantity.IsPerCountry || country == Country.Home ? values.Find(quantity, country) : null)
               where cells.Any(cell => cell is not null)
               select cells.Select(cell => Figures.Level(quantity, cell)).Prepend(quantity.Key).ToArray(),
        ];
        if (rows.Length > 0)
        {
            string[] header =
            [
                section.Title,
                .. Countries.Select(country => Countries.Count > 1 ? country.Name() : ""),
            ];
            page.Table("lrr"[..header.Length], header, rows, gap: 3);
        }
    }

    /// <summary>
    /// What belongs to neither country, like the exchange rate, is shown once, and only if it can move.
    /// </summary>
    private IEnumerable<Quantity> Shown(IEnumerable<Quantity> quantities, Country country) =>
        quantities.Where(quantity =>
            quantity.IsPerCountry || (scenario.HasUnequalCountries && country == Country.Home));

    private string Titled(string title, Country country) =>
        scenario.HasUnequalCountries ? $"{title} ({country.Name()})" : title;

    private string Footer(string? folder)
    {
        string horizon = result.Transition is { } paths && Calendar is { } calendar
            ? $" over {paths.Periods} {calendar.PeriodName}{(paths.Periods == 1 ? "" : "s")}"
            : "";
        string files = folder is null
            ? "Add --json or --out DIR for every result."
            : $"The files are in {Words.Printable(folder)}";
        return $"Solved{horizon}; the largest residual is "
            + $"{Words.Rounded(result.Diagnostics.MaxResidual, digits: 1)}.\n{files}";
    }
}
