namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Means over the stationary distribution: the flows of one year, per firm.</summary>
internal sealed class FirmMeans
{
    public FirmMeans(Economy economy, Market market, StateGrid grid, FirmDistribution distribution)
    {
        double growth = 0, layoffs = 0, closedJobs = 0, hiresRent = 0, entrantGrowth = 0, entrantRent = 0;
        foreach (ref readonly Group group in distribution.Groups)
        {
            double mass = distribution.MassOf(group), before = grid.Sizes[group.Column];
            double change = group.Size - before, rent = group.Decision.Choice.Rent;
            Size += mass * group.Size;
            Exporters += mass * group.Exporting;
            NonExporterRevenue += mass * (1 - group.Exporting) * group.HomeRevenue;
            ExporterRevenue += mass * group.Exporting * (1 + market.ExportPremium) * group.HomeRevenue;
            if (change > 0)
            {
                growth += mass * change;
                hiresRent += mass * change * rent;
                HiringCosts += mass * market.Hiring.Of(change / before);
            }
            else
            {
                layoffs -= mass * change;
            }

            if (!group.Decision.Stays)
            {
                Exit += mass;
                closedJobs += mass * group.Size;
            }

            if (group.Column == 0)
            {
                entrantGrowth += grid.Entrants[group.Row] * group.Decision.Share * change;
                EntrantExit += group.Decision.Stays ? 0 : grid.Entrants[group.Row] * group.Decision.Share;
                entrantRent += grid.Entrants[group.Row] * group.Decision.Share * rent;
            }
        }

        // An entrant's first workers are matches like any other.
        double firstJobs = Exit * economy.EntrantSize;
        (Hires, Destroyed) = (growth + firstJobs, layoffs + closedJobs);
        ContinuingFlows = growth + layoffs - (Exit * entrantGrowth);
        JobRent = (hiresRent + (firstJobs * entrantRent)) / Hires;
        Exports = market.ExportIntensity * ExporterRevenue;
        Costs = HiringCosts + economy.OperatingCost + (Exporters * economy.ExportFixedCost)
            + (Exit * economy.EntryCost);
    }

    public double Size { get; }

    /// <summary>The share of firms that close, and so of entrants.</summary>
    public double Exit { get; }

    /// <summary>The share of entrants that close after their first year.</summary>
    public double EntrantExit { get; }

    public double Exporters { get; }

    public double Hires { get; }

    public double Destroyed { get; }

    /// <summary>Jobs created and destroyed at firms that also produced last year.</summary>
    public double ContinuingFlows { get; }

    /// <summary>The mean rent of a new job.</summary>
    public double JobRent { get; }

    public double NonExporterRevenue { get; }

    public double ExporterRevenue { get; }

    public double Revenue => NonExporterRevenue + ExporterRevenue;

    public double Exports { get; }

    public double HiringCosts { get; }

    /// <summary>All that firms spend on services: to hire, to operate, to export and to enter.</summary>
    public double Costs { get; }
}
