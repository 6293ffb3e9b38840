using Entrepot.Modeling;
using Entrepot.Models.CosarGunerTybout;
using Entrepot.Numerics.Grids;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Tests.CosarGunerTybout;

/// <summary>The fast solution of the firms' problem, against slow and obvious ones.</summary>
public class FirmTests
{
    [Fact]
    public void Values_solve_the_bellman_equation_with_exact_payoffs()
    {
        SteadyState state = Solve.Recalibrated;
        for (int row = 0; row < state.Grid.Rows; row += 5)
        {
            ExactFirm firm = new(state, state.Grid.LogProductivity[row]);
            for (int column = 0; column < 90 && state.Values.Policy.CommonPlan(row) is not null; column += 8)
            {
                double exact = firm.Best(state.Grid.Sizes[column], trials: 300).Value;
                Near.Absolute(exact, state.Values.Of(row, column), 1e-3 * (1 + Math.Abs(exact)), $"{row}, {column}");
            }
        }
    }

    [Theory]
    [InlineData(0.5, 4)]
    [InlineData(300, 4)]
    [InlineData(3, 2.5)]
    [InlineData(1, 1.1)]
    public void The_search_finds_the_highest_of_many_peaks(double scale, double curvature)
    {
        StateGrid grid = new(new Economy(Presets.Closed.Values), new GridSettings(11, 81, 4, 6, 30));
        QuadraticSpline Curve(Func<double, double> function) =>
            new QuadraticSpline(grid.Knots).Fit([.. grid.Sizes.Select(function)]);

        QuadraticSpline bargained = Curve(size => (6 * Math.Sqrt(size)) - (0.7 * size) + Math.Sin(1.3 * size));
        QuadraticSpline reserved = Curve(size => (7 * Math.Sqrt(size)) - size + (0.5 * Math.Cos(size)));
        HiringCost hiring = new(scale, curvature);
        var choices = new Choice[grid.Columns];
        PayoffCurves curves = new(bargained.Pieces, reserved.Pieces, [], []);
        new SizeSearch(grid).Run(curves, (1.5, 25), hiring, choices);

        foreach ((Choice choice, double size) in choices.Zip(grid.Sizes))
        {
            double Value(double next) => Math.Min(bargained.At(next), reserved.At(next)) - hiring.Of((next / size) - 1);

            double best = Enumerable.Range(0, 5001).Max(step => Value(1.5 + (23.5 * step / 5000)));
            Assert.InRange(choice.Size, 1.5, 25);
            Near.Absolute(Value(choice.Size), choice.Value, 1e-10);
            Assert.True(choice.Value >= best - 1e-10, $"At {size}: {choice.Value} < {best}");
        }
    }

    /// <summary>Values take sizes from a spline and masses from a lottery, which differ by the step squared.</summary>
    [Fact]
    public void The_mean_firm_is_worth_its_discounted_profits()
    {
        SteadyState state = Solve.RecalibratedWith(employmentPoints: 401);
        (Aggregates all, double discount) = (state.Totals, state.Economy.DiscountFactor);
        double value = state.Distribution.Groups.ToArray()
            .Sum(group => state.Distribution.MassOf(group) * state.Values.Of(group.Row, group.Column));
        double profits = Report.Of(all, new CrossSection(state))[Profits] / all.Firms;
        Near.Relative(discount * profits / (1 - discount), value, 1e-4);
    }

    [Fact]
    public void Balancing_sizes_finds_large_firms_that_last_a_million_years()
    {
        // One firm in 10,000 jumps to the largest size each year, and the rest close.
        StateGrid grid = new(new Economy(Presets.Closed.Values), new GridSettings(11, 11, 4, 6, 30));
        Move[] moves =
        [
            .. Enumerable.Range(0, grid.Rows).SelectMany(row => new Move[]
            {
                new(grid.Cell(row, 0), grid.Cell(row, 9), 0, 1e-4),
                new(grid.Cell(row, 10), grid.Cell(row, 9), 0, 1 - 1e-6),
            }),
        ];
        double[] masses = new double[grid.Cells];
        masses[grid.Cell(5, 0)] = 1;
        new SizeBalance(grid).Apply(moves, masses);
        Near.Relative(100.0 / 101, Enumerable.Range(0, grid.Rows).Sum(row => masses[grid.Cell(row, 10)]), 1e-9);
    }

