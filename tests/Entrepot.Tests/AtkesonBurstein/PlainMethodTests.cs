using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;
using Firm = Entrepot.Tests.AtkesonBurstein.PlainEconomy.Firm;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>The reported prices, put to slow and obvious iterations, give back the reported quantities.</summary>
public class PlainMethodTests
{
    private const int Settling = 1500;
    private const double Tolerance = 1e-8;

    /// <summary>Short lives and a thin tail, so that plain iteration converges soon.</summary>
    private static readonly string[] Brisk =
    [
        "parameters.periods_per_year=2", "parameters.death_rate=0.03", "parameters.tail_slope=-0.8",
        "parameters.export_fixed_cost=0.3",
    ];

    [Theory]
    [InlineData("parameters.innovation_curvature=1200")]
    [InlineData("parameters.innovation_curvature=30")]
    [InlineData("parameters.innovation_curvature=1")]
    [InlineData("parameters.discount_factor=1")]
    [InlineData("parameters.export_fixed_cost=0")]
    public void Value_iteration_gives_the_steady_state(string setting)
    {
        Result result = Steady([.. Brisk, setting, "reform.iceberg=1.46"]);
        QuantityValues steady = result.Reform!;
        PlainEconomy plain = new(result.Scenario.Reform!, result.Baseline[LogInnovationCost]);
        Firm[] firms = plain.IterateValues(steady[ProfitConstant], Settling);
        double[] masses = plain.IterateMasses(firms, entrants: 1, Settling);

        Near.Relative(plain.EntryCost, Math.Pow(plain.Discount, plain.Lag) * firms[plain.Entry].Value, Tolerance);
        Near.Relative(Total(masses, firms, firm => firm.Size), steady[SizePerEntrant], Tolerance);
        Near.Relative(
            plain.EntryCost + Total(masses, firms, firm => firm.Research), steady[ResearchPerEntrant], Tolerance);
        Near.Relative(masses.Sum() * steady[Entrants], steady[Firms], Tolerance);
        Near.Relative(firms[plain.Nodes / 2].Success, steady[LargeFirmSuccess], Tolerance);
    }

