using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>An economy on one grid. It holds what firms do in the market that it last tried.</summary>
internal sealed class SteadyState
{
    private readonly long mostSweeps;
    private Aggregates? totals;
    private double valueError, distributionError;

    public SteadyState(Economy economy, GridSettings settings, int workers, long mostSweeps)
    {
        this.mostSweeps = mostSweeps;
        (Economy, Grid) = (economy, new StateGrid(economy, settings));
        (Values, Distribution) = (new FirmValues(economy, Grid, workers), new FirmDistribution(economy, Grid));
    }

    public Economy Economy { get; }

    public StateGrid Grid { get; }

    public FirmValues Values { get; }

    public FirmDistribution Distribution { get; }

    public Aggregates Totals => totals ?? throw new InvalidOperationException("No market has been tried.");

    /// <summary>The last accounts in which entry about broke even. They tell why a search failed.</summary>
    public Aggregates? NearFreeEntry { get; private set; }

    /// <summary>A hopeless search must end soon. A sweep of values costs about as much as four of masses.</summary>
    private bool IsExhausted => Values.Sweeps + (Distribution.Sweeps / 4) > mostSweeps;

    /// <summary>Solves for the firms in a market, and gives the errors in its conditions.</summary>
    public double[] Try(double[] unknowns, double accuracy)
    {
        if (IsExhausted && totals is not null)
        {
            return Array.ConvertAll(unknowns, _ => double.NaN);
        }

        Market market = new(Economy, unknowns);
        valueError = Values.Solve(market, accuracy);
        distributionError = double.IsFinite(valueError) ? Distribution.Solve(Values.Policy, market, accuracy) : 0;
        totals = new Aggregates(Economy, market, new FirmMeans(Economy, market, Grid, Distribution), Values.EntryValue);
        NearFreeEntry = Math.Abs(Aggregates.FreeEntry(Economy, Values.EntryValue)) < 0.01 ? totals : NearFreeEntry;
        return double.IsFinite(valueError + distributionError)
            ? totals.Conditions()
            : Array.ConvertAll(unknowns, _ => double.NaN);
    }

    /// <summary>The error in free entry alone, which needs no distribution.</summary>
    public double TryEntry(double[] unknowns, double accuracy) =>
        !IsExhausted && double.IsFinite(Values.Solve(new Market(Economy, unknowns), accuracy))
            ? Aggregates.FreeEntry(Economy, Values.EntryValue)
            : double.NaN;

    /// <summary>
    /// How far profits are from the interest on firms' value, as a fraction. Values take sizes from a spline and masses
    /// from a lottery, so this is an error of the grid, which falls with the step squared.
    /// </summary>
    public double ProfitGap()
    {
        (double value, double profit) = (0, Totals.Mean.Revenue - Totals.Mean.Costs);
        foreach (ref readonly Group group in Distribution.Groups)
        {
            double mass = Distribution.MassOf(group);
            value += mass * Values.Of(group.Row, group.Column);
            profit -= mass * group.Size * Values.Policy.Wage(group.Row, group.Decision.Choice, group.Decision.Stays);
        }

        return (profit / (((1 / Economy.DiscountFactor) - 1) * value)) - 1;
    }

    public IEnumerable<Residual> Residuals(string stage) =>
    [
        new("the firms' Bellman equation", valueError, stage),
        new("the stationarity of the firms' distribution", distributionError, stage),
        .. Aggregates.ConditionNames.Zip(Totals.Conditions(), (name, error) => new Residual(name, error, stage)),
        .. Totals.Identities(stage),
    ];
}
