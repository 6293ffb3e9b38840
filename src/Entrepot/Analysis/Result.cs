using System.Collections.ObjectModel;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>The answer to a scenario. A part that the scenario did not ask for is null.</summary>
public sealed class Result
{
    internal Result(Scenario scenario, QuantityValues baseline, Diagnostics diagnostics) =>
        (Scenario, Baseline, Diagnostics) = (scenario, baseline, diagnostics);

    /// <summary>The scenario with its horizon and numeric settings filled in. Running it repeats this result.</summary>
    public Scenario Scenario { get; }

    /// <summary>The steady state before the reform.</summary>
    public QuantityValues Baseline { get; }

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
    public IReadOnlyList<ResultTable> Tables { get; internal init; } = [];

    /// <summary>Firms by productivity and export status, in the steady states and along the path.</summary>
    public IEnumerable<DistributionCell> Distribution { get; internal init; } = [];

    /// <summary>How well the equations were solved.</summary>
    public Diagnostics Diagnostics { get; }

    /// <summary>Sentences that anyone who uses these numbers should read first.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Sentences on how to read the numbers. Unlike warnings, they cast no doubt on them.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The most threads that the solver was allowed.</summary>
    public int Threads { get; internal init; }

    /// <summary>The time spent solving.</summary>
    public TimeSpan SolveTime { get; internal init; }

    internal Welfare? WelfareOf(Country country) => country == Country.Home ? Welfare : ForeignWelfare;
}
