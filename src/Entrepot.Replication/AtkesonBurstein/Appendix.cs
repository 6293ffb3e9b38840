using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Modeling.Country;
using static Entrepot.Models.AtkesonBurstein.Quantities;

namespace Entrepot.Replication.AtkesonBurstein;

/// <summary>The appendix's analytic results, as it prints them, against the full solution.</summary>
internal static class Appendix
{
    private const string Method =
        "The appendix's formula is taken at the baseline's shares, and ours is the full solution. Changes are "
        + "central differences over a few parts in a million, for each unit by which home's log iceberg cost falls. "
        + "A formula has no rounding, so the tolerance is the workbook's: half of the fifth decimal.";

    private const double Tolerance = 5e-6;

    private static readonly string[] Economies = ["high-zero-interest", "moderate-zero-interest", "low-zero-interest"];
    private static readonly double[] LaborShares = [1, 0.5];

    public static IEnumerable<Exhibit> Results(Runs runs) =>
    [
        Formulas("Appendix 1.1", "Pareto productivity, fixed for life", LaborShares.Select(Pareto)),
        Formulas(
            "Appendix 1.2.2",
            "Unequal countries under balanced trade",
            [.. InEachEconomy(runs, "balanced-trade", BalancedTrade), IdenticalCountries(runs)]),
        Formulas("Appendix 1.2.3", "Countries that share risk", InEachEconomy(runs, "risk-sharing", RiskSharing)),
        FirmSizes(runs.Solve("firm-sizes")),
    ];

    private static Exhibit Formulas(string name, string title, IEnumerable<Cell> cells) =>
        new(name, title) { Remark = Method, Cells = [.. cells] };

    private static Cell Formula(string row, double printed, double computed) =>
        new(row, Column: "", printed, computed, Tolerance);

    private static IEnumerable<Cell> InEachEconomy(Runs runs, string file, Func<SmallReform, Cell[]> compare) => runs
        .Map([.. from share in LaborShares from preset in Economies select (preset, share)], economy =>
            from cell in compare(new(runs, file, WorkbookColumn.OverridesFor(economy.preset, economy.share)))
            select cell with { Column = WorkbookColumn.NameOf(economy.preset, economy.share) })
        .SelectMany(cells => cells);

    /// <summary>The parameters are ours: the result holds for any at which some firms exit and some export.</summary>
    private static Cell Pareto(double lambda)
    {
        const double rho = 5, iceberg = 1.4, step = 1e-6;
        ParetoEconomy At(double logChange) => new(
            paretoShape: 1.25, discountFactor: 0.95, deathRate: 0.1, rho, lambda, entryCost: 1, operatingCost: 0.1,
            exportFixedCost: 0.5, iceberg * Math.Exp(logChange));

        double elasticity = Math.Log(At(-step).Productivity / At(step).Productivity) / (2 * step);
        double indirect = (elasticity / At(0).TradeShare) - 1;
        return Formula("Indirect over direct effect", (1 - lambda) / (rho + lambda - 2), indirect) with
        {
            Column = WorkbookColumn.NameOf("β = 0.95", lambda),
        };
    }

    private static Cell[] BalancedTrade(SmallReform reform)
    {
        (double rho, double lambda) = reform.Technology;
        (double sx, double sxF) = (reform.Baseline[TradeShare], reform.Baseline[TradeShare, Foreign]);
        (double d, double dF) = (reform.CostChange(Home), reform.CostChange(Foreign));
        double labor = reform.Baseline[ProductionLabor], ratio = (1 - lambda) / (rho + lambda - 2);
        double marketSize = (rho - 1) * reform.Elasticity("terms_of_trade") / sx;
        return
        [
            Formula("(1.3) Profit constant", sx * (((rho - 1) * d) - marketSize), reform.Elasticity("profit_constant")),
            Formula(
                "(1.8) Production over research labor",
                (rho - 1) / lambda,
                labor / (reform.Given[Parameters.Labor] - labor)),

            // Not as a ratio: a country with an indifferent node has no direct effect.
            Formula("Indirect effect", ratio * reform.Elasticity("direct"), reform.Elasticity("indirect")),
            Formula(
                "The same abroad", ratio * reform.Elasticity("direct_foreign"), reform.Elasticity("indirect_foreign")),
            Formula(
                "World consumption",
                -(rho - 1) / (rho + lambda - 2) * sx * sxF / (sx + sxF) * (d + dF),
                reform.Elasticity("world_consumption")),
        ];
    }

    private static Cell IdenticalCountries(Runs runs)
    {
        SmallReform reform = new(runs, "zero-interest", "reform.iceberg={ times = 0.999999 }");
        (double rho, double lambda) = reform.Technology;
        double printed = -(rho - 1) / (rho + lambda - 2) * reform.CostChange(Home);
        return Formula("World consumption, identical countries", printed, reform.Elasticity("world_consumption")) with
        {
            Column = WorkbookColumn.NameOf(Economies[1], lambda),
            Note = "A misprint: the formula lacks the trade share as a factor, which the general one has.",
        };
    }

    private static Cell[] RiskSharing(SmallReform reform)
    {
        (ParameterValues given, QuantityValues old) = (reform.Given, reform.Baseline);
        (double rho, double lambda) = reform.Technology;
        (double sx, double sxF, double k) = (old[TradeShare], old[TradeShare, Foreign], old[ExpenditureRatio]);
        (double sm, double smF) = (old[ImportShare], old[ImportShare, Foreign]);
        (double d, double dF) = (reform.CostChange(Home), reform.CostChange(Foreign));

        double braces = ((rho - 1) * ((sm * dF) + (k * smF * d)))
            + ((1 - lambda) * (((sm - ((1 - sm) * k)) * smF * d) + (((k * smF) - (1 - smF)) * sm * dF)))
            + ((rho + lambda - 2) * (sm - (k * smF)) * (rho - 1) / (rho + lambda - 1) * ((sx * d) - (sxF * dF)));
        double factor = (rho + lambda - 1) * (rho - 1)
            / ((1 + k) * (2 - rho - lambda) * (((1 - lambda) * (sm + smF)) + lambda + rho - 2));
        double world = (factor * braces) + ((rho - 1) / (1 + k) * ((sx * d) + (k * sxF * dF)));

        double b = 1 - ((1 - lambda) * given[Parameters.ProductionSubsidy] / rho);
        double imports = sxF * (k - ((k + 1) * sx / b)) / (1 - ((k + 1) * sxF / b));
        double ImportsOf(double own, double other, double weight) =>
            sxF * (weight - ((weight + 1) * own / b)) / (1 - own + (other * (weight - ((weight + 1) / b))));
        return
        [
            Formula("(1.34) World consumption", world, reform.Elasticity("world_consumption")),
            Formula("Consumption over output", (b + imports - sx) / (1 + imports - sx), old[Consumption] / old[Output]),
            Formula("Import share", ImportsOf(sx, sxF, k), sm),
            Formula("Import share abroad", ImportsOf(sxF, sx, 1 / k), smF) with
            {
                Note = "A misprint: the leading factor should be home's export share, not foreign's.",
            },
        ];
    }

    private static Exhibit FirmSizes(Result result) => new("Appendix 2.1", "The size distribution of firms")
    {
        Remark = "The authors' target for the slope of the log share of employment in firms above a size.",
        Cells =
        [
            Cell.Of("From 1,000 to 5,000 workers", "high", -0.2m, result.Sections["size_slopes"].ByKey["employment"]),
        ],
    };
}
