using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>The tables of a result that the screen and the report share.</summary>
/// <param name="result">The result.</param>
/// <param name="isForScreen">Whether rows go by their keys, and tables must fit 80 columns.</param>
internal sealed class ResultTables(Result result, bool isForScreen)
{
    private readonly Scenario scenario = result.Scenario;
    private readonly Model model = result.Scenario.Model;

    private string[] MomentTitles => isForScreen
        ? ["raw sd, %", "HP sd, %", "own lag", "first row", "partner"]
        : ["SD, %", "SD after HP, %", "Autocorr.", "with first row", "across countries"];

    /// <summary>The model, what departs from its preset, and the policy.</summary>
    public IEnumerable<string[]> Question()
    {
        string[] overrides =
        [
            .. from set in scenario.Overrides
               where scenario.Calibration?.Parameters.All(key => key.Parameter != set.Key.Parameter) ?? true
               select $"{set.Key.Name} {set.Key.Parameter.InUnits(set.Value)}",
        ];
        string[][] baseline = overrides.Length > 0 ? [["Baseline", string.Join(", ", overrides)]] : [];
        return
        [
            ["Model", $"{model.Name}, preset {scenario.Preset.Name}"],
            .. baseline,
            .. PolicyWords.Rows(scenario, result.PeriodName()).DefaultIfEmpty(["Reform", "none"]),
        ];
    }

    /// <summary>What was fitted or chosen, and how. One result's screen shows that in other ways.</summary>
    public IEnumerable<string[]> Searches()
    {
        if (scenario.Calibration is { } fit)
        {
            string fitted = Words.List(fit.Parameters.Select(key => key.Name), "and");
            yield return ["Fitted", $"{fitted}, to match {Words.List(fit.Targets.Select(goal => goal.Key), "and")}"];
        }

        if (scenario.Optimization is (var instrument, var game, var objective, var low, var high))
        {
            string who = game == Game.Nash ? "each country, given the other's" : "home alone";
            string goal = objective == Objective.Transition ? "welfare with the transition" : "long-run consumption";
            yield return
            [
                "Chosen",
                $"a lasting {instrument} between {instrument.InUnits(low)} and {instrument.InUnits(high)}, by {who}, "
                    + $"to maximise its {goal}",
            ];
        }
    }

    public Table SteadyStates(Country country)
    {
        Quantity[] shown = [.. Shown(model.Presentation.Summary, country).Where(quantity =>
            (result.Baseline.Find(quantity, country) ?? 0) != 0 || (result.Reform?.Find(quantity, country) ?? 0) != 0)];
        Column[] columns =
            [Names(Titled("Steady state", country)), new("baseline"), new("reform"), new("change, %")];
        int count = result.Reform is null ? 2 : 4;
        return new Table(
            Titled(result.Reform is null ? "The steady state" : "The long run, before and after the reform", country),
            columns[..count],
            [
                .. shown.Select(quantity => new[]
                {
                    NameOf(quantity),
                    result.Level(ResultNumbers.Baseline, result.Baseline, quantity, country),
                    isForScreen
                        ? Figures.Level(quantity, result.Reform?.Find(quantity, country))
                        : result.Level("reform", result.Reform, quantity, country),
                    result.Change(quantity.KeyFor(country)),
                }[..count]),
            ])
        {
            Note = (isForScreen || result.Reform is null ? "" : $"{Naming.NotPoints} ") + Meanings(shown),
        };
    }

    /// <summary>The model's own blocks of results.</summary>
    public IEnumerable<Table> Sections() =>
        from section in model.AllSections
        where result.Sections.ContainsKey(section.Key)
        let table = Section(section, result.Sections[section.Key])
        where table.Rows.Count > 0
        select table;

    public PathSet? Transition(Country country) => result.Transition is not { } paths ? null : new PathSet(
        Titled("Change, %", country),
        result.Calendar()!,
        paths.Periods,
        [
            .. from quantity in Shown(model.Presentation.Paths, country)
               let path = paths.Find(quantity, country)
               let isSigned = quantity.Is(QuantityTraits.Share | QuantityTraits.AnySign)
               where path?[0] is not null && (isSigned ? path.Skip(1).Any(value => value != path[1]) : path[0] != 0)
               select isSigned
                   ? new PathRow(
                       quantity,
                       $"{NameOf(quantity)}, pts",
                       period => 100 * (path[period] - path[0]),
                       100 * (result.Reform?.Find(quantity, country) - path[0]))
                   : new PathRow(
                       quantity,
                       NameOf(quantity),
                       period => 100 * ((path[period] / path[0]) - 1),
                       result.ChangePercent?.Find(quantity, country)),
        ]);

