using System.Collections.ObjectModel;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>The answer to a scenario. A part that the scenario did not ask for is null.</summary>
public sealed class Result
{
    internal Result(Scenario scenario, SteadyStates ends, Diagnostics diagnostics) =>
        (Scenario, Ends, Diagnostics) = (scenario, ends, diagnostics);

    /// <summary>The scenario with its horizon and numeric settings filled in. Running it repeats this result.</summary>
    public Scenario Scenario { get; }

    /// <summary>The steady state before the reform.</summary>
    public QuantityValues Baseline => Ends.Baseline;

    /// <summary>The steady state after the reform.</summary>
    public QuantityValues? Reform { get; internal init; }

    /// <summary>100 (reform / baseline - 1), for each quantity whose baseline is not zero.</summary>
    public QuantityValues? ChangePercent { get; internal init; }

    /// <summary>What the reform is worth to home's household.</summary>
    public Welfare? Welfare { get; internal init; }

    /// <summary>What the reform is worth to foreign's household.</summary>
    public Welfare? ForeignWelfare { get; internal init; }

    /// <summary>The path between the steady states.</summary>
    public QuantityPaths? Transition { get; internal init; }

    /// <summary>For the key of each quantity that has a bound, the periods of the path in which it binds.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<int>> Bounds { get; internal init; } =
        ReadOnlyDictionary<string, IReadOnlyList<int>>.Empty;

    /// <summary>The baseline's first-order response to a shock.</summary>
    public ImpulseResponse? ImpulseResponse { get; internal init; }

    /// <summary>The baseline's second moments under shocks.</summary>
    public Moments? Moments { get; internal init; }

    /// <summary>The blocks of results that are the model's own, by their keys in <c>result.json</c>.</summary>
    public IReadOnlyDictionary<string, QuantityValues> Sections { get; internal init; } =
        ReadOnlyDictionary<string, QuantityValues>.Empty;

    /// <summary>The tables that are the model's own.</summary>
    public IReadOnlyList<ResultTable> Tables { get; internal set; } = [];

    /// <summary>Firms by productivity and export status, in the steady states and along the path.</summary>
    public IEnumerable<DistributionCell> Distribution { get; internal init; } = [];

    /// <summary>The choices that an optimization found, by keys such as <c>tariff_home</c>.</summary>
    public IReadOnlyDictionary<string, double>? Optimum { get; internal set; }

    /// <summary>How well the baseline fits its targets.</summary>
    public Calibration? Calibration { get; private set; }

    /// <summary>
    /// The sampling error of each number, by its path, such as <c>welfare.transition_pct</c>. Null unless targets have
    /// one.
    /// </summary>
    public IReadOnlyDictionary<string, double>? StandardErrors { get; private set; }

    /// <summary>
    /// The estimated absolute numerical error of each number, by its path. Null unless <see cref="Verifier"/> ran.
    /// </summary>
    public IReadOnlyDictionary<string, double>? Accuracy { get; internal set; }

    /// <summary>How well the equations were solved.</summary>
    public Diagnostics Diagnostics { get; }

    /// <summary>Sentences that anyone who uses these numbers should read first.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>Sentences on how to read the numbers. Unlike warnings, they cast no doubt on them.</summary>
    public IReadOnlyList<string> Notes { get; internal set; } = [];

    /// <summary>The most threads that the solver was allowed.</summary>
    public int Threads { get; internal set; }

    /// <summary>The time spent solving.</summary>
    public TimeSpan SolveTime { get; internal set; }

    internal SteadyStates Ends { get; }

    internal IEnumerable<(string Key, double? Value)> WelfareKeys => CountryNames.Both.SelectMany(country => new[]
    {
        (CountryNames.ResultKey("steady_state_pct", country), WelfareOf(country)?.SteadyStatePercent),
        (CountryNames.ResultKey("transition_pct", country), WelfareOf(country)?.TransitionPercent),
    });

    internal Welfare? WelfareOf(Country country) => country == Country.Home ? Welfare : ForeignWelfare;

    /// <summary>The single numbers of the answer, by their paths in <c>result.json</c>.</summary>
    internal IReadOnlyDictionary<string, double> Numbers()
    {
        static IEnumerable<KeyValuePair<string, double>> Under(string block, QuantityValues? values) =>
            values?.ByKey.Select(entry => KeyValuePair.Create($"{block}.{entry.Key}", entry.Value)) ?? [];

        return new OrderedDictionary<string, double>(
        [
            .. Under("baseline", Baseline), .. Under("reform", Reform), .. Under("change_pct", ChangePercent),
            .. from entry in WelfareKeys
            where entry.Value.HasValue
            select KeyValuePair.Create($"welfare.{entry.Key}", entry.Value!.Value),
            .. Optimum?.Select(entry => KeyValuePair.Create($"optimum.{entry.Key}", entry.Value)) ?? [],
            .. Sections.SelectMany(section => Under(section.Key, section.Value)),
            .. (Moments?.Kinds ?? []).SelectMany(kind => Under($"moments.{kind.Key}.sd", kind.Moments.Sd)
                .Concat(Under($"moments.{kind.Key}.autocorrelation", kind.Moments.Autocorrelation))),
        ]);
    }

    /// <summary>Completes a result that no caller has seen yet.</summary>
    internal Result With(
        Calibration fit,
        IReadOnlyDictionary<string, double>? errors,
        string[] warnings,
        string[] notes,
        ResultTable[] tables)
    {
        (Calibration, StandardErrors) = (fit, errors);
        (Warnings, Notes, Tables) = ([.. warnings, .. Warnings], [.. notes, .. Notes], [.. Tables, .. tables]);
        return this;
    }
}