    /// <summary>The bounds leave room for the sampling error of 40,000 lives.</summary>
    [Fact]
    public void Firms_simulated_from_entry_to_exit_have_the_reported_moments()
    {
        SteadyState state = Solve.Recalibrated;
        QuantityValues solved = Report.Of(state.Totals, new CrossSection(state));
        const int Lives = 40_000;
        List<(Year Year, double Before, int Age)> years = [.. Simulate(state, Lives)];
        double jobs = years.Sum(firm => firm.Year.Size);
        double Hires((Year Year, double Before, int Age) firm) =>
            Math.Max(0, firm.Year.Size - firm.Before) + (firm.Age == 0 ? firm.Before : 0);

        double JobShare(Func<Year, bool> counts) => years.Sum(firm => counts(firm.Year) ? firm.Year.Size : 0) / jobs;

        double FirmShare(Func<Year, double, bool> counts) =>
            years.Average(firm => counts(firm.Year, firm.Before) ? 1 : 0);

        Near.Relative(solved[ExitRate], (double)Lives / years.Count, 0.025, "exit");
        Near.Relative(solved[MeanSize], jobs / years.Count, 0.02, "size");
        Near.Relative(solved[JobTurnover], 2 * years.Sum(Hires) / jobs, 0.015, "turnover");
        Near.Relative(solved[MeanWage], years.Sum(firm => firm.Year.Wage * firm.Year.Size) / jobs, 0.006, "wage");
        Near.Absolute(solved[ExporterShare], FirmShare((year, _) => year.Exports), 0.004, "exporters");
        Near.Absolute(solved[HiringShare], FirmShare((year, before) => year.Size > 1.001 * before), 0.01, "hiring");
        Near.Absolute(solved[FirmShareBelow2], FirmShare((year, _) => year.Size < 2), 0.008, "small firms");
        Near.Absolute(solved[EmploymentShareBelow5], JobShare(year => year.Size < 5), 0.012, "their jobs");
        Near.Absolute(0.1, JobShare(year => year.Wage < solved[WageP10]), 0.005, "low wages");
        Near.Absolute(0.9, JobShare(year => year.Wage < solved[WageP90]), 0.005, "high wages");

        double rent = years.Sum(firm => Hires(firm) * firm.Year.Rent) / years.Sum(Hires);
        Near.Relative((1 - state.Economy.HomeProduction) / state.Totals.Market.JobFindingOdds, rent, 0.02, "rent");
        double profits = years.Sum(firm => Math.Pow(state.Economy.DiscountFactor, firm.Age + 1) * firm.Year.Profit);
        Near.Relative(state.Economy.EntryCost, profits / Lives, 0.06, "free entry");
    }

    private static IEnumerable<(Year Year, double Before, int Age)> Simulate(SteadyState state, int lives)
    {
        // Shocks are continuous. Only the lookup of expectations rounds productivity, to a tenth of the grid's step.
        const double Rounding = 0.005;
        Economy economy = state.Economy;
        Dictionary<double, ExactFirm> firms = [];
        MathNet.Numerics.Distributions.Normal normal = new(0, 1, new Random(5));
        for (int life = 0; life < lives; life++)
        {
            (double z, double size) = (economy.ProductivitySd * normal.Sample(), economy.EntrantSize);
            for (int age = 0; ; age++)
            {
                double rounded = Rounding * Math.Round(z / Rounding);
                ExactFirm firm = firms.GetValueOrDefault(rounded) ?? (firms[rounded] = new ExactFirm(state, rounded));
                Year year = firm.Best(size, trials: 20);
                yield return (year, size, age);
                if (!year.Stays)
                {
                    break;
                }

                (z, size) = ((economy.Persistence * z) + (economy.ShockSd * normal.Sample()), year.Size);
            }
        }
    }
}
