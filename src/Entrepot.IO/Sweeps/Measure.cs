using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>A number of a point's result that people are shown.</summary>
/// <param name="Path">Its place in a result.</param>
/// <param name="Title">Its name in a sentence, without the capital.</param>
/// <param name="Header">Its name above a narrow column.</param>
/// <param name="IsFraction">Whether it is stored as a fraction, and shown in percent.</param>
internal sealed record Measure(string Path, string Title, string Header, bool IsFraction = false)
{
    /// <summary>Home's measure, if this is foreign's. Equal countries are shown once.</summary>
    public string? Twin { get; init; }

    public bool IsChange => Path.Contains("_pct", StringComparison.Ordinal);

    public double Scale => IsFraction ? 100 : 1;

    public Axis Axis => new(Lettering.Capital(Title), IsFraction || IsChange ? "%" : "");

    /// <summary>What a scenario asks about, the most telling first. A result need not have them all.</summary>
    public static IEnumerable<Measure> Answers(Scenario scenario)
    {
        Model model = scenario.Model;
        Quantity[] levels = [.. new[] { model.Consumption, model.Presentation.Trade }.OfType<Quantity>()];
        Measure[] gains =
        [
            new("welfare.transition_pct", "welfare gain", "welfare"),
            new("welfare.steady_state_pct", "long-run gain", "long run"),
        ];
        return
        [
            .. scenario.Optimization is { } request ? Choices(request) : [],
            .. gains,
            .. gains.Select(gain => gain.Abroad($"{gain.Path}_foreign")),
            .. levels.Skip(1).Select(trade => new Measure($"change_pct.{trade}", "change in the trade share", "trade")),
            new($"moments.hp.sd.{model.Consumption}", "filtered s.d. of consumption", "s.d.", IsFraction: true),
            .. Fitted(scenario),
            .. scenario.Reform is null ? levels.Select(level => InBaseline(level, Country.Home)) : [],
        ];
    }

    public static IEnumerable<Measure> Fitted(Scenario scenario) =>
        from key in scenario.Calibration?.Parameters ?? []
        select new Measure(
            $"parameters.{CountryNames.ResultKey(key.Parameter.Key, key.Country ?? Country.Home)}",
            $"fitted {key.Name.Replace('_', ' ')}",
            key.Name,
            key.Parameter.IsRate);

    /// <summary>The quantities by which a reader knows the economy.</summary>
    public static IEnumerable<Measure> OfBaseline(Model model) =>
        model.Presentation.Summary.InEachCountry().Select(entry => InBaseline(entry.Quantity, entry.Country));

    public string InWords(double? value, double? error = null) => IsChange
        ? Figures.Change(value, error) + (value is null ? "" : "%")
        : Figures.Number(Scale * value, Scale * error) + (IsFraction && value is not null ? "%" : "");

    private static Measure InBaseline(Quantity quantity, Country country) => new(
        $"baseline.{quantity.KeyFor(country)}",
        $"baseline {quantity.KeyFor(country).Replace('_', ' ')}",
        quantity.KeyFor(country),
        quantity.Is(QuantityTraits.Share))
    {
        Twin = country == Country.Home ? null : $"baseline.{quantity}",
    };

    private static IEnumerable<Measure> Choices(Optimization request)
    {
        (string key, bool isRate) = (request.Instrument.Key, request.Instrument.IsRate);
        string title = $"{(request.Game == Game.Nash ? "Nash" : "best")} {key.Replace('_', ' ')}";
        Measure home = new($"optimum.{key}_home", title, key, isRate);
        return request.Game == Game.Nash ? [home, home.Abroad($"optimum.{key}_foreign")] : [home];
    }

    private Measure Abroad(string path) => new(path, $"{Title} abroad", $"{Header} abroad", IsFraction) { Twin = Path };
}
