using Entrepot.Analysis;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;
using static Entrepot.IO.Reporting.Results.Naming;

namespace Entrepot.IO.Reporting.Results;

/// <summary>The report of one scenario.</summary>
internal sealed class ResultReport(Result result)
{
    private const string Iceberg = "iceberg";

    /// <summary>A path of more years than this gets a second chart of consumption, for its first years.</summary>
    private const int ManyYears = 100, FirstYears = 20;

    private readonly Scenario scenario = result.Scenario;
    private readonly Model model = result.Scenario.Model;
    private readonly ResultTables tables = new(result, isForScreen: false);

    private IEnumerable<Parameter> Moved =>
        scenario.Announcements.SelectMany(news => news.Moves, (_, move) => move.Key.Parameter).Distinct();

    public static Report Of(Result result) => new ResultReport(result).Compose();

    public static Chapter Rerun(Scenario scenario, string[] options) => Chapter.Rerun(
        ["run", EarlierResult.Scenario, .. options],
        new Prose("The scenario lies beside this report, with every value filled in:"),
        new Listing(ScenarioText.Toml(scenario)));

    private Report Compose() => new(
        $"{InPrint(Subject())}: {Naming.Of(model)}", [.. Headline.Of(result).Select(InPrint)])
    {
        Question = [.. Economy(scenario), .. Question().Where(entry => entry.Text.Length > 0)],
        Warnings = result.Warnings,
        Chapters =
        [
            new("Transition", [.. Transition()]),
            new("Impulse responses", [.. Responses()]),
            new("Distributions", [.. result.Countries().SelectMany(country =>
                DistributionCharts.Of(result, country, title => tables.Titled(title, country)))]),
            new("Main results", [.. MainResults()]),
            new("Calibration", [.. CalibrationTables.Of(result, isForScreen: false)
                .Append(MethodTables.StandardErrors(result)).OfType<Table>()]),
            new("Parameters", [MethodTables.Parameters(scenario), .. MethodTables.Settings(scenario)]),
            new(
                "Accuracy",
                new Prose(result.Accuracy is null ? MethodTables.NotVerified : MethodTables.Verified),
                MethodTables.Diagnostics(result)),
            new("All quantities", [.. result.Countries().Select(Everything)]),
            Rerun(scenario, result.Accuracy is null ? [] : ["--verify"]),
        ],
    };

    private string Subject()
    {
        string[] moved = [.. Moved.Select(parameter => parameter.Key == Iceberg ? "iceberg costs" : parameter.Key)];
        return scenario switch
        {
            { Optimization: { Game: Game.BestResponse } request } => $"Home's best {request.Instrument}",
            { Optimization: { } request } => $"The Nash {request.Instrument}",
            _ when moved.Length > 0 => moved.Length > 3 ? "A reform" : $"A change in {Words.List(moved, "and")}",
            _ when result.ImpulseResponse is not null || result.Moments is not null => "Shocks and cycles",
            { Calibration: not null } => "A calibration",
            _ => "The steady state",
        };
    }

    private IEnumerable<(string Name, string Text)> Question()
    {
        IEnumerable<string[]> rows = tables.Searches().Concat(tables.Question().Skip(1));
        foreach (string[] row in rows.Where(row => row[1] != "none" || result.Reform is not null))
        {
            yield return (row[0], InPrint(row[1]));
        }

        if (result.Reform is not null)
        {
            IEnumerable<string> terms = Moved.Select(moved => Defined(Lettering.Label(moved.Key), Meaning(moved)));
            yield return ("Terms", string.Join('\n', terms.Append(Defined("Welfare", Gain))));
            yield return ("Timing", Timing());
        }
    }

    private string Timing()
    {
        if (result.Transition is not { } paths || result.Calendar() is not (var period, var perYear, _))
        {
            return "Two steady states are compared. The way from one to the other is not counted.";
        }

        string year = perYear > 1 ? $" A year has {perYear} {period}s." : "";
        return $"The reform is learnt in {period} 1, without warning. The economy is followed for "
            + $"{Words.Count(paths.Periods)} {period}{(paths.Periods == 1 ? "" : "s")}.{year}";
    }