    /// <summary>A shock to one country sets even equal countries apart.</summary>
    public IEnumerable<PathSet> Responses()
    {
        bool areApart = result.ImpulseResponse?.Country is not null || scenario.HasUnequalCountries;
        return result.ImpulseResponse is not { } response ? [] :
            from country in areApart ? CountryNames.Both : [Country.Home]
            select new PathSet(
                areApart ? $"Impulse, % ({country.Name()})" : "Impulse, %",
                result.Calendar()! with { ShownYears = [1, 2, 3, 5, 10] },
                response.Paths.Periods,
                [
                    .. from quantity in model.Presentation.Paths
                       where quantity.IsPerCountry || (areApart && country == Country.Home)
                       let path = response.Paths.Find(quantity, country)
                       where path is not null
                       select new PathRow(quantity, NameOf(quantity), period => 100 * path[period], Final: null),
                ]);
    }

    public IEnumerable<Table> Moments() => result.Moments is not { } moments ? [] :
        from country in result.Countries()
        let shown = (model.Presentation.Cycle ?? model.Presentation.Paths).Where(quantity =>
            (quantity.IsPerCountry || country == Country.Home) && moments.Raw.Sd.Find(quantity, country) is not null)
        where shown.Any()
        let cycle = moments.HpFiltered
        select new Table(
            Titled("Business-cycle moments", country),
            [Names(Titled("Moments", country)), .. MomentTitles.Select(title => new Column(title))],
            [
                .. shown.Select(quantity => (string[])
                [
                    NameOf(quantity),
                    .. moments.Kinds.Select(kind => Figures.Size(
                        100 * kind.Moments.Sd[quantity, country],
                        isForScreen ? null : 100 * result.ErrorOfSd(kind.Key, quantity, country))),
                    Figures.Correlation(cycle.Autocorrelation.Find(quantity, country)),
                    Figures.Correlation(cycle.Correlation(quantity, shown.First(), country, country)),
                    Figures.Correlation(quantity.IsPerCountry
                        ? cycle.Correlation(quantity, quantity, country, country.Partner())
                        : null),
                ]),
            ])
        {
            Note = ("The last three columns are correlations: with a series' own lag, with the first row, and with the "
                + $"partner's same series. They are after the HP filter ({Words.Exact(moments.HpLambda)}). "
                + Meanings(shown)).TrimEnd(),
        };

    public string Titled(string title, Country country) =>
        scenario.HasUnequalCountries ? $"{title} ({country.Name()})" : title;

    private static Column Names(string title) => new(title, ColumnKind.Key);

    private string NameOf(Quantity quantity) => isForScreen ? quantity.Key : Naming.Of(quantity, model);

    private string Meanings(IEnumerable<Quantity> quantities) => isForScreen ? "" : Naming.Meanings(quantities, model);

    private Table Section(Section section, QuantityValues values)
    {
        IReadOnlyList<Country> countries = result.Countries();
        bool Has(Quantity quantity, Country country) =>
            (quantity.IsPerCountry || country == Country.Home) && values.Find(quantity, country) is not null;
        Quantity[] shown = [.. (isForScreen ? section.Shown : section.Quantities)
            .Where(quantity => countries.Any(country => Has(quantity, country)))];
        return new Table(
            section.Title,
            [
                Names(isForScreen ? section.Title : "quantity"),
                .. countries.Select(country =>
                    new Column(countries.Count > 1 ? country.Name() : isForScreen ? "" : "value")),
            ],
            [
                .. shown.Select(quantity => (string[])
                [
                    NameOf(quantity),
                    .. countries.Select(country =>
                        result.Level(section.Key, Has(quantity, country) ? values : null, quantity, country)),
                ]),
            ])
        {
            Note = Meanings(shown),
        };
    }

    /// <summary>
    /// What belongs to neither country, like the exchange rate, is shown once, and only if it can move.
    /// </summary>
    private IEnumerable<Quantity> Shown(IEnumerable<Quantity> quantities, Country country) =>
        quantities.Where(quantity =>
            quantity.IsPerCountry || (scenario.HasUnequalCountries && country == Country.Home));
}
