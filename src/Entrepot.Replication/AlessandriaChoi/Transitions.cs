using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Each variant's move to free trade, solved once for all the exhibits that use it.</summary>
internal sealed class Transitions(Runs runs)
{
    private readonly Dictionary<Variant, Study<Transition>> studies = Variant.InTableOne.ToDictionary(
        variant => variant,
        variant => new Study<Transition>(
            runs, variant, economy => new Transition(Runs.Solve(runs.Read("transition", economy)))));

    public Study<Transition> this[Variant variant] => studies[variant];
}

/// <summary>What is kept of one path: a whole result would also hold every year's plants.</summary>
/// <remarks>Years are the paper's: the reform comes in year 0, which is index 1 of a result.</remarks>
internal sealed class Transition(Result result)
{
    /// <summary>The paper plots 50 years.</summary>
    public const int Years = 50;

    private readonly QuantityPaths paths = result.Transition!;

    public double Gain { get; } = result.Welfare!.TransitionPercent!.Value;

    public QuantityValues Final { get; } = result.Reform!;

    /// <summary>The percent changes between the steady states.</summary>
    public QuantityValues LongRun { get; } = result.ChangePercent!;

    public double Level(Quantity quantity, int year) => paths[quantity][year + 1]!.Value;

    /// <summary>In percent of the old steady state.</summary>
    public double Change(Quantity quantity, int year) => 100 * ((Level(quantity, year) / Level(quantity, -1)) - 1);

    public int PeakYear(Quantity quantity) => Enumerable.Range(0, Years + 1).MaxBy(year => Level(quantity, year));

    public double Peak(Quantity quantity) => Change(quantity, PeakYear(quantity));
}