    [Theory]
    [InlineData(false, "reform.iceberg=1.43", "parameters.research_labor_share=0.5", "parameters.risk_aversion=2")]
    [InlineData(false, "reform.iceberg=1.43", "parameters.operating_cost=1.5", "parameters.production_subsidy=1.2")]
    [InlineData(false, "reform.labor=1.02", "reform.entry_cost=0.99")]
    [InlineData(true, "reform.labor=0.6", "parameters.export_fixed_cost=0", "parameters.risk_aversion=3")]
    [InlineData(
        false,
        "reform.iceberg={ to = 1.43, start = 4, over = 5 }",
        "reform.labor=[1, 1.02, 0.99, 1.01]",
        "reform.entry_cost={ times = 0.95, start = 6, until = 8 }",
        "reform.operating_cost=[0.1, 0.1, 0.12, 0.09, 0.1]",
        "reform.export_fixed_cost=[0, 0.3, 0.2, 0.3]",
        "parameters.research_labor_share=0.7")]
    public void Every_equation_holds_along_a_path(bool entryStops, params string[] settings)
    {
        const int periods = 200;
        Result result = Path(periods, [.. Brisk, .. settings]);
        Schedule policy = result.Scenario.Plans[0].Schedule;
        ParameterValues given = policy.Final;
        double At(Quantity quantity, int period) =>
            period > periods ? result.Reform![quantity] : result.Transition![quantity][Math.Max(0, period)]!.Value;
        PlainEconomy old = new(result.Scenario.Baseline, result.Baseline[LogInnovationCost]);
        PlainEconomy In(int period) => new(policy[period], result.Baseline[LogInnovationCost]);
        PlainEconomy plain = In(periods);
        double Price(int period) =>
            plain.ResearchPrice(At(Wage, period)) * Math.Pow(At(Consumption, period), -given[Parameters.RiskAversion]);

        Firm[][] firms = new Firm[periods + plain.Lag + 1][];
        Array.Fill(firms, plain.IterateValues(result.Reform![ProfitConstant], Settling));
        firms[0] = old.IterateValues(result.Baseline[ProfitConstant], Settling);
        for (int period = periods; period > 0; period--)
        {
            double growth = Price(period + 1) / Price(period);
            firms[period] = In(period).Choose(At(ProfitConstant, period), growth, firms[period + 1]);
        }

        double[] masses = old.IterateMasses(firms[0], result.Baseline[Entrants], Settling);
        double elasticity = given[Parameters.Elasticity], share = given[Parameters.ResearchLaborShare];
        for (int period = 1, start = 1 + plain.Lag; period <= periods; period++, start++)
        {
            masses = plain.Move(masses, firms[period - 1], firms[period], At(Entrants, period - plain.Lag));
            double size = Total(masses, firms[period], firm => firm.Size);
            double research = Total(masses, firms[period], firm => firm.Research);
            double price = plain.ResearchPrice(At(Wage, period));
            double spending = price * (research + (In(period).EntryCost * At(Entrants, period)));
            double labor = policy[period][Parameters.Labor] - (share * spending / At(Wage, period));
            double subsidized = given[Parameters.ProductionSubsidy] * At(Quantities.Output, period);
            Near.Relative(Math.Pow(size, 1 / (elasticity - 1)), At(Productivity, period), Tolerance);
            Near.Relative(subsidized / (elasticity * price * size), At(ProfitConstant, period), Tolerance);
            Near.Relative(At(Quantities.Output, period) - ((1 - share) * spending), At(Consumption, period), Tolerance);
            Near.Relative(labor, At(ProductionLabor, period), Tolerance);

            double worth = given[Parameters.DiscountFactor] * Price(start) * firms[start][plain.Entry].Value;
            double gain = (worth / (Price(period) * In(period).EntryCost)) - 1;
            Assert.InRange(gain, At(Entrants, period) > 0 ? -Tolerance : -1, Tolerance);
        }

        Assert.Equal(entryStops, result.Bounds["entrants"].Count > 0);
    }

    [Fact]
    public void Firms_can_be_indifferent_about_exit_and_about_exporting_in_one_period()
    {
        const int periods = 70;
        Result result = Path(
            periods,
            "preset=high-large-entrants",
            "parameters.periods_per_year=2",
            "parameters.risk_aversion=2.07",
            "parameters.elasticity=5.33",
            "parameters.research_labor_share=0.84",
            "parameters.entry_cost=1.01",
            "reform.operating_cost={ times = 2.623, start = 17, over = 6, until = 64 }",
            "reform.labor={ times = 1.38, start = 6, over = 3, until = 56 }",
            "reform.iceberg={ times = 1.191, start = 30, over = 20 }");
        Schedule policy = result.Scenario.Plans[0].Schedule;
        double At(Quantity quantity, int period) =>
            period > periods ? result.Reform![quantity] : result.Transition![quantity][period]!.Value;
        PlainEconomy In(int period) => new(policy[period], result.Baseline[LogInnovationCost]);
        double Price(int period) =>
            In(period).ResearchPrice(At(Wage, period)) / Math.Pow(At(Consumption, period), 2.07);

        Firm[] firms = In(periods).IterateValues(result.Reform![ProfitConstant], Settling);
        List<double> distances = [];
        for (int period = periods; period > 0; period--)
        {
            double profit = At(ProfitConstant, period), reach = Math.Pow(policy[period][Parameters.Iceberg], -4.33);
            firms = In(period).Choose(profit, Price(period + 1) / Price(period), firms);
            double exportGap = Math.IEEERemainder(Math.Log(0.065 / (profit * reach)), 0.25 / Math.Sqrt(2));
            distances.Add(Math.Abs(exportGap) + firms.Min(firm => Math.Abs(firm.IfStaying)));
        }

        Assert.InRange(distances.Min(), 0, Tolerance);
        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-10);
    }

    private static double Total(double[] masses, Firm[] firms, Func<Firm, double> amount) =>
        masses.Zip(firms, (mass, firm) => mass * amount(firm)).Sum();
}