    private IEnumerable<Part> Transition()
    {
        if (result.Transition is not { } paths)
        {
            return [];
        }

        PathSet[] countries = [.. result.Countries().Select(country => tables.Transition(country)!)];
        (int periods, int perYear) = (PathCharts.PeriodsOfInterest(result, paths), result.Calendar()!.PeriodsPerYear);
        IEnumerable<Chart> closeUp = periods <= ManyYears * perYear ? [] : PathCharts
            .Of(result, "first-years", countries, PathCharts.WithNews(result), FirstYears * perYear)
            .Take(1)
            .Select(chart => chart with
            {
                Title = $"{chart.Title}, the first {FirstYears} years",
                Y = chart.Y with { Marks = PathCharts.Change.Marks },
            });
        return
        [
            new Prose("Time 0 is the baseline. A change is in percent of the baseline, even for a share, unless it is "
                + $"said to be in points. Every quantity's whole path is in {EarlierResult.Transition}."),
            .. PathCharts.OfPolicy(result, periods),
            .. closeUp,
            .. PathCharts.Of(result, "transition", countries, PathCharts.WithNews(result), periods),
            .. countries.Zip(CountryNames.Both, (set, country) =>
                set.ToTable(tables.Titled("The transition: changes from the baseline", country))),
        ];
    }

    private IEnumerable<Part> Responses()
    {
        PathSet[] countries = [.. tables.Responses()];
        return result.ImpulseResponse is not { } response ? [] :
        [
            new Prose(InPrint($"The baseline's response, to first order, to a {Words.Percent(response.Size)} shock to "
                + $"{CountryNames.InputKey(response.Variable.Key, response.Country)} in {result.PeriodName()} 1.")),
            .. PathCharts.Of(result, "impulse", countries, PathCharts.Years, response.Paths.Periods),
            .. countries.Zip(CountryNames.Both, (set, country) =>
                set.ToTable("Responses to the shock" + (countries.Length > 1 ? $" ({country.Name()})" : ""))),
        ];
    }

    private IEnumerable<Part> MainResults() =>
    [
        .. result.Welfare is null ? [] : new[] { Welfare() },
        .. result.Countries().Select(tables.SteadyStates),
        .. tables.Moments(),
        .. tables.Sections(),
        .. result.Notes.Select(note => new Prose(note)),
    ];

    private Table Welfare()
    {
        IReadOnlyDictionary<string, double> numbers = result.Numbers();
        IEnumerable<string> Cells(string path) =>
        [
            Figures.Number(PathCharts.Clean(numbers.Find(path)), result.ErrorOf(path)),
            .. result.StandardErrors is null ? [] : new[] { Figures.Sampling(result.StandardErrorOf(path)) },
        ];
        return new Table(
            "Welfare",
            [
                new("measure", ColumnKind.Text),
                .. from country in result.Countries()
                   from title in new[] { tables.Titled("gain, %", country), "s.e." }[..Cells("").Count()]
                   select new Column(title),
            ],
            [
                .. from measure in WelfareMeasures
                   where numbers.ContainsKey($"welfare.{measure.Key}")
                   select result.Countries()
                       .SelectMany(country => Cells($"welfare.{CountryNames.ResultKey(measure.Key, country)}"))
                       .Prepend(measure.Name)
                       .ToArray(),
            ])
        {
            Note = $"The gain is {Gain}."
                + (result.Accuracy is null ? "" : " After ± comes the estimated numerical error."),
        };
    }

    private Table Everything(Country country)
    {
        Column[] columns = [new("quantity", ColumnKind.Text), new("baseline"), new("reform"), new("change, %")];
        int count = result.Reform is null ? 2 : 4;
        return new Table(
            tables.Titled("Every quantity in the steady state", country),
            [.. columns[..count], new("meaning", ColumnKind.Text)],
            [
                .. from quantity in model.Quantities
                   where quantity.IsPerCountry || country == Country.Home
                   where (result.Baseline.Find(quantity, country) ?? result.Reform?.Find(quantity, country)) is not null
                   let cells = new[]
                   {
                       quantity.KeyFor(country),
                       result.Level(ResultNumbers.Baseline, result.Baseline, quantity, country),
                       result.Level("reform", result.Reform, quantity, country),
                       result.Change(quantity.KeyFor(country)),
                   }
                   select (string[])[.. cells[..count], quantity.Description],
            ])
        {
            Note = $"Quantities go by their keys in {EarlierResult.Json} and {EarlierResult.Summary}.",
            IsForPaper = false,
        };
    }
}
