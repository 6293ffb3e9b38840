using Entrepot.Numerics.Grids;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>How sizes, wages and hiring differ among the firms of a steady state.</summary>
internal sealed class CrossSection
{
    /// <summary>Most cells hold less than this share of firms and of jobs, and are left out.</summary>
    private const double Negligible = 1e-14;

    private readonly List<int> occupied = [];
    private readonly SteadyState state;
    private readonly StateGrid grid;
    private readonly Policy policy;

    public CrossSection(SteadyState state)
    {
        (this.state, grid, policy) = (state, state.Grid, state.Values.Policy);
        ReadOnlySpan<Group> groups = state.Distribution.Groups;
        for (int index = 0; index < groups.Length; index++)
        {
            if (state.Distribution.MassOf(groups[index]) * groups[index].Size > Negligible * grid.Sizes[0])
            {
                occupied.Add(index);
            }
        }

        double[] firms = new double[occupied.Count], jobs = new double[occupied.Count];
        for (int index = 0; index < occupied.Count; index++)
        {
            Group group = groups[occupied[index]];
            firms[index] = state.Distribution.MassOf(group);
            jobs[index] = firms[index] * group.Size;
            double wages = jobs[index] * policy.Wage(group.Row, group.Decision.Choice, group.Decision.Stays);
            Exporters = Exporters.Plus(group.Exporting, firms[index], jobs[index], wages);
            NonExporters = NonExporters.Plus(1 - group.Exporting, firms[index], jobs[index], wages);
        }

        (double From, double To)[] sizes = Ranges((_, _, choice, _, _) => choice.Size, floor: grid.Sizes[0]);
        (FirmsBySize, JobsBySize) = (new Spread(sizes, firms), new Spread(sizes, jobs));
        JobsByWage = new Spread(Ranges((row, _, choice, stays, _) => policy.Wage(row, choice, stays)), jobs);
        (LowWage, HighWage) = (JobsByWage.Quantile(0.1), JobsByWage.Quantile(0.9));
        HiringShare = new Spread(Ranges(Overstaffing), firms).ShareBelow(0);
    }

    /// <summary>Something about firms in a state that make a choice, on one side of the export threshold.</summary>
    private delegate double Trait(int row, int column, Choice choice, bool stays, bool isUpper);

    public Payroll Exporters { get; }

    public Payroll NonExporters { get; }

    /// <summary>The wage bill per firm.</summary>
    public double Wages => Exporters.Wages + NonExporters.Wages;

    public Spread FirmsBySize { get; }

    public Spread JobsBySize { get; }

    public Spread JobsByWage { get; }

    /// <summary>The 10th percentile.</summary>
    public double LowWage { get; }

    /// <summary>The 90th percentile.</summary>
    public double HighWage { get; }

    public double HiringShare { get; }

    /// <summary>The range that each group's trait covers within its cell, judged from the neighbouring cells.</summary>
    private (double From, double To)[] Ranges(Trait trait, double floor = double.NegativeInfinity)
    {
        var ranges = new (double From, double To)[occupied.Count];
        for (int index = 0; index < ranges.Length; index++)
        {
            (int row, int column, Decision decision, _, _) = state.Distribution.Groups[occupied[index]];

            // A plan's choices mean most on the side where firms follow it.
            Plan plan = decision.Plan;
            int neighbour = plan == policy.Staying ? grid.Around(row).Above : grid.Around(row).Below;
            double here = Mean(trait, plan, row, column), across = Mean(trait, plan, neighbour, column) - here;
            double along = Mean(trait, plan, row, Math.Max(0, column - 1)) - here;
            double middle = trait(row, column, decision.Choice, decision.Stays, decision.IsUpper);
            double reach = Math.Min(middle - floor, Math.Sqrt((across * across) + (along * along)) / 2);
            ranges[index] = (middle - reach, middle + reach);
        }

        return ranges;
    }

    private double Mean(Trait trait, Plan plan, int row, int column)
    {
        double Of(bool isUpper) => trait(row, column, plan.Of(row, column, isUpper), plan == policy.Staying, isUpper);

        double upper = plan.UpperShare(row, column);
        return (upper > 0 ? upper * Of(isUpper: true) : 0) + (upper < 1 ? (1 - upper) * Of(isUpper: false) : 0);
    }

    /// <summary>
    /// The log of a firm's size over the size it aims at, so negative if it hires. Growth itself would not do: it
    /// starts with an infinite slope, and is zero for all firms that sit at the smallest size.
    /// </summary>
    private double Overstaffing(int row, int column, Choice choice, bool stays, bool isUpper)
    {
        double size = grid.Sizes[column], smallest = grid.Sizes[0];
        if (choice.Size > size)
        {
            double aim = (stays ? policy.Staying : policy.Closing).Of(row, grid.Columns - 1, isUpper).Size;
            return Math.Log(size / (aim < grid.Sizes[^1] ? Math.Max(choice.Size, aim) : choice.Size));
        }

        if (choice.Size > smallest)
        {
            return Math.Log(size / choice.Size);
        }

        // How far below the smallest size the firm would go, until its payoff peaks or it ceases to be viable.
        (Parabola bargain, Parabola rents) = policy.Payoffs[row].For(stays, isUpper)[0];
        double slope = Math.Max(Math.Min(rents.Value / smallest, bargain.Slope), bargain.Slope + rents.Slope);
        double slack = -slope / (1 - state.Economy.LaborElasticity);
        if (stays && policy.Payoffs[row].Continuation.Pieces[0] is { Slope: > 0 } future)
        {
            slack = Math.Min(slack, Math.Abs(future.Value) / (future.Slope * smallest));
        }

        return Math.Log(size / smallest) + Math.Max(0, slack);
    }
}

/// <summary>Some firms, their jobs and their wage bill, each over the number of all firms.</summary>
internal readonly record struct Payroll(double Firms, double Jobs, double Wages)
{
    public Payroll Plus(double share, double firms, double jobs, double wages) =>
        new(Firms + (share * firms), Jobs + (share * jobs), Wages + (share * wages));
}
