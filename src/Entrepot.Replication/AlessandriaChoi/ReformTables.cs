using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using static Entrepot.Models.AlessandriaChoi.Quantities;
using static Entrepot.Replication.AlessandriaChoi.Variant;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Tables 5 and 6: what lifting the tariff of 8% changes, in percent.</summary>
internal static class ReformTables
{
    public static Exhibit FreeTrade(Runs runs, Transitions transitions)
    {
        PrintedRow<Result>[] steady =
        [
            Change("Consumption", Consumption, .84m, 1.01m, .92m, .87m, .58m, -.01m, .80m),
            Change("Trade to GDP ratio", TradeShare, 92.31m, 44.60m, 63.79m, 53.41m, 92.31m, 90.49m, 128.32m),
            Change("Capital stock", Capital, 1.06m, 1.23m, 1.14m, 1.09m, null, .37m, 1.02m),
            Change("Production labor", ProductionLabor, -.26m, -.09m, -.18m, -.12m, -.20m, -.16m, -.32m),
            Change("Non-tradable variety", FirmsNontradable, -.45m, -.28m, -.36m, -.30m, -.39m, -.47m, -.51m),
            Change("Domestic tradable variety", FirmsTradable, -2.19m, 1.21m, -.17m, .52m, -2.13m, -3.13m, -4.38m),
            Change("Total tradable variety", VarietiesTradable, 11.13m, 1.21m, 4.29m, 2.72m, 11.20m, 10.05m, 18.69m),
            Change("Starter ratio", StarterRate, 63.84m, null, 23.48m, 11.47m, 63.84m, 63.84m, 152.87m),
            Change("Stopper ratio", StopperRate, -35.51m, null, -8.54m, -4.02m, -35.51m, -35.51m, -86.25m),
            Change("Exporter ratio", ExporterShare, 74.66m, null, 24.49m, 11.98m, 74.66m, 74.66m, 132.33m),
            Change("Output premium", ExporterSizePremium, -1.97m, null, -.75m, 4.62m, -1.97m, -1.97m, -2.77m),
            Change(
                "Productivity premium", ProductivityPremium, -10.30m, null, -2.49m, -1.64m, -10.30m, -10.30m, -12.01m),
            new(
                "Static welfare gains",
                result => result.Welfare!.SteadyStatePercent,
                .84m, 1.01m, .92m, .87m, .58m, -.01m, .80m),
        ];
        PrintedRow<Transition>[] welfare =
            [new("Transitional welfare gains", path => path.Gain, 1.03m, .73m, .87m, .74m, .79m, .24m, 1.20m)];
        PrintedRow<Result>[] autarky =
        [
            new(
                "Tariff to get to autarky",
                result => result.Baseline[Tariff],
                .70m, 2.61m, .71m, 1.76m, .70m, .70m, .51m),
            Change("SS consumption relative to autarky", Consumption, 1.60m, 3.78m, 2.45m, 3.91m, 1.17m, .71m, 1.12m),
        ];
        return new Exhibit("Table 5", "Percent changes from eliminating the 8% tariff")
        {
            Remark = "Autarky is trade of 0.01% of GDP, as in the text, and its tariff is a fraction. Without export "
                + "costs, entrants export from their first year. The adjusted entry cost of footnote 39 uses up labor. "
                + Study.Method,
            Cells = Misses.Explain(
                [
                    .. steady.Cells(InTableOne, variant => Study.OfSteadyStates(runs, variant)),
                    .. welfare.Cells(InTableOne, variant => transitions[variant]),
                    .. autarky.Cells(InTableOne, variant => Autarky(runs, variant)),
                ],
                Misses.Misprints),
        };
    }

    public static Exhibit SameTradeResponse(Runs runs)
    {
        PrintedRow<Result>[] rows =
        [
            new(
                "New θ",
                result => result.Scenario.Baseline[Parameters.Elasticity],
                5.00m, 9.16m, 6.79m, 7.87m, 5.00m, 5.09m),
            Change("Consumption", Consumption, .84m, .58m, .63m, .54m, .58m, .00m),
            Change("Capital stock", Capital, 1.06m, .89m, .91m, .83m, null, .37m),
            Change("Production labor", ProductionLabor, -.26m, -.04m, -.15m, -.09m, -.20m, -.16m),
            Change("Non-tradable variety", FirmsNontradable, -.45m, -.30m, -.38m, -.33m, -.39m, -.47m),
            Change("Domestic tradable variety", FirmsTradable, -2.19m, 1.19m, -.74m, .02m, -2.13m, -3.19m),
            Change("Total tradable variety", VarietiesTradable, 11.13m, 1.19m, 5.34m, 3.47m, 11.20m, 10.22m),
            Change("Starter ratio", StarterRate, 63.84m, null, 32.17m, 18.13m, 63.84m, 65.08m),
            Change("Stopper ratio", StopperRate, -35.51m, null, -11.60m, -6.30m, -35.51m, -36.02m),
            Change("Exporter ratio", ExporterShare, 74.66m, null, 33.57m, 18.95m, 74.66m, 76.01m),
            Change("Output premium", ExporterSizePremium, -1.97m, null, 7.31m, 8.46m, -1.97m, -1.92m),
            Change("Productivity premium", ProductivityPremium, -10.30m, null, -3.16m, -2.48m, -10.30m, -10.41m),
        ];
        return new Exhibit("Table 6", "The same, with θ chosen so that trade rises by 92.31%")
        {
            Remark = "Every column searches for θ, so the row on trade is the search's target and is not counted. As "
                + "in footnote 45, productivity is rescaled to keep plants' sizes. That is not enough to give the "
                + "table: we also reset the iceberg cost, the materials share and the capital share, to keep export "
                + $"intensity, gross output over value added, and the labor share of 0.66. {Study.Method}",
            Cells = Misses.Explain(rows.Cells(
                [SunkCost, NoCost, FixedCost, Permanent, NoCapital, NoMaterials],
                variant => new Study<Result>(runs, variant, economy => new ElasticitySearch(runs, economy).Solve()))),
        };
    }

    /// <summary>The economy at the tariff that all but stops trade, and under free trade.</summary>
    public static Study<Result> Autarky(Runs runs, Variant variant) =>
        new(runs, variant, economy => runs.Solve("autarky", economy));

    private static PrintedRow<Result> Change(string name, Quantity quantity, params decimal?[] printed) =>
        new(name, result => result.ChangePercent![quantity], printed);
}
